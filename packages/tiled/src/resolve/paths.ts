/** Paths use forward slashes. These functions also take backslashes, and never touch a disk. */

/** A URL, a Tiled resource (`:/…`) or a path from a root or a drive: it means the same from every folder. */
export const isAbsolutePath = (path: string): boolean => /^([a-z][a-z\d+.-]*:|:?[\\/])/i.test(path);

const isUrl = (path: string): boolean => /^[a-z][a-z\d+.-]+:/i.test(path);

/** Forward slashes, with no `.`, and `..` only at the start. */
export function normalizePath(path: string): string {
  if (isUrl(path)) return path;
  const root = /^[\\/]/.test(path) ? "/" : "";
  const parts: string[] = [];
  for (const part of path.split(/[\\/]/)) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "" && part !== "." && !(root && part === "..")) parts.push(part);
  }
  return root + parts.join("/");
}

const lastSlash = (path: string): number => Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\"));

/** `maps/town.tmx` gives `maps`, and `town.tmx` an empty string. */
export const dirName = (path: string): string => path.slice(0, Math.max(0, lastSlash(path)));

/** `maps/town.tmx` gives `town.tmx`. */
export const baseName = (path: string): string => path.slice(lastSlash(path) + 1);

/** In lower case and with its dot: `.tmx`. */
export const extensionOf = (path: string): string => /\.[^.]*$/.exec(baseName(path))?.[0].toLowerCase() ?? "";

/** The path that `reference` means when the file `from` names it. */
export function resolvePath(from: string, reference: string): string {
  return normalizePath(
    isAbsolutePath(reference) ? reference : from.slice(0, lastSlash(from) + 1) + reference,
  );
}

/** How the file `from` should name `target`. */
export function relativePath(from: string, target: string): string {
  const folders = normalizePath(from).split("/").slice(0, -1);
  const parts = normalizePath(target).split("/");
  if (isAbsolutePath(target) && folders[0] !== parts[0]) return normalizePath(target);
  let shared = 0;
  while (shared < folders.length && folders[shared] === parts[shared]) shared++;
  return [...folders.slice(shared).map(() => ".."), ...parts.slice(shared)].join("/") || ".";
}

const fold = (path: string): string => normalizePath(path).normalize("NFC").toLowerCase();

/** Gives a function that finds a path among `files`: as it is, or else despite backslashes and letter case. */
export function pathFinder(files: Iterable<string>): (path: string) => string | undefined {
  const exact = new Set(files);
  const folded = new Map(
    [...exact]
      .sort()
      .reverse()
      .map((file) => [fold(file), file]),
  );
  return (path) => (exact.has(normalizePath(path)) ? normalizePath(path) : folded.get(fold(path)));
}
