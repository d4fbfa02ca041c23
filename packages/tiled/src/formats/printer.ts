import type { PrintOptions } from "./cells/encode";
import type { Piece } from "./source";

/** Where a value's line starts, and how much deeper its children's do. */
export interface Indent {
  readonly own: string;
  readonly step: string;
}

/** Gathers the pieces of a file. */
export class Printer {
  readonly pieces: Piece[] = [];
  readonly options: PrintOptions;

  constructor(options: PrintOptions) {
    this.options = options;
  }

  add(pieces: readonly Piece[]): void {
    for (const piece of pieces) this.pieces.push(piece);
  }
}

/** The indent of children that the file starts with `gap`, or the usual one if that has no line break. */
export function innerIndent(gap: string, outer: Indent): Indent {
  const lineStart = gap.lastIndexOf("\n") + 1;
  const own = lineStart === 0 ? outer.own + outer.step : gap.slice(lineStart).replace(/[^ \t].*/, "");
  return { own, step: own.slice(outer.own.length) || outer.step };
}
