import { existsSync } from "node:fs";
import { join, resolve } from "node:path";

export const repoRoot = resolve(import.meta.dirname, "../..");
const dataRoot = process.env.QUESTLOOM_TEST_DATA ?? resolve(repoRoot, "../shared/data");

/** A path in the folder of other people's games, which tests read in place. */
export const dataPath = (...parts: string[]) => join(dataRoot, ...parts);

/** Whether that folder holds `name`. Says so when it does not, since the caller then skips. */
export function hasData(name: string) {
  const found = existsSync(dataPath(name));
  if (!found) console.warn(`Skipping the tests that need ${dataPath(name)}: it is not there.`);
  return found;
}
