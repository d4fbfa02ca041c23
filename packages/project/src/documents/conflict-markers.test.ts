import { encodeText, readMap, writeMap } from "@questloom/tiled";
import { expect, test } from "vitest";
import { docFromBytes, fromCsv, importYarn } from "..";
import { readLenientJson } from "../libgdx/source/lenient-json";
import { mapXml, smallGame } from "../testing/small-game";

const withConflictAt = (lines, at) =>
  lines.toSpliced(at, 1, "<<<<<<< HEAD", lines[at], "=======", lines[at], ">>>>>>> other").join("\r\n");
const named = (path, at) => `${path}:${at + 1}: the file has git conflict markers; finish the merge`;

const texts = {
  "a.tmx": mapXml(),
  "a.tmj": new TextDecoder().decode(await writeMap(await readMap(encodeText(mapXml()), "a.tmx"), "a.tmj")),
  "a.tsx": smallGame["tilesets/grass.tsx"],
  "a.world": '{\n"type": "world",\n"maps": []\n}',
  "a.yarn": "title: Start\n---\nHello.\n===",
  "rules.txt": "walls.tmx",
  "questloom.json": smallGame["questloom.json"],
  "quests/brew.json": smallGame["quests/brew.json"],
};

test.each(Object.entries(texts))("a conflict on any line of %s is named", async (path, text) => {
  const lines = text.trimEnd().split("\n");
  for (const at of lines.keys()) {
    const encoding = { name: at % 2 ? "utf-16le" : "utf-8", bom: true };
    const doc = await docFromBytes(path, encodeText(withConflictAt(lines, at), encoding));
    expect(doc.error?.message).toBe(named(path, at));
  }
});

test.each([fromCsv, importYarn, readLenientJson])("an imported file's conflict is named: %o", (read) => {
  expect(() => read(encodeText(withConflictAt(["a", "b"], 1)), "in")).toThrow(named("in", 1));
});
