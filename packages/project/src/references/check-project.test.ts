import { expect, test } from "vitest";
import { openGame } from "../testing/open";
import { mapXml, objectXml, smallGame } from "../testing/small-game";

const witchWhen = (when) => ({ "actors/witch.json": { talk: { dialogs: [{ dialog: "witch", when }] } } });
const dialogWith = (from, to) => ({
  "dialogs/witch.json": smallGame["dialogs/witch.json"].replace(from, to),
});

test("a sound game has no problems", async () => {
  expect((await openGame()).problems).toEqual([]);
});

test.each([
  [witchWhen('has("rope")'), "error dangling-reference", "There is no item called “rope”."],
  [witchWhen("angry"), "error dangling-reference", "There is no variable called “angry”."],
  [
    witchWhen('taskDone("brew", "stir")'),
    "error dangling-reference",
    "The quest “Brew” has no task called “stir”.",
  ],
  [witchWhen('taskDone("soup", "stir")'), "error dangling-reference", "There is no quest called “soup”."],
  [dialogWith('"mouth"', '"roof"'), "error dangling-reference", "The map “cave” has no spawn called “roof”."],
  [witchWhen("gold + 1"), "error type-error", "is a number"],
  [witchWhen("gold >"), "error syntax-error", "When: "],
  [{ "other/cave.tmx": mapXml() }, "error ambiguous-map", "“cave” could be maps/cave.tmx or other/cave.tmx."],
  [dialogWith("not met and ", ""), "warning variable-never-read", "Nothing reads the variable “met”."],
  [
    { ...witchWhen("shy"), "variables/shy.json": {} },
    "warning variable-never-set",
    "Nothing sets the variable “shy”",
  ],
  [dialogWith('"startQuest"', '"failQuest"'), "warning quest-never-started", "Brew"],
  [{ "items/torn.json": "{\n,}" }, "error broken-file", "This file cannot be read. Line 2: "],
  [{ "maps/torn.tmx": "<map>\n<layer></map>" }, "error broken-file", "This file cannot be read. Line "],
  [
    { "items/x.json": { icon: { image: "x.png" } } },
    "error missing-file",
    "The file “x.png” does not exist.",
  ],
  [
    { "items/x.json": { icon: { image: "../x.png" } } },
    "error missing-file",
    "lies outside the project's folder.",
  ],
  [
    { "tilesets/grass.tsx": smallGame["tilesets/grass.tsx"].replace("grass.png", "hay.png") },
    "error missing-file",
    "The image “tilesets/hay.png”",
  ],
  [{ "spare.tsx": smallGame["tilesets/grass.tsx"] }, "warning missing-file", "The image “grass.png”"],
  [{ "languages/de.json": { texts: { a: { text: "{geld}" } } } }, "warning dangling-reference", "“geld”"],
])("finds just the one problem (%#)", async (files, kind, message) => {
  const { problems } = await openGame(files);
  expect(problems.map(({ severity, code }) => `${severity} ${code}`)).toEqual([kind]);
  expect(problems[0].message).toContain(message);
});

test("a problem says which node or object it lies in", async () => {
  const { problems } = await openGame({ "items/herb.json": null });
  const places = problems.map(({ file, part, path }) => [file, part, path?.join(".")].join(" "));
  expect(places).toContain("dialogs/witch.json hello nodes.0.choices.0.when");
  expect(places).toContain("maps/cave.tmx 4 effects.0.item");
});

test("paths and spawns may be written in another letter case", async () => {
  const { problems } = await openGame({
    "items/x.json": { icon: { image: "Tilesets/GRASS.png" } },
    "maps/town.tmx": mapXml(
      objectXml(1, "spawn", "start"),
      objectXml(2, "portal", "", { map: "Cave", spawn: "MOUTH" }),
    ),
  });
  expect(problems).toEqual([]);
});

test("a tileset's file that holds no tileset is an error of the map that needs it", async () => {
  const map =
    '<map width="1" height="1" tilewidth="1" tileheight="1"><tileset firstgid="1" source="a.tsx"/></map>';
  expect((await openGame({ "a.tmx": map, "a.tsx": "" })).problems).toContainEqual(
    expect.objectContaining({
      severity: "error",
      file: "a.tmx",
      message: "The file “a.tsx” is not a tileset.",
    }),
  );
});
