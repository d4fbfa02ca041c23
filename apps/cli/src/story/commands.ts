import { InvalidArgumentError, type Command } from "commander";
import type { TalkOptions } from "./talk";

function parseChoices(text: string, earlier: number[] = []): number[] {
  if (!/^\s*(\d+\s*(,\s*\d+\s*)*)?$/.test(text))
    throw new InvalidArgumentError("Give numbers such as 1,2,1.");
  return [...earlier, ...(text.match(/\d+/g) ?? []).map(Number)];
}

function parseAssignment(text: string, earlier: [string, string][] = []): [string, string][] {
  const [, name, value = ""] = /^\s*\$?([^=]+?)\s*=(.*)$/s.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError("Write it as name=value.");
  return [...earlier, [name, value]];
}

export function addStoryCommands(program: Command): void {
  program
    .command("talk")
    .description("play a dialog in the terminal")
    .argument("<dir>", "the project")
    .argument("<dialog>", "the dialog's id")
    .option("--choose <numbers>", "the choices to make, counting from 1: 1,2,1", parseChoices)
    .option("--set <name=value>", "set a variable first; may be repeated", parseAssignment)
    .option("--node <id>", "start at this node or section")
    .option("--language <code>", "play a translation")
    .option("--state <file>", "keep variables and visits in this file between runs")
    .option("--json", "print what was said as JSON")
    .action(async (dir: string, dialog: string, options: TalkOptions) =>
      (await import("./talk")).talk(dir, dialog, options),
    );
}
