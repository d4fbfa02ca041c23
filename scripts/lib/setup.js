import { statSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "./run.js";

const modified = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Installs the dependencies if the lock file is newer than they are, then builds what changed. */
export function installAndBuild() {
  if (modified("node_modules/.package-lock.json") < modified("package-lock.json")) {
    run("npm", ["ci", "--include=dev"]);
  }
  run("npm", ["run", "build"]);
}
