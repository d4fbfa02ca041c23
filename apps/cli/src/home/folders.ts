import fs from "node:fs";
import { homedir } from "node:os";
import { dirname, isAbsolute, join, sep } from "node:path";
import { SETTINGS_PATH, type FolderListing } from "@questloom/project";
import { isHiddenName, isInside, realPath } from "../disk/paths";
import { UsageError } from "../errors";

/** Maps are looked for this far down, in this many folders at most. */
const SEARCH = { depth: 3, folders: 300 };

export const isFolder = (path: string): boolean => fs.existsSync(path) && fs.statSync(path).isDirectory();

const isProject = (folder: string): boolean => fs.existsSync(join(folder, SETTINGS_PATH));

const entriesOf = (folder: string): fs.Dirent[] =>
  fs.readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !isHiddenName(name));

/**
 * The real path of a folder that a page has named. Hidden folders hold keys and programs' settings, so a page
 * may not lead into one, unless it is one that the `trusted` folder lies in anyway.
 */
export function folderNamed(typed: string, trusted: string): string {
  const path = typed.trim().replace(/^~(?=$|[\\/])/, homedir);
  if (!isAbsolute(path) || path.includes("\0"))
    throw new UsageError(`Give the folder's whole path, such as ${trusted}.`);
  const folder = realPath(path);
  let shared = realPath(trusted);
  while (!isInside(shared, folder) && dirname(shared) !== shared) shared = dirname(shared);
  if (folder.slice(shared.length).split(sep).some(isHiddenName))
    throw new UsageError(`${path} is a hidden folder. To open it, run “questloom edit” there.`);
  return folder;
}

/** Whether Tiled maps lie near the top of a folder. Those of a project inside it do not count. */
function hasMaps(root: string): boolean {
  const queue = [{ folder: root, depth: 1 }];
  for (const { folder, depth } of queue) {
    try {
      for (const entry of entriesOf(folder)) {
        if (entry.isFile() && /\.tm[xj]$/i.test(entry.name)) return true;
        const inner = join(folder, entry.name);
        if (entry.isDirectory() && depth < SEARCH.depth && queue.length < SEARCH.folders && !isProject(inner))
          queue.push({ folder: inner, depth: depth + 1 });
      }
    } catch {
      // A folder that may not be read hides nothing else.
    }
  }
  return false;
}

export function contentsOf(folder: string): FolderListing["holds"] {
  // Opening a folder serves all that is in it, and a stray map must not do that to everything the user has.
  if (isInside(folder, realPath(homedir()))) return "other";
  if (isProject(folder)) return "project";
  if (entriesOf(folder).length === 0) return "nothing";
  return hasMaps(folder) ? "maps" : "other";
}

/** Of the nearest folder to `path` that exists. */
export function listFolder(path: string): FolderListing {
  const parent = dirname(path) === path ? undefined : dirname(path);
  if (parent && !isFolder(path)) return listFolder(parent);
  const folders = entriesOf(path)
    .map(({ name }) => ({ name, path: join(path, name) }))
    .filter((each) => isFolder(each.path))
    .map((each) => ({ ...each, isProject: isProject(each.path) }))
    .sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
  return { path, parent, holds: contentsOf(path), folders };
}

/** `name` in `parent`, with a number after it if that is taken. */
export function freeFolder(parent: string, name: string): string {
  let folder = join(parent, name);
  for (let number = 2; fs.existsSync(folder); number++) folder = join(parent, `${name} ${number}`);
  return folder;
}
