import { statSync } from "node:fs";
import type { Command } from "commander";
import { UsageError } from "./errors";

export function addImportCommand(program: Command): void {
  program
    .command("import")
    .description("bring a libGDX game or a Yarn Spinner script into a project")
    .argument("<source>", "a libGDX game's assets folder, or a .yarn file")
    .argument("<dir>", "the project; it is made if it is not there")
    .option("--hints <file>", "for a libGDX game: answers to what only its Java knows")
    .action(async (source: string, dir: string, options: { hints?: string }) => {
      if (statSync(source, { throwIfNoEntry: false })?.isDirectory())
        return (await import("./libgdx/import")).importGame(source, dir, options);
      if (options.hints !== undefined)
        throw new UsageError(`${source}: --hints needs a libGDX game's folder.`);
      return (await import("./story/import")).importScript(source, dir);
    });
}
