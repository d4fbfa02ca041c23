import { mkdirSync, readdirSync, statSync } from "node:fs";
import { readProject, templateFiles, type Template } from "@questloom/project";
import { UsageError } from "../errors";
import { installedPath } from "../installation";
import { diskStore } from "./disk-store";
import { isHiddenName } from "./paths";

/** Fills a new or empty folder from a template. */
export async function makeProject(folder: string, template: Template, title?: string): Promise<void> {
  const existing = statSync(folder, { throwIfNoEntry: false });
  // A fresh clone of an empty repository is a fine place for a project.
  if (existing && (!existing.isDirectory() || !readdirSync(folder).every(isHiddenName))) {
    throw new UsageError(`${folder} already exists and is not an empty folder. Nothing was changed.`);
  }
  const sample = await readProject(diskStore(installedPath("assets")));
  const files = await templateFiles(template, sample, title);
  mkdirSync(folder, { recursive: true });
  const result = await diskStore(folder).write(
    [...files].map(([path, bytes]) => ({ path, bytes, over: null })),
  );
  if (!result.ok)
    throw new UsageError(`${folder} already holds ${result.conflicts[0]}. Nothing was changed.`);
}
