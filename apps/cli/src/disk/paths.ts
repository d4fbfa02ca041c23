import { lstatSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { HISTORY_FOLDER, OWN_FOLDER } from "@questloom/project";

export class ForbiddenPath extends Error {
  constructor(path: string) {
    super(`${JSON.stringify(path)} is not a file of this project.`);
  }
}

/** Version control, other tools' settings and installed packages: writing there could run code. */
export const isHiddenName = (name: string): boolean =>
  name.startsWith(".") || name.toLowerCase() === "node_modules";

const OWN_FILES = new RegExp(`^\\${OWN_FOLDER}/(schemas|history)/`);
// Windows reads these as a stream, a device, a short name, or another name than the one written.
const WINDOWS_ALIAS = /[:]|~\d|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

function isAllowed(path: string): boolean {
  const names = path === `${HISTORY_FOLDER}/.gitignore` ? [] : path.replace(OWN_FILES, "").split("/");
  const isAlias = (name: string): boolean => process.platform === "win32" && WINDOWS_ALIAS.test(name);
  return names.every((name) => name !== "" && !isHiddenName(name) && !/[\\\0]/.test(name) && !isAlias(name));
}

/** With every link followed, as far as the path exists. Throws for a link that leads nowhere. */
export function realPath(file: string): string {
  try {
    return realpathSync.native(file);
  } catch (error) {
    const parent = dirname(file);
    if (parent === file || lstatSync(file, { throwIfNoEntry: false })) throw error;
    return join(realPath(parent), basename(file));
  }
}

export function isInside(folder: string, file: string): boolean {
  const path = relative(folder, file);
  return path !== ".." && !path.startsWith(`..${sep}`) && !isAbsolute(path);
}

export const projectPath = (root: string, file: string): string => relative(root, file).split(sep).join("/");

/** Where a project's path really is, or undefined if that is outside `root` (itself a real path) or hidden. */
export function locate(root: string, path: string): string | undefined {
  if (!isAllowed(path)) return undefined;
  try {
    const file = realPath(join(root, path));
    return isInside(root, file) && isAllowed(projectPath(root, file)) ? file : undefined;
  } catch {
    return undefined;
  }
}

export function locateOrThrow(root: string, path: string): string {
  const file = locate(root, path);
  if (file === undefined) throw new ForbiddenPath(path);
  return file;
}

/** Undefined unless it is a regular file. Listing a project reads no file's content. */
export function describeFile(file: string): { version: string; size: number } | undefined {
  const stats = statSync(file, { bigint: true, throwIfNoEntry: false });
  if (!stats?.isFile()) return undefined;
  const version = [stats.ino, stats.size, stats.mtimeNs, stats.ctimeNs].map((part) => part.toString(36));
  return { version: version.join("-"), size: Number(stats.size) };
}
