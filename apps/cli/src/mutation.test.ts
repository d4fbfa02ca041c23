import { readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { encodePacket, exportedPaths, memoryStore } from "@questloom/project";
import { FileError } from "@questloom/tiled";
import { expect, test } from "vitest";
import { frozenFiles } from "../../../e2e/formats/frozen";
import { expectToSurviveMutation } from "../../../e2e/support/mutate";
import { tempFolder, writeFiles } from "../../../e2e/support/server";
import { finishInterruptedWrites } from "./disk/transaction";
import { recentList } from "./home/recent";
import { createApi } from "./server/api";
import { readKeptState } from "./story/kept-state";

const frozen = frozenFiles();

test("mutated talk states", () => {
  const folder = tempFolder();
  return expectToSurviveMutation({ "state.json": frozen["talk-state.json"] }, 60, (bytes, file) => {
    writeFileSync(join(folder, file), bytes);
    readKeptState(join(folder, file));
  });
});

test("mutated manifests of an earlier export", () =>
  expectToSurviveMutation({ "manifest.json": frozen["bundle/manifest.json"] }, 60, exportedPaths));

test("mutated lists of recent projects", () => {
  const folder = tempFolder();
  const list = JSON.stringify({ formatVersion: 1, projects: [{ folder: "/games/one", openedAt: 5 }] });
  return expectToSurviveMutation({ "recent.json": list }, 40, (bytes, file) => {
    writeFileSync(join(folder, file), bytes);
    for (const visit of recentList(folder).read()) expect(visit.folder).toBeTypeOf("string");
  });
});

test("mutated journals of an interrupted save", () => {
  const root = tempFolder();
  const stage = `.questloom/saving-${process.pid}-a`;
  const journal = JSON.stringify([{ path: "items/a.json" }, { path: "items/b.json", deleted: true }]);
  return expectToSurviveMutation({ "journal.json": journal }, 30, (bytes, file) => {
    writeFiles(root, { "items/b.json": "{}", [`${stage}/0`]: "{}", [`${stage}/${file}`]: bytes });
    finishInterruptedWrites(root);
    expect([readdirSync(dirname(root)), readdirSync(root).includes(".questloom")]).toEqual([["game"], false]);
  });
});

test("mutated requests to the server", () => {
  const requests = {
    read: encodePacket({ head: ["a.txt", "b.txt"], files: [] }),
    write: encodePacket({ head: [{ path: "b.txt", over: null }], files: [new Uint8Array(9)] }),
  };
  const api = createApi(() => memoryStore({ "a.txt": "Mine" }));
  return expectToSurviveMutation(requests, 60, async (body, route) => {
    const response = await api.request(`/${route}`, { method: "POST", body });
    if (response.status === 400) throw new FileError(route, undefined, await response.text());
    expect(response.status).toBe(200);
  });
});
