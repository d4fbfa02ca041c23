/** As on disk, hidden names and installed packages are no part of a project. */
export const isProjectPath = (path: string): boolean =>
  path
    .split("/")
    .every((name) => name !== "" && !name.startsWith(".") && name.toLowerCase() !== "node_modules");

/** As many as the local server lists. */
export const MAX_FILES = 100_000;
