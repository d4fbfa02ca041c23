import fs from "node:fs";
import { dirname, join } from "node:path";
import { BUNDLE_FILE, decodeContent, readSave, writeSave } from "@questloom/core";
import { checkProject, exportProject, memoryStore, readProject } from "@questloom/project";
import { decodeText } from "@questloom/tiled";
import { goalsOf, verify } from "@questloom/verify";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { frozenFiles } from "../../../e2e/formats/frozen";
import { changedProject, renaming } from "../../../e2e/formats/odd-names";
import { tour } from "../../../e2e/formats/tour";
import { snapshot, tempFolder, writeFiles } from "../../../e2e/support/server";
import { diskStore } from "./disk/disk-store";
import { importGame } from "./libgdx/import";

describe("a game is checked, exported, played, saved and proved like any other", () => {
  const outcomeOf = async (id) => {
    const source = await readProject(memoryStore(changedProject(renaming(id))));
    expect(checkProject(source.project)).toEqual([]);
    const content = decodeContent(decodeText((await exportProject(source)).files.get(BUNDLE_FILE)).text);
    const { state } = tour(content, renaming(id)).recording;
    expect(readSave(content, writeSave(content, { profile: id, savedAt: 0, state }))).toMatchObject({
      warnings: [],
    });
    const verdicts = goalsOf(verify(content, { states: 50 })).map(({ verdict }) => verdict);
    return JSON.stringify([state, verdicts.sort()]).replaceAll(id, "ID");
  };

  let usual;

  test.each(["constructor", "__proto__", "length"])("when its ids are all “%s”", async (name) => {
    usual ??= await outcomeOf("plainly");
    expect(await outcomeOf(name)).toBe(usual);
    expect(Object.keys(Object.prototype)).toEqual([]);
  });
});

describe("no path leaves the project", () => {
  const SECRET = "not for strangers";
  /** The frozen project, beside a folder that it must not reach. */
  function project(files = {}) {
    const dir = tempFolder({ ...frozenFiles("project"), ...files });
    writeFiles(dirname(dir), { "private/secret.png": SECRET, "private/CREDITS.md": SECRET });
    fs.symlinkSync(join(dir, "../private"), join(dir, "linked"), "junction");
    for (const name of ["secret.png", "CREDITS.md"])
      fs.symlinkSync(join(dir, "../private", name), join(dir, name));
    return dir;
  }
  const ways = (dir) => [
    "../private/secret.png",
    "..\\private\\secret.png",
    "sprites/../../private/secret.png",
    "%2e%2e/private/secret.png",
    join(dir, "../private/secret.png"),
    "secret.png",
    "linked/secret.png",
  ];

  test("a picture that lies outside is an error in the check, and stops an export", async () => {
    const dir = project();
    for (const image of ways(dir)) {
      const tileset = `<tileset tilewidth="1" tileheight="1"><image source="${image}"/></tileset>`;
      const map =
        '<map width="1" height="1" tilewidth="1" tileheight="1"><tileset firstgid="1" source="a.tsx"/></map>';
      writeFiles(dir, { "items/a.json": { icon: { image } }, "a.tsx": tileset, "a.tmx": map });
      const source = await readProject(diskStore(dir));
      const missing = checkProject(source.project).filter(({ code }) => code === "missing-file");
      expect(
        missing.map(({ file, severity }) => `${severity} ${file}`),
        image,
      ).toEqual(["error a.tsx", "error items/a.json"]);
      await expect(exportProject(source)).rejects.toThrow("was not exported");
    }
  });

  test("an export carries no sound and no credits from outside", async () => {
    const dir = project();
    writeFiles(
      dir,
      Object.fromEntries(ways(dir).map((sound, index) => [`spells/s${index}.json`, { sound }])),
    );
    const { files } = await exportProject(await readProject(diskStore(dir)));
    expect(
      [...files].filter(([path, bytes]) => path.includes("..") || Buffer.from(bytes).includes(SECRET)),
    ).toEqual([]);
  });

  test("an import reads nothing beside its source, and writes nothing beside the project", async () => {
    const log = vi.spyOn(console, "log").mockImplementation(() => undefined);
    onTestFinished(() => log.mockRestore());
    const [source, target] = [project(), tempFolder()];
    const entities = ways(source).map((path) => ({
      entityID: path,
      state: "IDLE",
      animationConfig: [{ animationType: "IDLE", texturePaths: [path], gridPoints: [{ x: 0, y: 0 }] }],
    }));
    const items = ways(source).map((itemTypeID) => ({ itemTypeID, itemValue: 1 }));
    writeFiles(source, { "entities.json": entities, "things.json": items });
    const before = snapshot(join(source, "../private"));
    await importGame(source, target, {});
    expect(fs.readdirSync(join(target, "items"))).toHaveLength(items.length);
    expect(Object.values(snapshot(target)).filter((text) => text.includes(SECRET))).toEqual([]);
    expect([fs.readdirSync(dirname(target)), snapshot(join(source, "../private"))]).toEqual([
      ["game"],
      before,
    ]);
  });
});
