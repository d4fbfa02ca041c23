import { createHash } from "node:crypto";
import { join } from "node:path";
import {
  BUNDLE_FILE,
  contentHash,
  decodeContent,
  encodeContent,
  readReplay,
  readSave,
  RULES_VERSION,
  runReplay,
  withTiles,
} from "@questloom/core";
import {
  checkProject,
  contentOf,
  encodeDoc,
  exportProject,
  memoryStore,
  readProject,
} from "@questloom/project";
import { decodeText } from "@questloom/tiled";
import { describe, expect, test } from "vitest";
import { exercise } from "../../../e2e/formats/exercise";
import { FIXTURES, frozenFiles, frozenReleases, SEAL, sealOf } from "../../../e2e/formats/frozen";
import { tempFolder } from "../../../e2e/support/server";
import { readKeptState } from "./story/kept-state";

/** The hash of each release's seal. A frozen file never changes: if one no longer opens, write a migration. */
const SEALS = {
  "0.1.0": "c392b13773e67efea7133b3bb1447daf718324c0e740094d0ce0887f859f6613",
};

const textOf = (bytes) => decodeText(bytes).text;
const isText = (path) => !/\.(png|wav)$/.test(path);
const changed = (files, change) =>
  Object.fromEntries(
    Object.entries(files).map(([path, bytes]) => [path, isText(path) ? change(textOf(bytes)) : bytes]),
  );
const open = (files) => readProject(memoryStore(files));

/** A bundle's content with all of its tiles, and without what depends on how they and its images were packed. */
function unpacked(files) {
  const { packedImages, maps, ...content } = decodeContent(textOf(files[BUNDLE_FILE]));
  const whole = [...maps].map(([path, map]) => {
    const { tilesFile, ...rest } = withTiles(map, textOf(files[map.tilesFile]));
    return [path, rest];
  });
  return { ...content, maps: new Map(whole) };
}

test("no frozen file has been changed", () => {
  expect(frozenReleases()).toEqual(Object.keys(SEALS));
  for (const [release, hash] of Object.entries(SEALS)) {
    expect(sealOf(release)).toBe(frozenFiles("", release)[SEAL].toString());
    expect(createHash("sha256").update(sealOf(release)).digest("hex")).toBe(hash);
  }
});

// A later release may add fields, warnings and parts of the state, so these look only for what was there.
describe.each(frozenReleases())("what %s stored", async (release) => {
  const [all, files, bundle, saves] = ["", "project", "bundle", "saves"].map((folder) =>
    frozenFiles(folder, release),
  );
  const source = await open(files);
  const replayText = textOf(all["replay.json"]);
  const hasSameRules = JSON.parse(replayText).rulesVersion === RULES_VERSION;

  test("the project opens without an error, and loses nothing when it is written again", async () => {
    expect(checkProject(source.project).filter(({ severity }) => severity === "error")).toEqual([]);
    const written = { ...files };
    for (const [path, doc] of source.project)
      if (isText(path)) written[path] = await encodeDoc(path, { ...doc, value: { ...doc.value } });
    expect(contentHash(contentOf((await open(written)).project))).toBe(
      contentHash(contentOf(source.project)),
    );
  });

  test("the project means what it did: every value, default and tile of its bundle", async () => {
    const exported = Object.fromEntries((await exportProject(source)).files);
    const [now, then] = [exported, bundle].map((each) => JSON.parse(encodeContent(unpacked(each))));
    expect(now).toMatchObject(then);
  });

  describe.each([
    ["project", () => contentOf(source.project)],
    ["bundle", () => decodeContent(textOf(bundle[BUNDLE_FILE]))],
  ])("on the content of its %s", (_, content) => {
    test("each save loads with the progress that it had", () => {
      expect(Object.keys(saves).length).toBeGreaterThan(5);
      for (const [name, bytes] of Object.entries(saves)) {
        const { variables, quests, gold, bag, party, world } = JSON.parse(textOf(bytes)).data.state;
        const state = { variables, quests, gold, bag, party, world: { map: world.map } };
        expect(readSave(content(), textOf(bytes)), name).toMatchObject({
          warnings: [],
          save: { profile: "Åsa", state },
        });
      }
    });

    test("the replay runs to its end", () => {
      expect(runReplay(content(), readReplay(replayText, "replay.json")).ticks).toBe(
        JSON.parse(replayText).ticks,
      );
    });

    test.runIf(hasSameRules)(
      "the replay wins as it was recorded, and so does each save that goes on with it",
      () => {
        const [game, replay] = [content(), readReplay(replayText, "replay.json")];
        const result = runReplay(game, replay);
        expect(result).toMatchObject({
          divergence: undefined,
          completedQuests: expect.arrayContaining(["errand"]),
          state: { ending: { text: "All done." }, language: "fr" },
        });
        for (const [name, bytes] of Object.entries(saves))
          expect(
            exercise(game, replay, parseInt(name), readSave(game, textOf(bytes)).save.state),
            name,
          ).toEqual(result.state);
      },
    );
  });

  test("the talk state has its variables and visits", () => {
    expect(readKeptState(join(FIXTURES, release, "talk-state.json"))).toMatchObject({
      variables: { met: true },
      visits: { offer: { ask: 1 } },
    });
  });

  test("each is refused with a message, and left as it is, once it claims a later version", async () => {
    const later = (bytes) =>
      Buffer.from(`${bytes}`.replace(/("formatVersion": ?)\d+/, (_, key) => `${key}999`));
    const message = /a newer Questloom made this [\w ]+ \(format 999/;
    for (const path of Object.keys(bundle).filter(
      (each) => each === BUNDLE_FILE || each.startsWith("tiles/"),
    ))
      expect(() => unpacked({ ...bundle, [path]: later(bundle[path]) })).toThrow(message);
    expect(() => readReplay(`${later(replayText)}`, "replay.json")).toThrow(message);
    expect(() => readKeptState(join(tempFolder({ a: later(all["talk-state.json"]) }), "a"))).toThrow(message);
    expect(readSave(contentOf(source.project), `${later(Object.values(saves)[0])}`)).toMatchObject({
      fault: "tooNew",
    });
    for (const path of ["questloom.json", "items/herb.json"]) {
      const doc = (await open({ [path]: later(files[path]) })).project.get(path);
      expect(doc.error.message).toMatch(message);
      expect(textOf(await encodeDoc(path, doc))).toBe(`${later(files[path])}`);
    }
  });
});

describe("every file reads alike", () => {
  async function readAll(save) {
    const { project } = await open(changed(frozenFiles("project"), save));
    const others = changed(frozenFiles(), save);
    return [
      checkProject(project),
      contentHash(contentOf(project)),
      contentHash(unpacked(changed(frozenFiles("bundle"), save))),
      readReplay(textOf(others["replay.json"]), "replay.json"),
      readSave(contentOf(project), textOf(others[`saves/${Object.keys(frozenFiles("saves"))[0]}`])),
    ];
  }
  /** A comment after the first brace of a JSON file, and a comma before its last. */
  const byHand = (text) => text.replace(/^\{/, "{ // Mine\n").replace(/[\s,]*\}\s*$/, ",\n}");
  let usual;

  test.each([
    ["in UTF-8 with a byte order mark", (text) => Buffer.from(`\ufeff${text}`)],
    ["in UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
    ["in UTF-16, big end first, unmarked", (text) => Buffer.from(text, "utf16le").swap16()],
    ["with CRLF", (text) => Buffer.from(text.replace(/\r?\n/g, "\r\n"))],
    ["with a comment and a trailing comma", (text) => Buffer.from(byHand(text))],
  ])("%s", async (_, save) => {
    usual ??= await readAll(Buffer.from);
    expect(await readAll(save)).toEqual(usual);
  });
});
