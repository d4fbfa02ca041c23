import type { Rect, Size } from "../geometry/shapes";
import type { TileGrid } from "../grid/tile-grid";
import type { JsonNode } from "./json/parse";
import type { XmlElement } from "./xml/parse";

/** What a file held that the model has no field for, in a form that either format can take. */
export interface Extras {
  readonly values: Readonly<Record<string, unknown>>;
  /** Whole XML elements, as text. */
  readonly elements: readonly string[];
}

/** A number that the model had to correct. While it stays so, the file keeps its own, where 0 is none. */
export interface GivenNumber {
  readonly inFile: number;
  readonly inModel: number;
}

export interface StoredDetails {
  readonly syntax: XmlElement | JsonNode;
  readonly extras: Extras;
  /** Tiled 1.9 alone wrote `class` on objects and tiles, where the others write `type`. */
  readonly classKey?: "class" | "type";
  /** It uses a form that Tiled no longer writes, so a change to these attributes, children or members rewrites it whole. */
  readonly outdated?: readonly string[];
  /** Set if the file's id was missing or taken. */
  givenId?: GivenNumber;
  /** Set if a map's counter was missing or too low. */
  nextLayerId?: GivenNumber;
  nextObjectId?: GivenNumber;
  /** Set if a tileset left these to be worked out from its image. */
  readonly columns?: GivenNumber;
  readonly tileCount?: GivenNumber;
  /** Where a tile layer's cells were stored, and how large the map was. */
  readonly cells?: { readonly area: Rect; readonly chunks: readonly Rect[]; readonly mapSize: Size };
  /** A tile layer's cells as read. */
  grid?: TileGrid;
  /** On the root of a file: the model as read, which the writer compares with. */
  original?: unknown;
  readonly version?: string;
  readonly tiledVersion?: string;
}

/** A class with a private field, so that immer, JSON and deep comparisons all leave the details alone. */
export class Stored {
  readonly #details: StoredDetails;

  /** @internal */
  constructor(details: StoredDetails) {
    this.#details = details;
  }

  /** Nothing for a value that was made in code, or that went through a structured clone. @internal */
  static of(value: { readonly stored?: Stored }): StoredDetails | undefined {
    return value.stored instanceof Stored ? value.stored.#details : undefined;
  }

  /** @internal */
  toJSON(): undefined {
    return undefined;
  }
}
