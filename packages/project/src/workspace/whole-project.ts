import type { Changes, Project } from "../documents/doc";
import type { FileStore } from "../file-store";
import { loadWithDependencies } from "./load";
import { Mirror } from "./mirror";
import { Saver } from "./save";
import type { ProjectFiles } from "./workspace";

async function readAll(store: FileStore): Promise<Mirror> {
  const mirror = await Mirror.open(store);
  await loadWithDependencies(mirror, [...mirror.project.keys()]);
  return mirror;
}

/** Reads a whole project once, for a command that neither watches nor edits it. */
export async function readProject(store: FileStore): Promise<ProjectFiles> {
  const mirror = await readAll(store);
  return { project: mirror.project, readAsset: (path) => mirror.readAsset(path) };
}

/**
 * Makes one set of changes to a project, for a command. `change` is given the whole project. The files that it
 * replaces go into the history.
 */
export async function changeProject(
  store: FileStore,
  change: (project: Project) => Changes | Promise<Changes>,
): Promise<void> {
  const mirror = await readAll(store);
  const changes = await change(mirror.project);
  for (const path of changes.keys()) {
    const replaced = mirror.project.get(path);
    if (replaced?.type === "broken")
      throw new Error(`${replaced.error.message}. Nothing was written, since this file would be replaced.`);
    mirror.dirty.add(path);
  }
  mirror.change(changes);
  await new Saver(mirror).save();
  if (mirror.dirty.size > 0)
    throw new Error("Another program changed the project meanwhile. Nothing was written.");
}
