import { Command, Option } from "commander";
import { version } from "../../../package.json";
import { parseAssignment, parseChoices, parsePath, parsePort, parseStates } from "./arguments";
import type { VerifyFlags } from "./verify/verify";
import type { TalkOptions } from "./story/talk";

function addServerCommands(program: Command): void {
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
    .argument("[dir]", "a project, or any folder of Tiled maps", parsePath, ".")
    .action(serve);
}

function addProjectCommands(program: Command): void {
  program
    .command("new")
    .description("make a project")
    .argument("<dir>", "a new or empty folder", parsePath)
    .addOption(
      new Option("--template <name>", "what to start from").choices(["blank", "sample"]).default("blank"),
    )
    .action(async (dir: string, options: { template: "blank" | "sample" }) =>
      (await import("./commands/new")).newProject(dir, options),
    );

  program
    .command("check")
    .description("list what is wrong or suspect in a project")
    .argument("<dir>", "the project", parsePath)
    .option("--json", "print the problems as JSON")
    .option("--repair-ids", "first give a new id to each map object that repeats another's")
    .action(async (dir: string, options: { json?: boolean; repairIds?: boolean }) =>
      (await import("./commands/check")).check(dir, options),
    );

  program
    .command("export")
    .description("make a content bundle, a game for the web, or files for a libGDX game")
    .argument("<dir>", "the project", parsePath)
    .addOption(
      new Option("--to <target>", "what to make").choices(["bundle", "web", "libgdx"]).makeOptionMandatory(),
    )
    .requiredOption("--out <path>", "a folder, a .zip, or for a web game a single .html file", parsePath)
    .action(async (dir: string, { to, ...options }: { to: "bundle" | "web" | "libgdx"; out: string }) =>
      to === "libgdx"
        ? (await import("./libgdx/export")).exportToLibgdx(dir, options.out)
        : (await import("./commands/export")).exportGame(dir, { to, ...options }),
    );

  program
    .command("import")
    .description("bring a libGDX game or a Yarn Spinner script into a project")
    .argument("<source>", "a libGDX game's assets folder, or a .yarn file", parsePath)
    .argument("<dir>", "the project; it is made if it is not there", parsePath)
    .option("--hints <file>", "for a libGDX game: answers to what only its Java knows", parsePath)
    .action(async (source: string, dir: string, options: { hints?: string }) =>
      (await import("./commands/import")).importSource(source, dir, options),
    );
}

function addPlayCommands(program: Command): void {
  program
    .command("talk")
    .description("play a dialog in the terminal")
    .argument("<dir>", "the project", parsePath)
    .argument("<dialog>", "the dialog's id")
    .option("--choose <numbers>", "the choices to make, counting from 1: 1,2,1", parseChoices)
    .option("--set <name=value>", "set a variable first; may be repeated", parseAssignment)
    .option("--node <id>", "start at this node or section")
    .option("--language <code>", "play a translation")
    .option("--state <file>", "keep variables and visits in this file between runs", parsePath)
    .option("--json", "print what was said as JSON")
    .action(async (dir: string, dialog: string, options: TalkOptions) =>
      (await import("./story/talk")).talk(dir, dialog, options),
    );

  program
    .command("verify")
    .description("prove that each quest and the ending can be finished, and look for soft-locks")
    .argument("<dir>", "the project", parsePath)
    .option("--out <folder>", "write a replay of each walkthrough and each trap there", parsePath)
    .option("--max-states <number>", "the most states to search", parseStates)
    .option("--json", "print the verdicts as JSON")
    .action(async (dir: string, flags: VerifyFlags) =>
      (await import("./verify/verify")).verifyProject(dir, flags),
    );

  program
    .command("replay")
    .description("run a recorded play through the rules")
    .argument("<dir>", "the project", parsePath)
    .argument("<file>", "the replay", parsePath)
    .option("--json", "print the result as JSON")
    .action(async (dir: string, file: string, options: { json?: boolean }) =>
      (await import("./commands/replay")).replay(dir, file, options),
    );
}

function addTiledCommands(program: Command): void {
  program
    .command("convert")
    .description("convert a map, tileset or template between XML and JSON")
    .argument("<in>", "a .tmx, .tmj, .tsx, .tsj, .tx, .tj or .json file", parsePath)
    .argument("<out>", "the file to write; its extension gives the format", parsePath)
    .action(async (input: string, output: string) =>
      (await import("./tiled/convert")).convert(input, output),
    );

  program
    .command("render")
    .description("draw a map as a PNG image")
    .argument("<map>", "a .tmx or .tmj file", parsePath)
    .argument("<out.png>", "the image to write", parsePath)
    .option("--no-objects", "leave out the object layers")
    .action(async (map: string, output: string, options: { objects: boolean }) =>
      (await import("./tiled/render/render")).render(map, output, options),
    );

  program
    .command("automap")
    .description("apply Tiled's automapping rules to a map")
    .argument("<map>", "a .tmx or .tmj file", parsePath)
    .argument("<out>", "the map to write", parsePath)
    .option("--rules <file>", "a rules file or a rule map (default: rules.txt beside the map)", parsePath)
    .action(async (map: string, output: string, options: { rules?: string }) =>
      (await import("./tiled/automap")).automapFile(map, output, options),
    );
}

/** Every command, with its arguments and its help. A command's code is loaded only when it runs, so that all start quickly. */
export function createProgram(): Command {
  const program = new Command("questloom")
    .description("Design, play-test and export 2D top-down RPGs.")
    .version(version)
    .showHelpAfterError("Add --help to see how to call it.")
    .exitOverride();
  for (const add of [addServerCommands, addProjectCommands, addPlayCommands, addTiledCommands]) add(program);
  return program;
}
