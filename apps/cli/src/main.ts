import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { version } from "../../../package.json";
import { codeOf, describeError, UsageError } from "./errors";
import { addImportCommand } from "./import-command";
import { addStoryCommands } from "./story/commands";
import { printable } from "./terminal";
import { addTiledCommands } from "./tiled/commands";
import { addVerifyCommand } from "./verify/commands";

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("A port is a number from 0 to 65535.");
}

// Each command's code is loaded only when it runs, so that all of them start quickly.
const program = new Command("questloom")
  .description("Design, play-test and export 2D top-down RPGs.")
  .version(version)
  .showHelpAfterError("Add --help to see how to call it.")
  .exitOverride();

type ServeOptions = { port?: number; open: boolean };
const serve = async (dir: string | undefined, options: ServeOptions): Promise<void> =>
  (await import("./commands/serve")).serve(dir, options);
const serverCommand = (name: string): Command =>
  program
    .command(name)
    .option("--port <number>", "the port to use; 0 takes any free one", parsePort)
    .option("--no-open", "do not open a browser");

serverCommand("start")
  .description("serve the editor on its welcome screen, and print its address")
  .action((options: ServeOptions) => serve(undefined, options));

serverCommand("edit")
  .description("serve the editor on a project, and print its address")
  .argument("[dir]", "a project, or any folder of Tiled maps", ".")
  .action(serve);

program
  .command("new")
  .description("make a project")
  .argument("<dir>", "a new or empty folder")
  .addOption(
    new Option("--template <name>", "what to start from").choices(["blank", "sample"]).default("blank"),
  )
  .action(async (dir: string, options: { template: "blank" | "sample" }) =>
    (await import("./commands/new")).newProject(dir, options),
  );

program
  .command("check")
  .description("list what is wrong or suspect in a project")
  .argument("<dir>", "the project")
  .option("--json", "print the problems as JSON")
  .option("--repair-ids", "first give a new id to each map object that repeats another's")
  .action(async (dir: string, options: { json?: boolean; repairIds?: boolean }) =>
    (await import("./commands/check")).check(dir, options),
  );

program
  .command("export")
  .description("make a content bundle, a game for the web, or files for a libGDX game")
  .argument("<dir>", "the project")
  .addOption(
    new Option("--to <target>", "what to make").choices(["bundle", "web", "libgdx"]).makeOptionMandatory(),
  )
  .requiredOption("--out <path>", "a folder, a .zip, or for a web game a single .html file")
  .action(async (dir: string, { to, ...options }: { to: "bundle" | "web" | "libgdx"; out: string }) =>
    to === "libgdx"
      ? (await import("./libgdx/export")).exportToLibgdx(dir, options.out)
      : (await import("./commands/export")).exportGame(dir, { to, ...options }),
  );

program
  .command("replay")
  .description("run a recorded play through the rules")
  .argument("<dir>", "the project")
  .argument("<file>", "the replay")
  .option("--json", "print the result as JSON")
  .action(async (dir: string, file: string, options: { json?: boolean }) =>
    (await import("./commands/replay")).replay(dir, file, options),
  );

addImportCommand(program);

addStoryCommands(program);

addTiledCommands(program);
addVerifyCommand(program);

// Output piped into a program that has seen enough, such as `head`, is no failure.
process.stdout.on("error", (error) => process.exit(codeOf(error) === "EPIPE" ? process.exitCode : 1));

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else {
    console.error(`error: ${printable(describeError(error))}`);
    process.exitCode = error instanceof UsageError ? 2 : 1;
  }
}
