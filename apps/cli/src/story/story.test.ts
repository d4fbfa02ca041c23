import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { writeFiles } from "../../../../e2e/support/server";
import { UsageError } from "../errors";
import { createProgram } from "../program";

const SCRIPT = `title: Start
---
<<declare $coins = 0>>
Ada: Visit {visited_count("Start")}, {$coins} coins.
-> Shut <<if false>>

-> Pay <<if $coins > 0>>
    <<set $coins -= 1>>
    <<ring bell>>
-> Leave
===
title: Broken
---
{1 / $coins}
===
`;

let folder: string;
const at = (name: string) => join(folder, name);

async function run(...args: string[]) {
  const [log, error] = [vi.spyOn(console, "log"), vi.spyOn(console, "error")].map((spy) =>
    spy.mockReset().mockImplementation(() => {}),
  );
  await createProgram().parseAsync(args, { from: "user" });
  const status = process.exitCode ?? 0;
  process.exitCode = undefined;
  return { status, stdout: log!.mock.calls.join("\n"), stderr: error!.mock.calls.join("\n") };
}
const importScript = (script: string, project = "game") => {
  writeFileSync(at("story.yarn"), script);
  return run("import", at("story.yarn"), at(project));
};
const talk = (...args: string[]) => run("talk", at("game"), "story", ...args);

beforeEach(async () => {
  folder = mkdtempSync(join(tmpdir(), "questloom-"));
  await importScript(SCRIPT);
});
afterEach(() => {
  vi.restoreAllMocks();
  rmSync(folder, { recursive: true });
});

describe("import and talk", () => {
  it("print a conversation as JSON", async () => {
    expect(JSON.parse((await talk("--set", "$coins=2", "--choose", "1", "--json")).stdout)).toEqual([
      { line: "Ada: Visit 0, 2 coins." },
      { options: [{ text: "Shut", enabled: false }] },
      { options: ["Pay", "Leave"].map((text) => ({ text, enabled: true })) },
      { command: "ring bell" },
    ]);
  });

  it("keep variables and visits between runs", async () => {
    await talk("--set", "coins=2", "--choose", "1", "--state", at("state.json"));
    expect((await talk("--choose", "2", "--state", at("state.json"))).stdout).toMatch(
      /^Ada: Visit 1, 1 coins\.\n {2}1\. Shut \(not available\)/,
    );
  });

  it("stop at a list for which no choice was given", async () => {
    const { status, stdout, stderr } = await talk("--json");
    expect([status, JSON.parse(stdout).length, stderr]).toEqual([
      0,
      3,
      expect.stringContaining("waits for a choice"),
    ]);
  });

  it.each([
    ["--choose", "1"],
    ["--choose", "3"],
    ["--set", "coins=many"],
    ["--set", "nobody=1"],
    ["--node", "Nowhere"],
    ["--language", "xx"],
  ])("take %s %s for a wrong call", async (...args) => {
    await expect(talk(...args, "--json")).rejects.toThrow(UsageError);
  });

  it("exit with 1 when the dialog is at fault", async () => {
    expect(await talk("--node", "Broken", "--json")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("dialogs/story.json"),
    });
  });

  it("do not write over a file that is no state", async () => {
    const before = readFileSync(at("game/questloom.json"));
    await expect(talk("--json", "--state", at("game/questloom.json"))).rejects.toThrow(
      "not a Questloom talk state",
    );
    expect(readFileSync(at("game/questloom.json"))).toEqual(before);
  });

  it("write nothing for a faulty script", async () => {
    await expect(importScript(SCRIPT.replace("-= 1", '-= "1"'), "other")).rejects.toThrow(/story\.yarn:8: /);
    expect(existsSync(at("other"))).toBe(false);
  });

  it.each(['{ "formatVersion": 1, "nodes": [', '{ "formatVersion": 2 }'])(
    "do not import over %s",
    async (text) => {
      writeFileSync(at("game/dialogs/story.json"), text);
      await expect(importScript(SCRIPT)).rejects.toThrow(/^dialogs\/story\.json.*Nothing was written/);
      expect(readFileSync(at("game/dialogs/story.json"), "utf8")).toBe(text);
    },
  );

  it("let the actor who has the dialog speak it", async () => {
    writeFiles(at("game"), {
      "actors/bo.json": { name: "Bo", talk: { dialogs: [{ dialog: "hi" }], quest: "job" } },
      "quests/job.json": {},
      "dialogs/hi.json": {
        start: "a",
        nodes: [
          { kind: "effects", id: "a", effects: [{ kind: "startQuest", quest: "@own" }], next: "b" },
          { kind: "line", id: "b", text: "Hi" },
        ],
      },
    });
    expect(await run("talk", at("game"), "hi", "--json")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('"Bo: Hi"'),
    });
  });

  it("say what was replaced, and what will not work", async () => {
    expect(await importScript(SCRIPT.replace("ring bell", "jump Far"))).toMatchObject({
      stdout: expect.stringMatching(/^Replaced the dialog story/),
      stderr: expect.stringMatching(/story\.yarn:9: There is no node “Far”/),
    });
  });
});
