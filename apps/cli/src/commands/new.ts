import { mkdirSync, readdirSync, statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { readProject, templateFiles } from "@questloom/project";
import { diskStore } from "../disk/disk-store";
import { UsageError } from "../errors";
import { installedPath } from "../installation";

/** `my-first_game` gives "My first game". */
function titleFor(folder: string): string {
  const words = basename(resolve(folder)).replace(/[-_]+/g, " ").trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export async function newProject(
  folder: string,
  { template }: { template: "blank" | "sample" },
): Promise<void> {
  const existing = statSync(folder, { throwIfNoEntry: false });
  // A fresh clone of an empty repository is a fine place for a project.
  if (existing && (!existing.isDirectory() || readdirSync(folder).some((name) => !name.startsWith(".")))) {
    throw new UsageError(`${folder} already exists and is not an empty folder. Nothing was changed.`);
  }
  const sample = await readProject(diskStore(installedPath("assets")));
  const files = await templateFiles(template, sample, titleFor(folder));
  mkdirSync(folder, { recursive: true });
  const result = await diskStore(folder).write(
    [...files].map(([path, bytes]) => ({ path, bytes, over: null })),
  );
  if (!result.ok)
    throw new UsageError(`${folder} already holds ${result.conflicts[0]}. Nothing was changed.`);
  const quoted = /^[\w./-]+$/.test(folder) ? folder : JSON.stringify(folder);
  console.log(`Made a ${template} project in ${folder}. Open it with:\n\n  questloom edit ${quoted}`);
}
