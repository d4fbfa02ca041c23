import { expect, test } from "@playwright/test";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { smallGame } from "../../packages/project/src/testing/small-game";
import { dataPath, hasData } from "../support/data";
import { questloom, snapshot, tempFolder, writeFiles } from "../support/server";

for (const template of ["blank", "sample"]) {
  test(`a new ${template} project has no problems, and exports`, () => {
    const dir = join(tempFolder(), "my game");
    expect(questloom("new", dir, "--template", template).status).toBe(0);
    expect(JSON.parse(questloom("check", dir, "--json").stdout)).toEqual({ problems: [] });
    const { $schema } = JSON.parse(readFileSync(join(dir, "questloom.json"), "utf8"));
    expect(existsSync(join(dir, $schema))).toBe(true);
    expect(questloom("export", dir, "--to", "web", "--out", `${dir}-web`).status).toBe(0);
    expect(Object.keys(snapshot(`${dir}-web`))).toEqual(
      expect.arrayContaining([
        "index.html",
        "game/content.json",
        expect.stringMatching(/^game\/atlases\/.+\.png$/),
      ]),
    );
  });
}

test("a wrong call exits with 2, says why, and changes nothing", () => {
  const dir = tempFolder({ "notes.txt": "mine", "photos.zip": "mine" });
  const game = tempFolder(smallGame);
  const calls = [
    [["new", dir], "is not an empty folder"],
    [["check", join(dir, "none")], "no such folder"],
    [["edit", dir, "--port", "x"], "A port is a number"],
    [["export", game, "--to", "bundle"], "--out"],
    [["export", game, "--to", "bundle", "--out", dir], "is not an earlier export"],
    [["export", game, "--to", "bundle", "--out", join(dir, "photos.zip")], "is not an earlier export"],
  ] as const;
  for (const [args, reason] of calls) {
    expect(questloom(...args)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(reason),
    });
  }
  expect(snapshot(dir)).toEqual({ "notes.txt": "mine", "photos.zip": "mine" });
});

test("an export replaces only an earlier export's own files, and errors leave that whole", () => {
  const game = tempFolder({ ...smallGame, "axe.png": "x", "items/axe.json": { icon: { image: "axe.png" } } });
  const out = join(tempFolder(), "out");
  const run = () => questloom("export", game, "--to", "bundle", "--out", out);
  expect(run().status).toBe(0);
  writeFiles(out, { CNAME: "mine" });
  const first = snapshot(out);

  writeFiles(game, { "items/axe.json": '{\n"name": }' });
  expect(run()).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/items\/axe.json: error: .*Line 2/),
  });
  expect(questloom("check", game, "--json")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('"broken-file"'),
  });
  expect(snapshot(out)).toEqual(first);

  writeFiles(game, { "items/axe.json": {} });
  expect(run().status).toBe(0);
  const generated = /^(atlases|schemas|strings|tiles)\/|^ids\.ts$|^credits\.md$/;
  expect(
    Object.keys(snapshot(out))
      .filter((path) => !generated.test(path))
      .sort(),
  ).toEqual(["CNAME", "content.json", "manifest.json"]);
});

test("another engine's own JSON is no error", () => {
  test.skip(!hasData("bludbourne"));
  const { status, stdout } = questloom("check", dataPath("bludbourne"), "--json");
  expect([status, JSON.parse(stdout).problems.filter(({ file }) => file.endsWith(".json"))]).toEqual([0, []]);
});
