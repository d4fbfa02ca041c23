import {
  automap,
  FileError,
  loadAutomapRules,
  readMap,
  rebasePaths,
  resolvePath,
  writeMap,
} from "@questloom/tiled";
import { readInput, writeOutput } from "../disk/named-files";
import { warn } from "../terminal";
import { checkOutputName, fullPath, loadNamedFiles, readNamed, shortPath } from "./files";

export async function automapFile(input: string, output: string, options: { rules?: string }): Promise<void> {
  checkOutputName(output, "map");
  const path = fullPath(input);
  const map = await readMap(readInput(input), input);
  const rulesPath = options.rules === undefined ? resolvePath(path, "rules.txt") : fullPath(options.rules);
  const rules = await loadAutomapRules(rulesPath, { read: async (file) => readNamed(file) }).catch(
    (error: unknown) => {
      throw error instanceof FileError
        ? new FileError(shortPath(error.file), error.line, error.cause)
        : error;
    },
  );
  rules.warnings.forEach(warn);
  const result = automap(map, path, rules, { lookup: await loadNamedFiles(map, path) });
  writeOutput(output, [await writeMap(rebasePaths(result, path, fullPath(output)), output)]);
}
