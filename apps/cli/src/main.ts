import { CommanderError } from "commander";
import { codeOf, describeError, UsageError } from "./errors";
import { createProgram } from "./program";
import { printable } from "./terminal";

// Output piped into a program that has seen enough, such as `head`, is no failure.
process.stdout.on("error", (error) => process.exit(codeOf(error) === "EPIPE" ? process.exitCode : 1));

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else {
    console.error(`error: ${printable(describeError(error))}`);
    process.exitCode = error instanceof UsageError ? 2 : 1;
  }
}
