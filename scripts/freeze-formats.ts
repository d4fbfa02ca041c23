/**
 * Freezes this release's stored formats in e2e/formats/fixtures/<version>/: a project, its bundle, a replay, saves and
 * a talk state. It starts from the `project` folder there, or else from a copy of the last release's.
 */
import { createHash } from "node:crypto";
import { cpSync, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { collectionOf, contentKinds, writeReplay, writeSave } from "@questloom/core";
import { contentOf, exportProject, memoryStore, readProject } from "@questloom/project";
import { writeKeptState } from "../apps/cli/src/story/kept-state";
import { FIXTURES, frozenFiles, frozenReleases, SEAL, sealOf } from "../e2e/formats/frozen";
import { tour } from "../e2e/formats/tour";
import { writeFiles } from "../e2e/support/server";
import { version } from "../package.json";

/** What a bundle holds for other engines alone. */
const NEVER_READ = /^(schemas|strings)\/|^ids\.ts$|^atlases\/.*\.json$/;

const folder = join(FIXTURES, version);
if (existsSync(join(folder, SEAL))) throw new Error(`The formats of ${version} are frozen already.`);
if (!existsSync(folder))
  cpSync(join(FIXTURES, frozenReleases().at(-1) ?? "", "project"), join(folder, "project"), {
    recursive: true,
  });

const source = await readProject(memoryStore(frozenFiles("project", version)));
const content = contentOf(source.project);
const missing = contentKinds.find((kind) => collectionOf(content, kind).size === 0);
if (missing)
  throw new Error(`Add to ${join(folder, "project", missing.folder)} first: every kind must be frozen.`);
const { recording, moments } = tour(content);

const { files } = await exportProject(source);
writeFiles(join(folder, "bundle"), Object.fromEntries([...files].filter(([path]) => !NEVER_READ.test(path))));
writeFiles(folder, { "replay.json": writeReplay(recording.toReplay("The whole game")) });
for (const [name, at] of moments) {
  const save = writeSave(content, {
    profile: "Åsa",
    savedAt: Date.UTC(2026, 0),
    state: recording.stateAt(at),
  });
  writeFiles(folder, { [`saves/${at}-${name}.json`]: save });
}
writeKeptState(join(folder, "talk-state.json"), recording.state);
writeFileSync(join(folder, SEAL), sealOf(version));
const hash = createHash("sha256").update(sealOf(version)).digest("hex");
console.log(`Froze ${folder}. Add to SEALS in frozen-formats.test.ts:\n\n  "${version}": "${hash}",`);
