import type { Changes, Project } from "../documents/doc";
import type { FileHistory } from "../history/local-history";

export interface SaveStatus {
  /** After "failed", the edits are kept and saving is tried again until it works. */
  readonly state: "saved" | "saving" | "failed" | "conflict";
  readonly message?: string;
  /** Set after "failed" if the edits could not be kept as drafts either, so that they would go with the page. */
  readonly onlyInMemory?: true;
  /** Files that were changed both here and by another program. They are not written until resolved. */
  readonly conflicts: readonly string[];
}

export type WorkspaceEvent =
  /** `project` is a new value, for whatever reason. */
  | { readonly type: "project" }
  | { readonly type: "status" }
  /** Follows a "project" event in which these files became what another program made of them. */
  | { readonly type: "outside"; readonly paths: readonly string[] };

/** A project that is kept in step with its files. */
export interface Workspace {
  /** The folder's name. */
  readonly name: string;
  readonly project: Project;
  readonly status: SaveStatus;
  /** The files whose edits, left unsaved by an earlier page, were brought back on opening. */
  readonly recovered: readonly string[];
  readonly history: FileHistory;
  /** Takes effect at once, and reaches the files together, shortly after. To move a file, put its document under the new path. */
  apply(changes: Changes): void;
  /** Says that an edit of this file is under way. If saving it would cost a frame, that waits for a pause. */
  postponeSave(path: string): void;
  /** Reads these files ahead of the rest, with the tilesets and templates that they use. */
  load(paths: readonly string[]): Promise<void>;
  /** Resolves when no document is `unread`. */
  whenLoaded(): Promise<void>;
  /** Saves now. It never rejects: `status` says how it went. */
  flush(): Promise<void>;
  /** Keeps every unsaved edit as a draft now, whatever that costs, since the page may be about to go. */
  keepDrafts(): Promise<void>;
  /** Any file's bytes as edited, even if `path` is in another letter case. Rejects if there is no such file. */
  readAsset(path: string): Promise<Uint8Array>;
  /** A file's bytes without its unsaved edits: in a conflict, the other side. Undefined if there are none. */
  readSaved(path: string): Promise<Uint8Array | undefined>;
  /** The version that is not chosen goes into the history. */
  resolveConflict(path: string, keep: "mine" | "theirs"): Promise<void>;
  subscribe(listener: (event: WorkspaceEvent) => void): () => void;
  /** Stops watching, loading and retrying. */
  close(): void;
}

/** A project with nothing `unread`, and the way to its assets. */
export type ProjectFiles = Pick<Workspace, "project" | "readAsset">;
