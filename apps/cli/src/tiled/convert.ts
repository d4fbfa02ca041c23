import * as tiled from "@questloom/tiled";
import { UsageError } from "../errors";
import { showProgress } from "../terminal";
import { checkOutputName, fullPath, loadNamedFiles, readInput, writeOutput } from "./files";

export async function convert(input: string, output: string): Promise<void> {
  const bytes = readInput(input);
  const kind =
    tiled.tiledFileKind(input) ?? tiled.tiledFileKind(output) ?? tiled.tiledFileKind(input, bytes) ?? "map";
  checkOutputName(output, kind);

  async function through<Document extends tiled.TiledDocument>(
    read: (bytes: Uint8Array, path: string) => Promise<Document>,
    write: (document: Document, path: string) => Promise<Uint8Array>,
  ): Promise<void> {
    showProgress("Reading", 0);
    const document = await read(bytes, input).finally(showProgress);
    await loadNamedFiles(document, fullPath(input));
    showProgress("Writing", 0.5);
    const written = await write(
      tiled.rebasePaths(document, fullPath(input), fullPath(output)),
      output,
    ).finally(showProgress);
    writeOutput(output, [written]);
  }

  if (kind === "map") await through(tiled.readMap, tiled.writeMap);
  else if (kind === "tileset") await through(tiled.readTileset, tiled.writeTileset);
  else if (kind === "template") await through(tiled.readTemplate, tiled.writeTemplate);
  else if (kind === "world") await through(tiled.readWorld, tiled.writeWorld);
  else throw new UsageError(`${input}: a Tiled project has only one format`);
}
