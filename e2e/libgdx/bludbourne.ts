import { contentOf, importLibgdx, readLibgdxGame } from "@questloom/project";
import { diskStore } from "../../apps/cli/src/disk/disk-store";
import { dataPath } from "../support/data";

/** The book's game, imported in memory. Call it only where `hasData("bludbourne")`. */
export async function importBludbourne(hints = {}) {
  const result = await importLibgdx(await readLibgdxGame(diskStore(dataPath("bludbourne"))), hints);
  return { ...result, project: result.changes, content: contentOf(result.changes) };
}
