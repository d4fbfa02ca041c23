import type { Changes, Project } from "../documents/doc";

export interface SaveStatus {
  /** After "failed", the edits are kept and saving is tried again until it works. */
  readonly state: "saved" | "saving" | "failed" | "conflict";
  readonly message?: string;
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
  /** Takes effect at once, and reaches the files together, shortly after. To move a file, put its document under the new path. */
  apply(changes: Changes): void;
  /** Reads these files ahead of the rest, with the tilesets and templates that they use. */
  load(paths: readonly string[]): Promise<void>;
  /** Resolves when no document is `unread`. */
  whenLoaded(): Promise<void>;
  /** Saves now. It never rejects: `status` says how it went. */
  flush(): Promise<void>;
  /** Any file's bytes as edited, even if `path` is in another letter case. Rejects if there is no such file. */
  readAsset(path: string): Promise<Uint8Array>;
  /** The version that is not chosen is kept under `.questloom/conflicts`. */
  resolveConflict(path: string, keep: "mine" | "theirs"): Promise<void>;
  subscribe(listener: (event: WorkspaceEvent) => void): () => void;
  /** Stops watching, loading and retrying. */
  close(): void;
}

/** A project with nothing `unread`, and the way to its assets. */
export type ProjectFiles = Pick<Workspace, "project" | "readAsset">;
