import fs from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readProject, serverStore } from "@questloom/project";
import { afterEach, beforeEach, expect, test } from "vitest";
import { diskStore } from "../disk/disk-store";
import { startServer } from "./server";

let dir, server, store;
const at = (path) => join(dir, path);
const bytes = (text) => new TextEncoder().encode(text);
const serve = (folder, port = 0) => startServer(diskStore(at(folder)), at("editor"), port);

beforeEach(async () => {
  dir = fs.mkdtempSync(join(tmpdir(), "questloom-"));
  const files = {
    "game/a.txt": "one",
    "game/.git/config": "git",
    "editor/index.html": "editor",
    "beside/b.txt": "b",
  };
  for (const [path, text] of Object.entries(files)) {
    fs.mkdirSync(join(at(path), ".."), { recursive: true });
    fs.writeFileSync(at(path), text);
  }
  fs.symlinkSync(at("beside"), at("game/folder-link"), "junction");
  fs.symlinkSync(at("beside/b.txt"), at("game/link.txt"));
  fs.symlinkSync(at("beside/new.txt"), at("game/dangling.txt"));
  fs.symlinkSync(at("game/.git/config"), at("game/config.txt"));
  server = await serve("game");
  store = serverStore(server.url.slice(0, -1));
});
afterEach(async () => {
  await server.close();
  fs.rmSync(dir, { recursive: true });
});

/** Unlike fetch, this sends the path and headers just as given. */
const statusOf = (path, headers = {}, method = "GET") =>
  new Promise((resolve, reject) => {
    request(server.url, { path, headers, method }, (response) => resolve(response.resume().statusCode))
      .on("error", reject)
      .end();
  });

test("writes all files or, over a version that it did not hand out, none", async () => {
  const [{ version }] = await store.list();
  const write = (over) =>
    store.write([
      { path: "é x/b.txt", bytes: bytes(""), over: null },
      { path: "a.txt", bytes: bytes("two"), over },
    ]);
  expect(await write("guess")).toEqual({ ok: false, conflicts: ["a.txt"] });
  expect(fs.existsSync(at("game/é x"))).toBe(false);
  const { versions } = await write(version);
  expect(await store.read(["é x/b.txt", "a.txt", "none.txt"])).toEqual([
    { bytes: bytes(""), version: versions[0] },
    { bytes: bytes("two"), version: versions[1] },
    null,
  ]);
  expect(fs.existsSync(at("game/.questloom"))).toBe(false);
});

test("a file that is too large is refused by itself, and the rest opens", async () => {
  fs.writeFileSync(at("game/huge.tmx"), "");
  fs.truncateSync(at("game/huge.tmx"), 501 * 2 ** 20);
  const { project } = await readProject(store);
  expect(project.get("huge.tmx").error.message).toBe("huge.tmx: the file is larger than 500 MB");
  expect(project.get("a.txt").value).toBe("one");
});

test("lists neither hidden files nor links that leave the project", async () => {
  expect((await store.list()).map(({ path }) => path)).toEqual(["a.txt"]);
});

test("no path leads out of the project, or into its hidden folders", async () => {
  const paths = [
    "../beside/b.txt",
    "..\\beside\\b.txt",
    at("beside/b.txt"),
    "x/../../beside/b.txt",
    "a.txt\0",
    "",
  ];
  const linked = ["link.txt", "folder-link/b.txt", "folder-link/new.txt", "dangling.txt", "config.txt"];
  const hidden = [
    ".git/config",
    ".questloom/schemas/../../.git/config",
    ".questloom/saving-1-a/journal.json",
  ];
  for (const path of [...paths, ...linked, ...hidden]) {
    await expect(store.read([path])).rejects.toThrow("is not a file of this project");
    await expect(store.write([{ path, bytes: bytes("x"), over: null }])).rejects.toThrow(
      "is not a file of this project",
    );
  }
  expect(fs.readdirSync(at("beside"))).toEqual(["b.txt"]);
  for (const path of [
    "/../beside/b.txt",
    "/%2e%2e/beside/b.txt",
    "/..%2fbeside%2fb.txt",
    "/..%5cbeside%5cb.txt",
  ]) {
    expect(await statusOf(path)).toBeOneOf([400, 404]);
  }
});

test("answers its own pages, and no other site's", async () => {
  expect(
    await statusOf("/api/files", { Origin: server.url.slice(0, -1), "Sec-Fetch-Site": "same-origin" }),
  ).toBe(200);
  expect(await statusOf("/", { "Sec-Fetch-Site": "cross-site", "Sec-Fetch-Mode": "navigate" })).toBe(200);
  const strangers = [
    { Host: "game.example" },
    { Origin: "http://game.example" },
    { Origin: "null" },
    { Origin: "http://127.0.0.1:1" },
    { "Sec-Fetch-Site": "same-site" },
  ];
  for (const headers of strangers) {
    expect([await statusOf("/api/files", headers), await statusOf("/api/write", headers, "POST")]).toEqual([
      403, 403,
    ]);
  }
  expect(await statusOf("/api/write", {}, "POST")).toBe(400);
});

test("pushes outside changes, also those made while it was gone", async () => {
  await store.list();
  const heard = new Map();
  const stop = store.watch((path, version) => heard.set(path, version));
  const poll = (read) => expect.poll(read, { timeout: 30_000 });
  await poll(() => heard.has("a.txt")).toBe(true);
  fs.writeFileSync(at("game/c.txt"), "new");
  await poll(() => heard.get("c.txt")).toBe((await store.read(["c.txt"]))[0].version);
  await server.close();
  fs.rmSync(at("game/a.txt"));
  server = await serve("game", Number(new URL(server.url).port));
  await poll(() => heard.get("a.txt")).toBe(null);
  stop();
});

test("a page does not write into another project that has taken over its port", async () => {
  await store.list();
  await server.close();
  server = await serve("beside", Number(new URL(server.url).port));
  const save = () =>
    store.write([{ path: "c.txt", bytes: bytes("x"), over: null }]).catch((error) => error.message);
  await expect.poll(save, { timeout: 30_000 }).toContain("another project");
  expect(fs.readdirSync(at("beside"))).toEqual(["b.txt"]);
});
