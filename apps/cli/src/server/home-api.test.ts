import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { serverHome, serverStore } from "@questloom/project";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { idOfFolder } from "../disk/disk-store";
import { createHome } from "../home/home";
import { startServer } from "./server";

let dir, server, home;
const at = (path) => join(dir, path);
const bytes = (text) => new TextEncoder().encode(text);
const pathsIn = async (id) => (await home.storeOf(id).list()).map(({ path }) => path);

function write(files) {
  for (const [path, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(at(path)), { recursive: true });
    fs.writeFileSync(at(path), text);
  }
}

async function start() {
  const places = { config: at("config"), projects: at("user/Questloom") };
  server = await startServer(undefined, at("editor"), 0, createHome(places));
  home = serverHome(server.url.slice(0, -1));
}

beforeEach(async () => {
  dir = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "questloom-")));
  for (const name of ["HOME", "USERPROFILE"]) vi.stubEnv(name, at("user"));
  write({
    "user/one/questloom.json": '{ "formatVersion": 1, "title": "The first" }',
    "user/tiled/world/cave.TMX": "",
    "user/letters/dear.txt": "private",
    "user/.keys/questloom.json": "{}",
  });
  await start();
});
afterEach(async () => {
  vi.unstubAllEnvs();
  await server.close();
  fs.rmSync(dir, { recursive: true });
});

test("no project is served until it is opened, and each has addresses of its own", async () => {
  await expect(pathsIn(idOfFolder(at("user/one")))).rejects.toThrow("does not have this project open");
  await expect(serverStore(server.url.slice(0, -1)).list()).rejects.toThrow(
    "does not have this project open",
  );
  const [one, tiled] = [await home.open(at("user/one")), await home.open("~/tiled")];
  await home.storeOf(one).write([{ path: "a.txt", bytes: bytes("a"), over: null }]);
  expect([await pathsIn(one), await pathsIn(tiled)]).toEqual([
    ["a.txt", "questloom.json"],
    ["world/cave.TMX"],
  ]);
  await expect(home.storeOf(tiled).read(["../one/a.txt"])).rejects.toThrow("is not a file of this project");
});

test("a page can't open or fill a folder that is no game's", async () => {
  fs.symlinkSync(at("user/.keys"), at("user/link"), "junction");
  const refusals = [
    [at("user/letters"), "is not a project"],
    [at("user"), "is not a project"],
    [dir, "is not a project"],
    [at("user/.keys"), "hidden folder"],
    [at("user/link"), "hidden folder"],
    [at("user/nowhere"), "There is no folder"],
    ["one", "whole path"],
  ];
  for (const [folder, cause] of refusals) await expect(home.open(folder)).rejects.toThrow(cause);
  await expect(home.create({ template: "empty", title: "x", parent: "~/.keys" })).rejects.toThrow(
    "hidden folder",
  );
  await expect(home.create({ template: "other", title: "x", parent: dir })).rejects.toThrow("malformed");
  expect(await home.recent()).toEqual([]);
});

test("the chooser is told of folders alone, from the nearest one that exists", async () => {
  expect(await home.browse(at("user/Questloom"))).toEqual({
    path: at("user"),
    parent: dir,
    holds: "other",
    folders: ["letters", "one", "tiled"].map((name) => ({
      name,
      path: at(`user/${name}`),
      isProject: name === "one",
    })),
  });
});

test("a copy of the sample has the title that was typed", async () => {
  await home.create({ template: "sample", title: "Second Ember", parent: at("user") });
  expect((await home.recent())[0]).toMatchObject({ title: "Second Ember", folder: at("user/Second Ember") });
});

test("a new project gets a folder of its own, whatever its title", async () => {
  const parent = at("user/Questloom");
  for (const title of ["Moss: Hollow?", "Moss: Hollow?", "../../up", "con", "..."])
    await home.create({ template: "empty", title, parent });
  expect(fs.readdirSync(parent).sort()).toEqual([
    "Moss Hollow",
    "Moss Hollow 2",
    "My game",
    "My game 2",
    "up",
  ]);
});

test("an empty folder gets a blank project, and the sample is copied only once", async () => {
  fs.mkdirSync(at("user/fresh"));
  expect(await pathsIn(await home.open(at("user/fresh")))).toContain("maps/start.tmx");
  const sample = await home.openSample();
  await home.storeOf(sample).write([{ path: "mine.txt", bytes: bytes("mine"), over: null }]);
  expect(await pathsIn(await home.openSample())).toEqual(
    expect.arrayContaining(["mine.txt", "maps/village.tmx"]),
  );
});

test("recent projects outlive the server, and so do their addresses, until they are forgotten", async () => {
  const [one, tiled] = [await home.open(at("user/one")), await home.open(at("user/tiled"))];
  await home.forget(tiled);
  await server.close();
  await start();
  expect(await home.recent()).toMatchObject([{ id: one, title: "The first", folder: at("user/one") }]);
  expect(await pathsIn(one)).toEqual(["questloom.json"]);
  await expect(pathsIn(tiled)).rejects.toThrow("does not have this project open");
  fs.renameSync(at("user/one"), at("user/moved"));
  expect(await home.recent()).toEqual([]);
});

test("a damaged list of recent projects stops nothing", async () => {
  for (const text of ["", "{", "null", '{ "projects": [1, null, { "folder": 2 }] }']) {
    write({ "config/recent.json": text });
    await home.open(at("user/tiled"));
    expect(await home.recent()).toMatchObject([{ title: "tiled" }]);
  }
});

test("another site's page is refused on every route", async () => {
  const one = await home.open(at("user/one"));
  for (const route of ["api/home/recent", "api/home/open-sample", `projects/${one}/api/read`]) {
    const { status } = await fetch(server.url + route, {
      method: "POST",
      headers: { Origin: "http://game.example" },
    });
    expect(status).toBe(403);
  }
});
