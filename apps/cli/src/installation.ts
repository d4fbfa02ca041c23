import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { PLAYER_FILES } from "@questloom/project";

function findRoot(folder: string): string {
  if (existsSync(join(folder, "bin", "questloom.js")) || dirname(folder) === folder) return folder;
  return findRoot(dirname(folder));
}

/** A path in Questloom's own installation, whether this code runs from its source or from its build. */
export const installedPath = (path: string): string =>
  join(findRoot(dirname(fileURLToPath(import.meta.url))), path);

/** The files of the page that a web export is made of. */
export function readBuiltPlayer(): Map<string, Uint8Array> {
  const folder = installedPath("apps/player/dist");
  if (!existsSync(join(folder, "index.html")))
    throw new Error("The player is not built. Run “npm run build”.");
  return new Map(PLAYER_FILES.map((path) => [path, readFileSync(join(folder, path))]));
}
