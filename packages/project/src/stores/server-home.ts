import type { FileStore } from "../file-store";
import type { Template } from "../templates/templates";
import { askServer } from "./server-request";
import { serverStore } from "./server-store";

interface RecentFolder {
  readonly id: string;
  readonly title: string;
  readonly folder: string;
  /** Milliseconds since 1970. */
  readonly openedAt: number;
}

/** What the folder chooser shows of one folder: never a file's name or content. */
export interface FolderListing {
  readonly path: string;
  /** Absent at the top of a disk. */
  readonly parent?: string;
  /** Only a folder that holds a project, maps or nothing can be opened. */
  readonly holds: "project" | "maps" | "nothing" | "other";
  readonly folders: readonly { readonly name: string; readonly path: string; readonly isProject: boolean }[];
}

export interface ProjectPlan {
  readonly template: Template;
  readonly title: string;
  /** The folder to make the project's own folder in. */
  readonly parent: string;
}

/** What the welcome screen asks of the local server. Whatever opens a project gives that project's id. */
export interface ServerHome {
  /** The one opened last comes first. */
  recent(): Promise<RecentFolder[]>;
  /** Of the nearest folder to `path` that exists. */
  browse(path: string): Promise<FolderListing>;
  /** An empty folder gets a blank project. */
  open(folder: string): Promise<string>;
  /** The user's copy of the sample game, made the first time. */
  openSample(): Promise<string>;
  create(plan: ProjectPlan): Promise<string>;
  /** Takes a project off the list of recent ones, and leaves its files alone. */
  forget(id: string): Promise<void>;
}

/** The projects of the local server that served this page, or of the one at `origin`. */
export function serverHome(origin = ""): ServerHome & { storeOf(id: string): FileStore } {
  async function call<T>(route: string, body: object = {}): Promise<T> {
    const init = { method: "POST", body: JSON.stringify(body) };
    return (await (await askServer(`${origin}/api/home/${route}`, init)).json()) as T;
  }
  return {
    recent: () => call("recent"),
    browse: (path) => call("browse", { path }),
    open: (folder) => call("open", { folder }),
    openSample: () => call("open-sample"),
    create: (plan) => call("create", plan),
    forget: (id) => call("forget", { id }),
    storeOf: (id) => serverStore(`${origin}/projects/${encodeURIComponent(id)}`),
  };
}
