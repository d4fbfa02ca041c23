import { allTexts, decodeContent, encodeContent, readReplay } from "@questloom/core";
import { expect, test } from "vitest";
import { exercise } from "../../../e2e/formats/exercise";
import { frozenFiles } from "../../../e2e/formats/frozen";
import { expectToSurviveMutation, watched } from "../../../e2e/support/mutate";
import * as files from ".";
import { decodeDoc } from "./documents/codec";
import { readPng } from "./export/pixels";
import { readAtlas } from "./libgdx/source/atlas";
import { awkwardGame } from "./libgdx/testing/awkward-game";
import { EMBERS } from "./particles/testing/embers";
import { INN } from "./yarn/testing/inn";
import { exportedAndImported, imported, transcript } from "./yarn/testing/play";

const frozen = frozenFiles("project");
const { project } = await files.readProject(files.memoryStore(frozen));
const content = files.contentOf(project);
const replay = readReplay(frozenFiles()["replay.json"].toString(), "replay.json");
const only = (all, pattern) => Object.fromEntries(Object.entries(all).filter(([path]) => pattern.test(path)));

async function checkAndPlay(bytes, path) {
  const doc = await decodeDoc(path, { bytes, version: "" });
  if (doc.type === "broken") throw doc.error;
  const changed = files.applyChanges(project, new Map([[path, doc]]));
  watched(() => {
    files.checkProject(changed);
    exercise(files.contentOf(changed), replay);
    // What plays in the editor must also open as a bundle.
    expect(() => decodeContent(encodeContent(files.contentOf(changed)))).not.toThrow();
  });
  if ("value" in doc) await files.encodeDoc(path, { ...doc, value: { ...doc.value } });
}

test("mutated project files, checked and played", () =>
  expectToSurviveMutation(only(frozen, /\.json$/), 40, checkAndPlay));

test("mutated maps and tilesets, checked and played", () =>
  expectToSurviveMutation(only(frozen, /\.t[ms]?[xj]$/), 20, checkAndPlay));

test("mutated Yarn", () =>
  expectToSurviveMutation({ "story.yarn": INN }, 40, (bytes) => {
    const story = imported(bytes);
    transcript(story, 1);
    exportedAndImported(story);
  }));

test("mutated translation tables", () => {
  const [texts, french] = [allTexts(content).slice(0, 30), content.languages.get("fr")];
  return expectToSurviveMutation(
    { "fr.csv": files.translationsToCsv(texts, "fr", french) },
    100,
    (bytes, name) => files.translationsFromCsv({ bytes, name }, texts, "fr", french),
  );
});

test("mutated particle effects", () =>
  expectToSurviveMutation({ "embers.p": EMBERS }, 200, files.readParticles));

test("mutated atlases", () => expectToSurviveMutation(only(awkwardGame, /\.atlas$/), 100, readAtlas));

test("mutated pictures and sounds", () =>
  expectToSurviveMutation(only(frozen, /\.(png|wav)$/), 60, (bytes, path) =>
    path.endsWith(".png")
      ? readPng(bytes)
      : files.checkSounds({
          project: new Map(project).set(path, { type: "asset" }),
          readAsset: async () => bytes,
        }),
  ));

async function importAndCheck(game, hints) {
  const { changes } = await files.importLibgdx(await files.readLibgdxGame(files.memoryStore(game)), hints);
  watched(() => files.checkProject(changes));
  await files.exportLibgdx(changes).catch((error) => {
    if (!(error instanceof files.ExportRefused)) throw error;
  });
}

test("mutated libGDX games", () =>
  expectToSurviveMutation(only(awkwardGame, /\.(json|txt|atlas|tmx)$/), 15, (bytes, path) =>
    importAndCheck({ ...awkwardGame, [path]: bytes }, {}),
  ));

test("mutated libGDX hints", () => {
  const hints = {
    game: { title: "Tea", start: "world/teahill.tmx" },
    portals: { CELLAR: "world/under.tmx" },
    spawns: { GHOST: "DOG" },
    mapMusic: { "world/under.tmx": "sound/teahill.ogg" },
    particleScales: { "a.p": 2 },
  };
  return expectToSurviveMutation({ "hints.json": JSON.stringify(hints, null, 1) }, 20, (bytes, file) =>
    importAndCheck(awkwardGame, files.readLibgdxHints(bytes, file)),
  );
});
