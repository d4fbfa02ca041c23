import { existsSync, mkdirSync } from "node:fs";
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
import { readInput } from "../disk/named-files";
import { UsageError } from "../errors";
import { printable, warn } from "../terminal";

const MAX_MEGABYTES = 20;

function readScript(source: string): Uint8Array {
  if (/\.yarn$/i.test(source)) return readInput(source, MAX_MEGABYTES);
  const cause = existsSync(source)
    ? "only .yarn files and libGDX assets folders can be imported"
    : "there is no such file or folder";
  throw new UsageError(`${source}: ${cause}.`);
}

export async function importScript(source: string, folder: string): Promise<void> {
  const bytes = readScript(source);
  let result: YarnImport | undefined;
  let replaced = false;
  if (!existsSync(folder)) {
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
  for (const { line, message } of warnings) warn(`${source}:${line}: ${message}`);
  const counts = `nodes: ${dialog.nodes.length}, variables: ${variables.size}`;
  console.log(printable(`${replaced ? "Replaced" : "Made"} the dialog ${id} in ${folder} (${counts}).`));
}
