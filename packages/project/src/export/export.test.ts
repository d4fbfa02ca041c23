import { createHash } from "node:crypto";
import { decodeContent } from "@questloom/core";
import { expect, test } from "vitest";
import {
  applyChanges,
  contentDoc,
  exportProject,
  isExportedPage,
  isExportedZip,
  singleFileOf,
  zipFiles,
} from "..";
import { openGame } from "../testing/open";
import { mapXml, objectXml } from "../testing/small-game";

const text = (files, path) => new TextDecoder().decode(files.get(path));
const player = new Map(
  Object.entries({
    "index.html": '<title>Game</title><script type="module" src="./player.js"></script><body></body>',
    "player.js": '"</script><!--$&"',
    "licenses.md": "MIT",
  }).map(([path, content]) => [path, new TextEncoder().encode(content)]),
);

test("a bundle holds only what the game refers to, and lists it with hashes", async () => {
  const game = await openGame({
    "unused.png": "x",
    "maps/draft.tmx": mapXml(objectXml(1, "spawn", "start")),
  });
  const { files, leftOut } = await exportProject(game);
  expect([...files.keys()].filter((path) => !/^(schemas|atlases)\//.test(path))).toEqual([
    "content.json",
    "credits.md",
    "ids.ts",
    "strings/en.json",
    "strings/fr.json",
    "tiles/maps/cave.tmx.json",
    "tiles/maps/town.tmx.json",
    "manifest.json",
  ]);
  expect([...decodeContent(text(files, "content.json")).maps.keys()]).toEqual([
    "maps/cave.tmx",
    "maps/town.tmx",
  ]);
  expect(leftOut).toEqual(["maps/draft.tmx"]);
  const manifest = JSON.parse(text(files, "manifest.json"));
  expect(manifest).toMatchObject({
    format: "questloom-bundle",
    formatVersion: 1,
    files: { length: files.size - 1 },
  });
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
  expect(text(files, "index.html")).toContain("<title>&#60;/title&#62;&#60;script&#62;$&#38;</title>");
  const page = new TextDecoder().decode(singleFileOf(files));
  expect(page).toContain('<script>"\\u003c/script>\\u003c!--$&"</script>');
  expect(page).not.toMatch(/ (src|href)="(?!data:)/);
  expect([singleFileOf(files), files.get("index.html")].map(isExportedPage)).toEqual([true, false]);
});

test("a web game carries nothing that its player does not read, and so its art only once", async () => {
  const { files } = await exportProject(await openGame(), { player });
  expect([...files.keys()].filter((path) => path.startsWith("game/"))).toEqual([
    expect.stringMatching(/^game\/atlases\/atlas-0\.\w{8}\.png$/),
    "game/content.json",
    "game/credits.md",
    "game/manifest.json",
    "game/tiles/maps/cave.tmx.json",
    "game/tiles/maps/town.tmx.json",
  ]);
});

test("errors stop it, and warnings do not", async () => {
  await expect(exportProject(await openGame({ "shops/hut.json": null }))).rejects.toMatchObject({
    problems: [{ code: "dangling-reference", file: "actors/witch.json" }],
  });
  const warned = await openGame({ "variables/idle.json": {} });
  expect([warned.codes, (await exportProject(warned)).files.has("content.json")]).toEqual([
    ["variable-never-read"],
    true,
  ]);
});

test("string tables fall back on the original, and the project's credits are carried", async () => {
  const game = await openGame({
    "languages/fr.json": { texts: { "settings/title": { text: "Herbes", source: "Herbs" } } },
    "CREDITS.txt": "\uFEFFTiles by Ana\r\n",
  });
  const { files } = await exportProject(game);
  const english = JSON.parse(text(files, "strings/en.json"));
  expect(english["settings/title"]).toBe("Herbs");
  expect(JSON.parse(text(files, "strings/fr.json"))).toEqual({ ...english, "settings/title": "Herbes" });
  expect(text(files, "credits.md")).toBe("# Herbs\n\nTiles by Ana\n\nMade with Questloom.\n");
});

test("a file that lies where the export writes its own is named", async () => {
  const image = "Strings/EN.json";
  const game = await openGame({ [image]: "[]", "items/axe.json": { icon: { image } } });
  await expect(exportProject(game)).rejects.toThrow(`${image}: an export writes a file of this name`);
});

test("a missing sound is left out, and stops nothing", async () => {
  const game = await openGame({ "questloom.json": { music: { title: "gone.ogg" } } });
  const { files } = await exportProject(game);
  expect([text(files, "content.json").includes("gone.ogg"), files.has("gone.ogg")]).toEqual([true, false]);
});
