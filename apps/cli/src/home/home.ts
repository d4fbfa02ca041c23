import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import {
  contentOf,
  memoryStore,
  nameProblem,
  readProject,
  SETTINGS_PATH,
  type ServerHome,
} from "@questloom/project";
import { diskStore, idOfFolder, type DiskStore } from "../disk/disk-store";
import { makeProject } from "../disk/make-project";
import { UsageError } from "../errors";
import { contentsOf, folderNamed, freeFolder, isFolder, listFolder } from "./folders";
import type { Places } from "./places";
import { recentList } from "./recent";

const SAMPLE_FOLDER = "Sample game";

/** A user's projects, as the welcome screen lists, opens and makes them. */
export interface Home extends ServerHome {
  /** Where new projects go, unless the user says otherwise. */
  readonly usualParent: string;
  /** Counts a project as opened, and gives its id. */
  enter(store: DiskStore): string;
  /** Only a project that the user has opened has a store: in this run, or lately. */
  storeOf(id: string): DiskStore | undefined;
}

async function titleOf(folder: string): Promise<string> {
  try {
    const store = memoryStore({ [SETTINGS_PATH]: readFileSync(join(folder, SETTINGS_PATH)) });
    const { project } = await readProject(store);
    if (project.get(SETTINGS_PATH)?.type !== "broken") return contentOf(project).settings.title;
  } catch {
    // A folder of maps has no settings yet.
  }
  return basename(folder);
}

/** The title, less what no folder's name may hold. */
function folderNameFor(title: string): string {
  const name = title
    .replace(/[<>:"/\\|?*\p{Cc}\s]+/gu, " ")
    .slice(0, 60)
    .replace(/^[.@ ]+|[. ]+$/g, "");
  return nameProblem(name) ? "My game" : name;
}

export function createHome(places: Places): Home {
  const recent = recentList(places.config);
  const stores = new Map<string, DiskStore>();
  const named = (path: string): string => folderNamed(path, places.projects);
  const recentFolder = (id: string): string | undefined =>
    recent.read().find(({ folder }) => idOfFolder(folder) === id)?.folder;

  function enter(store: DiskStore): string {
    const id = idOfFolder(store.root);
    if (!stores.has(id)) stores.set(id, store);
    recent.add(store.root);
    return id;
  }

  return {
    enter,
    storeOf(id) {
      const folder = stores.has(id) ? undefined : recentFolder(id);
      const store = folder !== undefined && isFolder(folder) ? diskStore(folder) : undefined;
      // A link may have taken the folder's place since it was listed.
      if (store && store.root === folder) enter(store);
      return stores.get(id);
    },
    recent: () =>
      Promise.all(
        recent
          .read()
          .filter(({ folder }) => isFolder(folder))
          .map(async ({ folder, openedAt }) => ({
            id: idOfFolder(folder),
            title: await titleOf(folder),
            folder,
            openedAt,
          })),
      ),
    usualParent: places.projects,
    browse: async (path) => listFolder(named(path)),
    async open(path) {
      if (recentFolder(idOfFolder(path)) === path) return enter(diskStore(path));
      const folder = named(path);
      if (!isFolder(folder)) throw new UsageError(`There is no folder ${folder}.`);
      const holds = contentsOf(folder);
      if (holds === "other")
        throw new UsageError(`${folder} is not a project or a folder of Tiled maps, and is not empty.`);
      if (holds === "nothing") await makeProject(folder, "blank", basename(folder));
      return enter(diskStore(folder));
    },
    async openSample() {
      const folder = join(places.projects, SAMPLE_FOLDER);
      if (!existsSync(join(folder, SETTINGS_PATH))) await makeProject(folder, "sample");
      return enter(diskStore(folder));
    },
    async create({ template, title, parent }) {
      const folder = freeFolder(named(parent), folderNameFor(title));
      await makeProject(folder, template, title);
      return enter(diskStore(folder));
    },
    async forget(id) {
      const folder = recentFolder(id);
      if (folder !== undefined) recent.remove(folder);
    },
  };
}
