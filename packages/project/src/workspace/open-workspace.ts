import type { Changes, Project } from "../documents/doc";
import type { FileStore } from "../file-store";
import { sameJson } from "../json/values";
import { withUsualPaths } from "../stores/usual-paths";
import { loadWithDependencies, nextBatch } from "./load";
import { Mirror } from "./mirror";
import { settleConflict, takeOutsideChanges } from "./outside";
import { Saver } from "./save";
import type { ProjectFiles, SaveStatus, Workspace, WorkspaceEvent } from "./workspace";

const SAVE_DELAY_MS = 200;
const RETRY_MS = 1000;
/** A save that would cost a frame waits for a pause in the editing, though no longer than this. */
const SLOW_SAVE = { pauseMs: 500, longestWaitMs: 5000 };
/** Long enough to gather the files of one `git checkout`, and to let the page draw between batches. */
const BREATH_MS = 20;

const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

class OpenWorkspace implements Workspace {
  status: SaveStatus = { state: "saved", conflicts: [] };
  private readonly saver: Saver;
  private readonly reported = new Map<string, string | null>();
  private readonly stopWatching: () => void;
  private timer?: ReturnType<typeof setTimeout>;
  private firstUnsavedAt = 0;
  private failure?: string;
  private loading?: Promise<void>;
  private closed = false;

  constructor(private readonly mirror: Mirror) {
    this.saver = new Saver(mirror);
    this.stopWatching = mirror.store.watch((path, version) => {
      if (this.reported.size === 0) setTimeout(() => void this.takeReports(), BREATH_MS);
      this.reported.set(path, version);
    });
    void this.whenLoaded();
  }

  get name(): string {
    return this.mirror.store.name;
  }

  get project(): Project {
    return this.mirror.project;
  }

  apply(changes: Changes): void {
    for (const path of changes.keys()) this.mirror.dirty.add(path);
    const { pauseMs, longestWaitMs } = SLOW_SAVE;
    const slow = [...changes.keys()].some((path) => this.saver.isSlow(path));
    if (!this.timer) this.firstUnsavedAt = Date.now();
    if (!this.timer || (slow && Date.now() - this.firstUnsavedAt < longestWaitMs)) {
      this.saveIn(slow ? pauseMs : SAVE_DELAY_MS);
    }
    this.mirror.change(changes);
    this.showStatus();
    if ([...changes.values()].some((doc) => doc?.type === "unread")) void this.whenLoaded();
  }

  load(paths: readonly string[]): Promise<void> {
    return this.mirror.exclusive(() => loadWithDependencies(this.mirror, paths));
  }

  whenLoaded(): Promise<void> {
    this.loading ??= this.loadRest().finally(() => (this.loading = undefined));
    return this.loading;
  }

  async flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    const saved = await this.attempt(async () => {
      await this.saver.save();
      // A write that was refused has shown which files are in conflict. The others can go now.
      if (!this.timer && this.hasUnsaved()) await this.saver.save();
    });
    if (!this.timer && this.hasUnsaved()) this.saveIn(saved ? SAVE_DELAY_MS : RETRY_MS);
  }

  readAsset(path: string): Promise<Uint8Array> {
    return this.mirror.readAsset(path);
  }

  async resolveConflict(path: string, keep: "mine" | "theirs"): Promise<void> {
    await this.mirror.exclusive(() => settleConflict(this.mirror, path, keep));
    await this.flush();
  }

  subscribe(listener: (event: WorkspaceEvent) => void): () => void {
    this.mirror.listeners.add(listener);
    return () => this.mirror.listeners.delete(listener);
  }

  close(): void {
    this.closed = true;
    clearTimeout(this.timer);
    this.stopWatching();
  }

  private hasUnsaved(): boolean {
    return [...this.mirror.dirty].some((path) => !this.mirror.conflicts.has(path));
  }

  private saveIn(ms: number): void {
    clearTimeout(this.timer);
    if (!this.closed) this.timer = setTimeout(() => void this.flush(), ms);
  }

  private async attempt(task: () => Promise<void>): Promise<boolean> {
    try {
      await this.mirror.exclusive(task);
      this.failure = undefined;
    } catch (error) {
      this.failure = error instanceof Error ? error.message : String(error);
    }
    const worked = this.failure === undefined;
    this.showStatus();
    return worked;
  }

  private showStatus(): void {
    const conflicts = [...this.mirror.conflicts];
    let status: SaveStatus = { state: this.hasUnsaved() ? "saving" : "saved", conflicts };
    if (conflicts.length > 0) status = { state: "conflict", conflicts };
    if (this.failure !== undefined && this.hasUnsaved())
      status = { state: "failed", message: this.failure, conflicts };
    if (sameJson(status, this.status)) return;
    this.status = status;
    this.mirror.emit({ type: "status" });
  }

  private async loadRest(): Promise<void> {
    while (!this.closed && nextBatch(this.mirror).length > 0) {
      await pause(0);
      await this.load(nextBatch(this.mirror)).catch(() => pause(RETRY_MS));
    }
  }

  private async takeReports(): Promise<void> {
    const reports = [...this.reported];
    this.reported.clear();
    const { mirror } = this;
    // Compared only once it is our turn: most reports are the echo of a save that is still under way.
    const take = async (): Promise<void> => {
      const news = reports.filter(([path, version]) => version !== (mirror.disk.get(path)?.version ?? null));
      if (news.length > 0)
        await takeOutsideChanges(
          mirror,
          news.map(([path]) => path),
        );
    };
    // If the store is out of reach, it reports everything again once it is back.
    await mirror.exclusive(take).catch(() => undefined);
    if (!this.timer && this.hasUnsaved()) this.saveIn(SAVE_DELAY_MS);
    this.showStatus();
  }
}

async function openMirror(files: FileStore): Promise<Mirror> {
  const store = withUsualPaths(files);
  return new Mirror(store, await store.list());
}

/** Resolves once the list of files and the small ones are read. Large maps and the rest follow. */
export async function openWorkspace(store: FileStore): Promise<Workspace> {
  const mirror = await openMirror(store);
  await loadWithDependencies(mirror, nextBatch(mirror, true));
  return new OpenWorkspace(mirror);
}

/** Reads a whole project once, for a command that neither watches nor edits it. */
export async function readProject(store: FileStore): Promise<ProjectFiles> {
  const mirror = await openMirror(store);
  await loadWithDependencies(mirror, [...mirror.project.keys()]);
  return { project: mirror.project, readAsset: (path) => mirror.readAsset(path) };
}

/** Makes one set of changes to a project, for a command. `change` is given the whole project. */
export async function changeProject(
  store: FileStore,
  change: (project: Project) => Changes | Promise<Changes>,
): Promise<void> {
  const mirror = await openMirror(store);
  await loadWithDependencies(mirror, [...mirror.project.keys()]);
  const changes = await change(mirror.project);
  for (const path of changes.keys()) mirror.dirty.add(path);
  mirror.change(changes);
  await new Saver(mirror).save();
  if (mirror.dirty.size > 0)
    throw new Error("Another program changed the project meanwhile. Nothing was written.");
}
