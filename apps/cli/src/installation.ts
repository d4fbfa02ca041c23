import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { diskStore } from "./disk/disk-store";

function findRoot(folder: string): string {
  if (existsSync(join(folder, "bin", "questloom.js")) || dirname(folder) === folder) return folder;
  return findRoot(dirname(folder));
}

/** A path in Questloom's own installation, whether this code runs from its source or from its build. */
export const installedPath = (path: string): string =>
  join(findRoot(dirname(fileURLToPath(import.meta.url))), path);

/** The files of the page that a web export is made of. */
export async function readBuiltPlayer(): Promise<Map<string, Uint8Array>> {
  const folder = installedPath("apps/player/dist");
  if (!existsSync(join(folder, "index.html")))
    throw new Error("The player is not built. Run “npm run build”.");
  const store = diskStore(folder);
  const paths = (await store.list()).map(({ path }) => path);
  const files = await store.read(paths);
  return new Map(paths.map((path, index) => [path, files[index]?.bytes ?? new Uint8Array()]));
}
