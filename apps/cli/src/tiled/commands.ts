import type { Command } from "commander";

/** Adds the commands that work on Tiled's files. */
export function addTiledCommands(program: Command): void {
  program
    .command("convert")
    .description("convert a map, tileset or template between XML and JSON")
    .argument("<in>", "a .tmx, .tmj, .tsx, .tsj, .tx, .tj or .json file")
    .argument("<out>", "the file to write; its extension gives the format")
    .action(async (input: string, output: string) => (await import("./convert")).convert(input, output));

  program
    .command("render")
    .description("draw a map as a PNG image")
    .argument("<map>", "a .tmx or .tmj file")
    .argument("<out.png>", "the image to write")
    .option("--no-objects", "leave out the object layers")
    .action(async (map: string, output: string, options: { objects: boolean }) =>
      (await import("./render/render")).render(map, output, options),
    );

  program
    .command("automap")
    .description("apply Tiled's automapping rules to a map")
    .argument("<map>", "a .tmx or .tmj file")
    .argument("<out>", "the map to write")
    .option("--rules <file>", "a rules file or a rule map (default: rules.txt beside the map)")
    .action(async (map: string, output: string, options: { rules?: string }) =>
      (await import("./automap")).automapFile(map, output, options),
    );
}
