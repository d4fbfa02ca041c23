import type { PaintedTiles } from "./painted-tiles";

/** What an edit made of a file. */
export type DraftEdit =
  | { readonly type: "deleted" }
  /** `isNew` if it was made in the editor, rather than read from a file and changed. */
  | { readonly type: "bytes"; readonly bytes: Uint8Array; readonly isNew: boolean }
  /** A file that was never read has a new path. */
  | { readonly type: "moved"; readonly from: string }
  /** For a map that is too large to encode between strokes. */
  | { readonly type: "painted"; readonly tiles: PaintedTiles };

/** An edit that has not reached its file. It is plain data, and stored by browsers as it is. */
export interface Draft {
  readonly path: string;
  readonly edit: DraftEdit;
  /** The version that it may replace: null for no file, and absent if it is in conflict. */
  readonly over?: string | null;
  /** What else it may replace, whatever the version: the bytes that it started from, and a save that may have landed. */
  readonly overBytes: readonly (Uint8Array | null)[];
}

/** Somewhere that outlives the page, and does not depend on the project's store. */
export interface DraftStore {
  /** The drafts of pages that are gone, no two for one file. The next `keep` takes their place. */
  abandoned(): Promise<readonly Draft[]>;
  /** Replaces all of this page's drafts. */
  keep(drafts: readonly Draft[]): Promise<void>;
}
