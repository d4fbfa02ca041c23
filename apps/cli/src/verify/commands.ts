import { InvalidArgumentError, type Command } from "commander";
import type { VerifyFlags } from "./verify";

function parseStates(text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a whole number from 1 up.");
}

export function addVerifyCommand(program: Command): void {
  program
    .command("verify")
    .description("prove that each quest and the ending can be finished, and look for soft-locks")
    .argument("<dir>", "the project")
    .option("--out <folder>", "write a replay of each walkthrough and each trap there")
    .option("--max-states <number>", "the most states to search", parseStates)
    .option("--json", "print the verdicts as JSON")
    .action(async (dir: string, flags: VerifyFlags) => (await import("./verify")).verifyProject(dir, flags));
}
