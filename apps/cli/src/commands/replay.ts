import { readReplay, runReplay } from "@questloom/core";
import { contentOf, faultsOf, readProject } from "@questloom/project";
import { decodeText } from "@questloom/tiled";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { diskStore } from "../disk/disk-store";
import { readInput } from "../disk/named-files";
import { printable, warn } from "../terminal";

/** `file` is looked for as given, and then inside the project. A divergence is exit 1, as a failed test. */
export async function replay(folder: string, file: string, { json }: { json?: boolean }): Promise<void> {
  const store = diskStore(folder);
  const path = [file, join(folder, file)].find(existsSync) ?? file;
  const recorded = readReplay(decodeText(readInput(path), file).text, file);
  const { project } = await readProject(store);
  for (const { message } of faultsOf(project)) warn(message);
  const { ticks, hash, completedQuests, divergence } = runReplay(contentOf(project), recorded);
  if (divergence) process.exitCode = 1;
  const result = { ticks, hash, completedQuests, diverged: divergence !== undefined, divergence };
  if (json) return console.log(JSON.stringify(result, null, 2));
  const quests = completedQuests.join(", ") || "none";
  console.log(printable(`${ticks} ticks, ending in state ${hash}. Quests completed: ${quests}.`));
  console.log(printable(divergence?.message ?? "It played as it was recorded."));
}
