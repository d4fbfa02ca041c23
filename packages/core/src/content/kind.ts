import type { Fields } from "./field";

/** A kind of thing that a project holds one file each of, as `<folder>/<id>.json`. */
export interface ContentKind<F extends Fields = Fields> {
  /** What references call it: "item". */
  readonly name: string;
  /** Its folder, and its collection in `Content`: "items". */
  readonly folder: string;
  readonly label: string;
  readonly plural: string;
  /** One sentence for a newcomer, shown where there are none yet. */
  readonly description: string;
  readonly fields: F;
  /** What a new one called `name` holds besides the fields' defaults. */
  readonly starter?: (name: string) => object;
}

export const defineKind = <F extends Fields>(kind: ContentKind<F>): ContentKind<F> => kind;

/** Somewhere in a project that the editor can show. */
export interface Place {
  readonly file: string;
  /** The id of a dialog's node, a quest's task or a map's object. */
  readonly part?: string;
  /** The keys that lead to a value, from the file's top (in a map, from the object's fields). */
  readonly path?: readonly (string | number)[];
}

export interface Problem extends Place {
  /** An error breaks the game; a warning is only suspect. */
  readonly severity: "error" | "warning";
  readonly code: string;
  readonly message: string;
}
