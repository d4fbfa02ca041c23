import type { Changes, Project } from "../documents/doc";
import type { DraftStore } from "../drafts/draft";
import { DraftKeeper } from "../drafts/keep";
import { recoverDrafts } from "../drafts/recover";
import type { FileStore } from "../file-store";
import type { FileHistory } from "../history/local-history";
import { sameJson } from "../json/values";
import { Alarm } from "./alarm";
import { loadWithDependencies, nextBatch } from "./load";
import { Mirror } from "./mirror";
import { settleConflict, takeOutsideChanges } from "./outside";
import { Saver } from "./save";
import type { SaveStatus, Workspace, WorkspaceEvent } from "./workspace";

const SAVE_DELAY_MS = 200;
const RETRY_MS = 1000;
/** A save that would cost a frame waits for a pause in the editing, though no longer than this. */
const SLOW_SAVE = { pauseMs: 500, longestWaitMs: 5000 };
/** Saved files go into the history in a longer pause. */
const HISTORY = { pauseMs: 2000, longestWaitMs: 60_000 };
/** Long enough to gather the files of one `git checkout`, and to let the page draw between batches. */
const BREATH_MS = 20;

const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** Decides when to load, save, keep drafts and take in outside changes. */
class OpenWorkspace implements Workspace {
  status: SaveStatus = { state: "saved", conflicts: [] };
  private readonly saver: Saver;
  private readonly reported = new Map<string, string | null>();
  private readonly stopWatching: () => void;
  private readonly alarms = {
    drafts: new Alarm(() => this.updateDrafts(false)),
    save: new Alarm(() => this.flush()),
    history: new Alarm(() => this.mirror.history.keepSaved()),
    reports: new Alarm(() => this.takeReports()),
  };
  private failure?: string;
  private loading?: Promise<void>;
  private closed = false;

  constructor(
    private readonly mirror: Mirror,
    private readonly drafts: DraftKeeper | undefined,
    readonly recovered: readonly string[],
  ) {
    this.saver = new Saver(mirror);
    this.stopWatching = mirror.store.watch((path, version) => {
      this.reported.set(path, version);
      this.alarms.reports.set(BREATH_MS);
    });
    void this.whenLoaded();
    this.settle();
  }

  get name(): string {
    return this.mirror.store.name;
  }

  get project(): Project {
    return this.mirror.project;
  }

  get history(): FileHistory {
    return this.mirror.history;
  }

  apply(changes: Changes): void {
    for (const path of changes.keys()) this.mirror.dirty.add(path);
    this.alarms.drafts.set(SAVE_DELAY_MS);
    this.alarms.save.set(SAVE_DELAY_MS);
    for (const path of changes.keys()) this.postponeSave(path);
    this.mirror.change(changes);
    this.showStatus();
    if ([...changes.values()].some((doc) => doc?.type === "unread")) void this.whenLoaded();
  }

  postponeSave(path: string): void {
    const { save, history } = this.alarms;
    if (save.isSet && this.mirror.isSlow(path)) save.putOff(SLOW_SAVE.pauseMs, SLOW_SAVE.longestWaitMs);
    if (history.isSet) history.putOff(HISTORY.pauseMs, HISTORY.longestWaitMs);
  }

  load(paths: readonly string[]): Promise<void> {
    return this.mirror.exclusive(() => loadWithDependencies(this.mirror, paths));
  }

  whenLoaded(): Promise<void> {
    this.loading ??= this.loadRest().finally(() => (this.loading = undefined));
    return this.loading;
  }

  async flush(): Promise<void> {
    this.alarms.save.clear();
    try {
      await this.mirror.exclusive(async () => {
        await this.saver.save();
        // A write that was refused has shown which files are in conflict. The others can go now.
        if (!this.alarms.save.isSet && this.hasUnsaved()) await this.saver.save();
      });
      this.failure = undefined;
      this.alarms.history.set(HISTORY.pauseMs);
    } catch (error) {
      this.failure = error instanceof Error ? error.message : String(error);
    }
    this.settle();
  }

  keepDrafts(): Promise<void> {
    return this.updateDrafts(true);
  }

  readAsset(path: string): Promise<Uint8Array> {
    return this.mirror.readAsset(path);
  }

  readSaved(path: string): Promise<Uint8Array | undefined> {
    return this.mirror.bytesOnDisk(path);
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
    for (const alarm of Object.values(this.alarms)) alarm.turnOff();
    this.stopWatching();
  }

  private hasUnsaved(): boolean {
    return [...this.mirror.dirty].some((path) => !this.mirror.conflicts.has(path));
  }

  /** After the disk has had its say: plans the next save, and brings the drafts and the status up to date. */
  private settle(): void {
    const hasFailed = this.failure !== undefined;
    if (this.hasUnsaved()) this.alarms.save.set(hasFailed ? RETRY_MS : SAVE_DELAY_MS);
    const isStuck = hasFailed || this.mirror.conflicts.size > 0;
    // Edits that were made during a good save have a draft coming.
    if (isStuck || !this.hasUnsaved() || !this.alarms.drafts.isSet) void this.updateDrafts(isStuck);
    this.showStatus();
  }

  private async updateDrafts(atAnyCost: boolean): Promise<void> {
    await this.drafts?.keep(atAnyCost);
    if (this.status.state === "failed") this.showStatus();
  }

  private showStatus(): void {
    const conflicts = [...this.mirror.conflicts];
    let status: SaveStatus = { state: this.hasUnsaved() ? "saving" : "saved", conflicts };
    if (conflicts.length > 0) status = { state: "conflict", conflicts };
    if (this.failure !== undefined && this.hasUnsaved())
      status = {
        state: "failed",
        message: this.failure,
        conflicts,
        ...(!this.drafts?.works && { onlyInMemory: true }),
      };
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
      if (news.length === 0) return;
      await takeOutsideChanges(
        mirror,
        news.map(([path]) => path),
      );
      this.settle();
    };
    // If the store is out of reach, it reports everything again once it is back.
    await mirror.exclusive(take).catch(() => undefined);
  }
}

/**
 * Resolves once the list of files and the small ones are read. Large maps and the rest follow. With `drafts`,
 * unsaved edits outlive the page, and those of earlier pages come back.
 */
export async function openWorkspace(store: FileStore, drafts?: DraftStore): Promise<Workspace> {
  const mirror = await Mirror.open(store);
  // A browser whose storage is switched off can still edit.
  const abandoned = drafts?.abandoned().catch(() => []);
  await loadWithDependencies(mirror, nextBatch(mirror, true));
  const recovered = await recoverDrafts(mirror, (await abandoned) ?? []);
  return new OpenWorkspace(mirror, drafts && new DraftKeeper(mirror, drafts), recovered);
}
