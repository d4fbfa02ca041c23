import { memoryStore, readProject, templateFiles, zipFiles, type FileStore } from "@questloom/project";
import { slugOf } from "../store";
import { download } from "../ui";
import { browserStore, storedFiles } from "./browser-store";
import { database, filesOf, type KnownProject } from "./database";
import { folderStore } from "./folder-store";
import { readProjectZip } from "./project-zip";
import { fetchSiteFile } from "./site";

const WRITABLE = { mode: "readwrite" } as const;

// The parts of the File System Access API that only some browsers have, and TypeScript therefore lacks.
declare global {
  interface Window {
    showDirectoryPicker?(options: typeof WRITABLE): Promise<FileSystemDirectoryHandle>;
  }
  interface FileSystemHandle {
    queryPermission(options: typeof WRITABLE): Promise<PermissionState>;
    requestPermission(options: typeof WRITABLE): Promise<PermissionState>;
  }
}

/** Under this key a tab keeps the id of its project, to open it again after a reload. */
const OPEN_KEY = "questloom.open";

export const storeOf = (project: KnownProject): FileStore =>
  project.folder ? folderStore(project.folder) : browserStore(project);

/** The one opened last comes first. */
export const recentProjects = async (): Promise<KnownProject[]> =>
  (await (await database()).getAll("projects")).sort((a, b) => b.openedAt - a.openedAt);

/** The project that this tab had open, if it can be opened without asking. */
export async function projectOfTab(): Promise<KnownProject | undefined> {
  const project = await (await database()).get("projects", sessionStorage.getItem(OPEN_KEY) ?? "");
  const isAllowed = !project?.folder || (await project.folder.queryPermission(WRITABLE)) === "granted";
  return isAllowed ? project : undefined;
}

/** Makes it this tab's project. For a folder, the browser may first ask the user. */
export async function enter(project: KnownProject): Promise<void> {
  if (project.folder && (await project.folder.requestPermission(WRITABLE)) !== "granted")
    throw new Error(`The browser did not let Questloom use the folder ${project.name}.`);
  await (await database()).put("projects", { ...project, openedAt: Date.now() });
  sessionStorage.setItem(OPEN_KEY, project.id);
}

/** Back to the welcome screen. A fresh page is the one sure way to drop all that features hold of a project. */
export function leave(): void {
  sessionStorage.removeItem(OPEN_KEY);
  history.replaceState(null, "", location.pathname);
  location.reload();
}

async function fill(project: KnownProject, files: ReadonlyMap<string, Uint8Array>): Promise<KnownProject> {
  await storeOf(project).write([...files].map(([path, bytes]) => ({ path, bytes, over: null })));
  return project;
}

/** A number follows the name if another project has it. */
async function newRecord(wanted: string): Promise<KnownProject> {
  const taken = new Set((await recentProjects()).map(({ name }) => name));
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted} ${number}`;
  // Asks the browser not to clear the storage when the disk runs low. It may refuse.
  void navigator.storage.persist?.();
  return { id: crypto.randomUUID(), name, openedAt: Date.now() };
}

async function template(kind: "blank" | "sample", title: string): Promise<Map<string, Uint8Array>> {
  const sample = readProjectZip(await fetchSiteFile("sample.zip"), "sample.zip");
  return templateFiles(kind, await readProject(memoryStore(Object.fromEntries(sample))), title);
}

export const createProject = async (kind: "blank" | "sample", name: string): Promise<KnownProject> =>
  fill(await newRecord(name), await template(kind, name));

export async function importZip(file: File): Promise<KnownProject> {
  const files = readProjectZip(new Uint8Array(await file.arrayBuffer()), file.name);
  return fill(await newRecord(file.name.replace(/\.zip$/i, "")), files);
}

/** Undefined if the user cancels. An empty folder gets a blank project. */
export async function chooseFolder(): Promise<KnownProject | undefined> {
  const folder = await window.showDirectoryPicker?.(WRITABLE).catch((error: Error) => {
    if (error.name !== "AbortError") throw error;
  });
  if (!folder) return undefined;
  let id: string = crypto.randomUUID();
  for (const known of await recentProjects()) if (await known.folder?.isSameEntry(folder)) ({ id } = known);
  const project = { id, name: folder.name, openedAt: Date.now(), folder };
  const isEmpty = (await storeOf(project).list()).length === 0;
  return isEmpty ? fill(project, await template("blank", folder.name)) : project;
}

/** Deletes a project from the browser's storage. A folder is only taken off the list. */
export async function forget({ id }: KnownProject): Promise<void> {
  const change = (await database()).transaction(["projects", "files"], "readwrite");
  await Promise.all([
    change.objectStore("projects").delete(id),
    change.objectStore("files").delete(filesOf(id)),
    change.done,
  ]);
}

/** `newer` stands in for the stored files of the same paths. */
export async function downloadZip(
  { id, name }: KnownProject,
  newer: [string, Uint8Array][] = [],
): Promise<void> {
  download(`${slugOf(name) || "project"}.zip`, zipFiles(new Map([...(await storedFiles(id)), ...newer])));
}
