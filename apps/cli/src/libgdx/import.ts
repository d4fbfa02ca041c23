import fs from "node:fs";
import { resolve } from "node:path";
import {
  applyChanges,
  changeProject,
  checkProject,
  encodeDoc,
  HISTORY_FOLDER,
  importLibgdx,
  NOTE_HEADINGS,
  readLibgdxGame,
  readLibgdxHints,
  type Changes,
  type LibgdxImport,
} from "@questloom/project";
import { diskStore, type DiskStore } from "../disk/disk-store";
import { readInput } from "../disk/named-files";
import { isInside, realPath } from "../disk/paths";
import { UsageError } from "../errors";
import { describeProblem, printable, showProgress } from "../terminal";

/** Says how many files the changes would replace by something else, if any. */
async function describeReplaced(store: DiskStore, changes: Changes): Promise<string | undefined> {
  let count = 0;
  for (const [path, doc] of changes) {
    const [old] = await store.read([path]);
    if (old && doc && Buffer.compare(old.bytes, await encodeDoc(path, doc)) !== 0) count++;
  }
  return count > 0 ? `Files replaced: ${count}. Their earlier versions are in ${HISTORY_FOLDER}.` : undefined;
}

function reportOf({ counts, notes }: LibgdxImport): string[] {
  const parts = Object.entries(NOTE_HEADINGS).flatMap(([kind, heading]) => {
    const lines = notes.filter((note) => note.kind === kind).map(({ text }) => `  ${text}`);
    return lines.length > 0 ? ["", heading, ...lines] : [];
  });
  return ["Imported", ...counts.map(({ label, count }) => `  ${label}: ${count}`), ...parts];
}

export async function importGame(source: string, folder: string, options: { hints?: string }): Promise<void> {
  const hints = options.hints === undefined ? {} : readLibgdxHints(readInput(options.hints), options.hints);
  const assets = diskStore(source);
  const target = realPath(resolve(folder));
  if (isInside(assets.root, target) || isInside(target, assets.root))
    throw new UsageError(
      `${folder} and ${source} lie one inside the other. The source is never changed, so choose another folder.`,
    );

  showProgress("Reading the game");
  const game = await readLibgdxGame({ ...assets, name: assets.root }).finally(() => showProgress());
  const isNew = !fs.existsSync(folder);
  // Converted first, so that a folder with no game in it leaves no empty project behind.
  const converted = isNew ? await importLibgdx(game, hints) : undefined;
  if (isNew) fs.mkdirSync(folder, { recursive: true });
  const store = diskStore(folder);
  const lines: string[] = [];
  await changeProject(store, async (project) => {
    const result = converted ?? (await importLibgdx(game, hints, project));
    const replaced = await describeReplaced(store, result.changes);
    const problems = checkProject(applyChanges(project, result.changes));
    const errors = problems.filter(({ severity }) => severity === "error");
    lines.push(...reportOf(result), "", ...(replaced ? [replaced] : []), ...errors.map(describeProblem));
    lines.push(
      `The check finds errors: ${errors.length}, warnings: ${problems.length - errors.length}. To list them: questloom check ${folder}`,
    );
    return result.changes;
  });
  console.log(lines.map(printable).join("\n"));
}
