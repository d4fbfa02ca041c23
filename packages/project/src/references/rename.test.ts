import { allTexts, currentId, searchContent, translationStatus } from "@questloom/core";
import { expect, test } from "vitest";
import { contentOf, renameChanges, renameProblem, rewriteChanges, usagesOf } from "..";
import { openGame } from "../testing/open";
import { mapXml, objectXml, smallGame } from "../testing/small-game";

const rename = async (place, name, files) =>
  (await openGame(files)).after((project) => renameChanges(project, place, name));
const objectOf = (content, map, id) => content.maps.get(map).objects.find((object) => object.id === id);

test("an item's new id reaches fields, expressions, texts, map objects and translations", async () => {
  const before = usagesOf((await openGame()).project, { file: "items/herb.json" });
  const { project, content, store, problems } = await rename({ file: "items/herb.json" }, "moon leaf");
  expect(problems).toEqual([]);
  expect(before).toHaveLength(11);
  expect(usagesOf(project, { file: "items/moon leaf.json" })).toHaveLength(11);
  expect(content.dialogs.get("witch").nodes[0].text).toBe('A herb? You have {count("moon leaf")}.');
  expect(store.text("items/moon leaf.json")).toContain("// Grows in the dark\r\n");
  expect(currentId(content.items, "herb")).toBe("moon leaf");
  const translated = allTexts(content).filter(
    (text) => translationStatus(content.languages.get("fr"), text) === "translated",
  );
  expect(translated.map(({ id }) => id).sort()).toEqual([
    "dialog/witch/nodes/hello/text",
    "item/moon leaf/name",
  ]);
});

test("every file of the game can be renamed without a problem appearing", async () => {
  for (const file of Object.keys(smallGame).filter((path) => path !== "questloom.json")) {
    const name = file.endsWith(".json") ? "other" : `deep/er/other${file.slice(-4)}`;
    const { problems, project } = await rename({ file }, name);
    expect([file, problems, project.has(file)]).toEqual([file, [], false]);
  }
});

test("a variable named like a query gets its $", async () => {
  const { content } = await rename({ file: "variables/met.json" }, "gold");
  expect(content.dialogs.get("witch").nodes[0].choices[0].when).toMatch(/^not \$gold and/);
});

test("a moved map is still found by path, by bare name and by a portal's name", async () => {
  const { content, store } = await rename({ file: "maps/cave.tmx" }, "maps/below/grotto.tmx");
  expect(content.settings.start.map).toBe("maps/below/grotto.tmx");
  expect(objectOf(content, "maps/town.tmx", 2)).toMatchObject({ name: "grotto", fields: { map: "grotto" } });
  expect(store.text("dialogs/witch.json")).toContain('inArea(\\"grotto\\", \\"pool\\")');
  expect(store.text("maps/below/grotto.tmx")).toContain('source="../../tilesets/grass.tsx"');
  expect(content.maps.get("maps/below/grotto.tmx").fields.formerIds).toEqual(["maps/cave.tmx"]);
});

test("a bare name that another map would capture is spelled out", async () => {
  const files = { "maps/spare.tmx": mapXml(objectXml(1, "spawn", "start")) };
  const { store, problems } = await rename({ file: "maps/spare.tmx" }, "other/cave.tmx", files);
  expect(store.text("dialogs/witch.json")).toContain('inArea(\\"maps/cave.tmx\\"');
  expect(store.text("maps/town.tmx")).toBe(smallGame["maps/town.tmx"]);
  expect(problems.filter(({ severity }) => severity === "error")).toEqual([]);
});

test("a spawn's rename leaves another map's spawn of that name alone", async () => {
  const town = mapXml(
    objectXml(1, "spawn", "mouth"),
    objectXml(2, "portal", "", { map: "town", spawn: "mouth" }),
  );
  const { content, store } = await rename({ file: "maps/cave.tmx", part: "1" }, "entry", {
    "maps/town.tmx": town,
  });
  expect([content.settings.start.spawn, objectOf(content, "maps/cave.tmx", 1).name]).toEqual([
    "entry",
    "entry",
  ]);
  expect(store.text("maps/town.tmx")).toBe(town);
});

test.each([
  [{ file: "maps/cave.tmx", part: "4" }, "quests/brew.json", '"area": "new name"'],
  [{ file: "dialogs/witch.json", part: "bye" }, "dialogs/witch.json", '"node": "new name"'],
  [{ file: "maps/town.tmx", part: "2" }, "maps/town.tmx", 'name="ql.map" value="CAVE"'],
  [{ file: "maps/town.tmx", path: ["layers", 1] }, "maps/town.tmx", '<layer id="1" name="new name"'],
])("renames the part %j", async (place, file, text) => {
  const { store, problems } = await rename(place, "new name");
  expect(store.text(file)).toContain(text);
  expect(problems).toEqual([]);
});

test("a value that objects take from a template is changed there", async () => {
  const map = mapXml(objectXml(1, "spawn", "start"), '  <object id="2" template="herb.tx" x="32" y="32"/>\n');
  const files = {
    "maps/field.tmx": map,
    "maps/herb.tx": `<template>\n${objectXml(0, "item", "", { item: "herb" })}</template>\n`,
  };
  const { store } = await rename({ file: "items/herb.json" }, "leaf", files);
  expect(store.text("maps/herb.tx")).toContain('value="leaf"');
  expect(store.text("maps/field.tmx")).toBe(map);
});

test("a list of automapping rules follows a moved rule map", async () => {
  const { store } = await rename({ file: "maps/town.tmx" }, "rules/a.tmx", {
    "maps/rules.txt": "# town.tmx\r\ntown.tmx\r\n",
  });
  expect(store.text("maps/rules.txt")).toBe("# town.tmx\r\n../rules/a.tmx\r\n");
});

test.each([
  ["items/herb.json", "KEY", "items/key.json already exists."],
  ["items/herb.json", "../x", "cannot hold"],
  ["items/herb.json", "con", "reserved"],
  ["maps/cave.tmx", "../cave.tmx", "cannot start with a dot"],
  ["maps/cave.tmx", "maps/cave.png", "must end in .tmx"],
  ["maps/cave.tmx", "maps/town.tmx/cave.tmx", "maps/town.tmx already exists."],
])("refuses to rename %s to %s", async (file, name, reason) => {
  const { project } = await openGame({ "items/key.json": { name: "Key" } });
  expect(renameProblem(project, { file }, name)).toContain(reason);
  expect(() => renameChanges(project, { file }, name)).toThrow(reason);
});

test("replacing words leaves ids and expressions alone", async () => {
  const { content, problems } = await (
    await openGame()
  ).after((project) => {
    const hits = searchContent(contentOf(project), "HERB", { wholeWord: true }).filter(
      ({ isProse }) => isProse,
    );
    return rewriteChanges(
      project,
      hits.map((hit) => ({ ...hit, text: "$& root" })),
    );
  });
  expect(content.dialogs.get("witch").nodes[0].text).toBe('A $& root? You have {count("herb")}.');
  expect([content.items.get("herb").name, content.settings.title, problems]).toEqual([
    "$& root",
    "Herbs",
    [],
  ]);
});
