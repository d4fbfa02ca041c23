import { createHash } from "node:crypto";
import { decodeContent } from "@questloom/core";
import { expect, test } from "vitest";
import { applyChanges, contentDoc, exportProject, isExportedZip, zipFiles } from "..";
import { openGame } from "../testing/open";
import { mapXml, objectXml } from "../testing/small-game";

const text = (files, path) => new TextDecoder().decode(files.get(path));
const player = new Map([["index.html", new TextEncoder().encode("<title>Game</title><body>")]]);

test("a bundle holds only what the game refers to, and lists it with hashes", async () => {
  const game = await openGame({
    "unused.png": "x",
    "maps/draft.tmx": mapXml(objectXml(1, "spawn", "start")),
  });
  const { files, leftOut } = await exportProject(game);
  expect([...files.keys()]).toEqual(["content.json", "tilesets/grass.png", "manifest.json"]);
  expect([...decodeContent(text(files, "content.json")).maps.keys()]).toEqual([
    "maps/cave.tmx",
    "maps/town.tmx",
  ]);
  expect(leftOut).toEqual(["maps/draft.tmx"]);
  const manifest = JSON.parse(text(files, "manifest.json"));
  expect(manifest).toMatchObject({ format: "questloom-bundle", formatVersion: 1, files: { length: 2 } });
  for (const { path, size, sha256 } of manifest.files) {
    expect([size, sha256]).toEqual([
      files.get(path).length,
      createHash("sha256").update(files.get(path)).digest("hex"),
    ]);
  }
});

test("unsaved edits export to the very bytes that the saved project does", async () => {
  const game = await openGame();
  const changes = new Map([
    ["items/axe.json", contentDoc("item", { icon: { image: "tilesets/grass.png" }, name: "Axe" })],
  ]);
  const edited = { ...game, project: applyChanges(game.project, changes) };
  const zip = zipFiles((await exportProject(edited, { player })).files);
  const saved = await game.after(() => changes);
  expect(Buffer.from(zip).equals(zipFiles((await exportProject(saved, { player })).files))).toBe(true);
  expect(isExportedZip(zip)).toBe(true);
});

test("a title stays text in the page", async () => {
  const game = await openGame({ "questloom.json": { title: "</title><script>$&" } });
  const { files } = await exportProject(game, { player });
  expect(text(files, "index.html")).toBe("<title>&#60;/title&#62;&#60;script&#62;$&#38;</title><body>");
  expect(files.has("game/content.json")).toBe(true);
});

test("errors stop it, and warnings do not", async () => {
  await expect(exportProject(await openGame({ "shops/hut.json": null }))).rejects.toMatchObject({
    problems: [{ code: "dangling-reference", file: "actors/witch.json" }],
  });
  const warned = await openGame({ "variables/idle.json": {} });
  expect([warned.codes, (await exportProject(warned)).files.size]).toEqual([["variable-never-read"], 3]);
});
