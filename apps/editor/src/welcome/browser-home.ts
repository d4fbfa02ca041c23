import {
  memoryStore,
  readProject,
  templateFiles,
  zipFiles,
  type FileStore,
  type Template,
} from "@questloom/project";
import { slugOf } from "../store";
import { chooseFile, download } from "../ui";
import { browserStore, storedFiles } from "../storage/browser-store";
import { database, keysOf, type KnownProject } from "../storage/database";
import { folderStore } from "../storage/folder-store";
import type { Home, OpenProject } from "./home";
import { readProjectZip } from "./project-zip";
import { fetchSiteFile } from "./site";

const SAMPLE_NAME = "Sample game";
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

const storeOf = (project: KnownProject): FileStore =>
  project.folder ? folderStore(project.id, project.folder) : browserStore(project);

const recentProjects = async (): Promise<KnownProject[]> =>
  (await (await database()).getAll("projects")).sort((a, b) => b.openedAt - a.openedAt);

const opened = (project: KnownProject): OpenProject => ({
  id: project.id,
  connect: () => storeOf(project),
  download: project.folder ? undefined : (newer) => downloadZip(project, newer),
});

/** For a folder, the browser may first ask the user. */
async function enter(project: KnownProject): Promise<OpenProject> {
  if (project.folder && (await project.folder.requestPermission(WRITABLE)) !== "granted")
    throw new Error(`The browser did not let Questloom use the folder ${project.name}.`);
  await (await database()).put("projects", { ...project, openedAt: Date.now() });
  return opened(project);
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

async function template(kind: Template, title?: string): Promise<Map<string, Uint8Array>> {
  const sample = readProjectZip(await fetchSiteFile("sample.zip"), "sample.zip");
  return templateFiles(kind, await readProject(memoryStore(Object.fromEntries(sample))), title);
}

const createProject = async (kind: Template, name: string): Promise<KnownProject> =>
  fill(await newRecord(name), await template(kind, name));

async function importZip(file: File): Promise<KnownProject> {
  const files = readProjectZip(new Uint8Array(await file.arrayBuffer()), file.name);
  return fill(await newRecord(file.name.replace(/\.zip$/i, "")), files);
}

/** Undefined if the user cancels. An empty folder gets a blank project. */
async function chooseFolder(): Promise<KnownProject | undefined> {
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
async function forget({ id }: KnownProject): Promise<void> {
  const change = (await database()).transaction(["projects", "files", "drafts"], "readwrite");
  await Promise.all([
    change.objectStore("projects").delete(id),
    change.objectStore("files").delete(keysOf(id)),
    change.objectStore("drafts").delete(keysOf(id)),
    change.done,
  ]);
}

async function downloadZip({ id, name }: KnownProject, newer: [string, Uint8Array][] = []): Promise<void> {
  download(`${slugOf(name) || "project"}.zip`, zipFiles(new Map([...(await storedFiles(id)), ...newer])));
}

/** Projects with no server behind them: in the browser's storage, or in a folder that it has been given. */
export const browserHome: Home = {
  async addressed(id) {
    const project = await (await database()).get("projects", id ?? "");
    const isAllowed = !project?.folder || (await project.folder.queryPermission(WRITABLE)) === "granted";
    return project && isAllowed ? opened(project) : undefined;
  },
  recent: async () =>
    (await recentProjects()).map((project) => ({
      id: project.id,
      title: project.name,
      place: project.folder ? "A folder on this computer" : "In this browser",
      openedAt: project.openedAt,
      open: () => enter(project),
      forget: () => forget(project),
      download: opened(project).download,
    })),
  async sample() {
    const kept = (await recentProjects()).find(({ name, folder }) => name === SAMPLE_NAME && !folder);
    return enter(kept ?? (await fill(await newRecord(SAMPLE_NAME), await template("sample"))));
  },
  create: async ({ template, title }) => enter(await createProject(template, title)),
  chooseFolder:
    window.showDirectoryPicker && (() => chooseFolder().then((project) => project && enter(project))),
  async chooseZip() {
    const file = await chooseFile(".zip");
    return file && enter(await importZip(file));
  },
};
