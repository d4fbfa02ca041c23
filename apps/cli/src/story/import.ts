import { mkdirSync, readFileSync, statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { createContent } from "@questloom/core";
import {
  changeProject,
  contentOf,
  importYarn,
  SETTINGS_PATH,
  settingsDoc,
  type YarnImport,
} from "@questloom/project";
import { diskStore } from "../disk/disk-store";
import { UsageError } from "../errors";
import { printable } from "../terminal";

const MAX_BYTES = 20_000_000;

function readScript(source: string): Uint8Array {
  const stats = statSync(source, { throwIfNoEntry: false });
  if (!stats) throw new UsageError(`${source}: there is no such file or folder.`);
  if (!stats.isFile() || !/\.yarn$/i.test(source))
    throw new UsageError(`${source}: only .yarn files and libGDX assets folders can be imported.`);
  if (stats.size > MAX_BYTES) throw new Error(`${source}: a script can have ${MAX_BYTES / 1e6} MB at most.`);
  return readFileSync(source);
}

export async function importScript(source: string, folder: string): Promise<void> {
  const bytes = readScript(source);
  let result: YarnImport | undefined;
  let replaced = false;
  if (!statSync(folder, { throwIfNoEntry: false })) {
    // Read first, so that a faulty script leaves no empty folder behind.
    result = importYarn(bytes, source);
    mkdirSync(folder, { recursive: true });
  }
  await changeProject(diskStore(folder), (project) => {
    const content = contentOf(project);
    result ??= importYarn(bytes, source, content);
    replaced = content.dialogs.has(result.id);
    const settings = settingsDoc({ ...createContent().settings, title: basename(resolve(folder)) });
    return project.has(SETTINGS_PATH)
      ? result.changes
      : new Map([...result.changes, [SETTINGS_PATH, settings]]);
  });
  if (!result) return;
  const { id, dialog, variables, warnings } = result;
  for (const { line, message } of warnings)
    console.error(printable(`warning: ${source}:${line}: ${message}`));
  const counts = `nodes: ${dialog.nodes.length}, variables: ${variables.size}`;
  console.log(printable(`${replaced ? "Replaced" : "Made"} the dialog ${id} in ${folder} (${counts}).`));
}
