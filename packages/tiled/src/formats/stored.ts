import type { Rect, Size } from "../geometry/shapes";
import type { TextEncoding } from "../text/encoding";
import type { JsonNode } from "./json/parse";
import type { XmlElement } from "./xml/parse";

/** What a file held that the model has no field for, in a form that either format can take. */
export interface Extras {
  readonly values: Readonly<Record<string, unknown>>;
  /** Whole XML elements, as text. */
  readonly elements: readonly string[];
}

export interface StoredDetails {
  readonly syntax: XmlElement | JsonNode;
  readonly extras: Extras;
  /** Tiled 1.9 alone wrote `class` on objects and tiles, where the others write `type`. */
  readonly classKey?: "class" | "type";
  /** It uses a form that Tiled no longer writes, so a change rewrites it whole. */
  readonly outdated?: boolean;
  /** The id that the model gave it, because the file's was missing (0) or taken. */
  givenId?: { readonly inFile: number; readonly inModel: number };
  /** Where a tile layer's cells were stored, and how large the map was. */
  readonly cells?: { readonly area: Rect; readonly chunks: readonly Rect[]; readonly mapSize: Size };
  /** On the root of a file. `original` is the model as read, which the writer compares with. */
  document?: { readonly original: unknown; readonly encoding: TextEncoding };
  readonly version?: string;
  readonly tiledVersion?: string;
}

/** A class with a private field, so that immer, JSON and deep comparisons all leave the details alone. */
export class Stored {
  readonly #details: StoredDetails;

  constructor(details: StoredDetails) {
    this.#details = details;
  }

  /** Nothing for a value that was made in code, or that went through a structured clone. */
  static of(value: { readonly stored?: Stored }): StoredDetails | undefined {
    return value.stored instanceof Stored ? value.stored.#details : undefined;
  }

  toJSON(): undefined {
    return undefined;
  }
}
