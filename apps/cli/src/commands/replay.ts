import { readReplay, runReplay } from "@questloom/core";
import { contentOf, readProject } from "@questloom/project";
import { decodeText, FileError } from "@questloom/tiled";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { diskStore } from "../disk/disk-store";
import { printable } from "../terminal";

/** `file` is looked for as given, and then inside the project. A divergence is exit 1, as a failed test. */
export async function replay(folder: string, file: string, { json }: { json?: boolean }): Promise<void> {
  const store = diskStore(folder);
  const path = [file, join(folder, file)].find(existsSync) ?? file;
  const recorded = readReplay(decodeText(readFileSync(path), file).text, file);
  const content = contentOf((await readProject(store)).project);
  let result;
  try {
    result = runReplay(content, recorded);
  } catch (error) {
    throw new FileError(
      file,
      undefined,
      `the rules cannot play its state or inputs (${(error as Error).message})`,
    );
  }
  const { ticks, hash, completedQuests, divergence } = result;
  if (divergence) process.exitCode = 1;
  if (json)
    return console.log(
      JSON.stringify(
        { ticks, hash, completedQuests, diverged: divergence !== undefined, divergence },
        null,
        2,
      ),
    );
  console.log(
    printable(
      `${ticks} ticks, ending in state ${hash}. Quests completed: ${completedQuests.join(", ") || "none"}.`,
    ),
  );
  console.log(printable(divergence?.message ?? "It played as it was recorded."));
}
