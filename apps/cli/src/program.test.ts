import { join } from "node:path";
import { CommanderError } from "commander";
import { expect, test } from "vitest";
import { snapshot, tempFolder } from "../../../e2e/support/server";
import { UsageError } from "./errors";
import { createProgram } from "./program";

const files = { "notes.txt": "Mine", "dialogs/hi.json": "{}", "maps/a.txt": "" };
const dir = tempFolder(files);

/** Runs a command in which each `/path` lies in the folder, and gives what it threw. */
function failureOf(command: string) {
  const program = createProgram();
  for (const each of program.commands) each.configureOutput({ writeErr: () => undefined });
  const args = command.split(" ").map((arg) => (arg.startsWith("/") ? join(dir, arg) : arg));
  return program.parseAsync(args, { from: "user" }).catch((error) => error);
}

test.each([
  ["convert /none.tmx /out.tmj", "none.tmx: there is no such file"],
  ["convert /maps /out.tmj", "maps: this is a folder"],
  ["render /none.tmx /out.png", "none.tmx: there is no such file"],
  ["automap /none.tmx /out.tmx", "none.tmx: there is no such file"],
  ["import /none.yarn /new", "none.yarn: there is no such file"],
  ["import /notes.txt /new", "notes.txt: only .yarn files"],
  ["import /maps /new --hints /none.json", "none.json: there is no such file"],
  ["replay / /none.json", "none.json: there is no such file"],
  ["replay / /maps", "maps: this is a folder"],
  ["talk / hi --state /maps", "maps: this is a folder"],
  ["check /notes.txt/game", "game: no such folder"],
  ["verify /notes.txt", "notes.txt: not a folder"],
])("%s is a wrong call, and changes nothing", async (command, cause) => {
  const error = await failureOf(command);
  expect([error instanceof UsageError, error.message]).toEqual([true, expect.stringContaining(cause)]);
  expect(snapshot(dir)).toEqual(files);
});

test.each(["new ", "export / --to bundle --out ", "verify / --out "])(
  "an empty path ends “%s”",
  async (command) => {
    const error = await failureOf(command);
    expect([error instanceof CommanderError, error.message]).toEqual([
      true,
      expect.stringContaining("cannot be empty"),
    ]);
  },
);
