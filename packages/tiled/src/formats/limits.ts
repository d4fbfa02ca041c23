import { MAX_COORDINATE } from "../grid/chunk";

/** A file past any of these is refused before its cells are unpacked. */
export const LIMITS = {
  /** Over all the layers of a map: four times a 4096×4096 map of eight layers. */
  cells: 536_870_912,
  /** In one layer or chunk: 16384×16384. It unpacks to four bytes a cell, and never to more than its size asks. */
  layerCells: 268_435_456,
  /** A map's width and height, and a chunk's distance from the origin. */
  coordinate: MAX_COORDINATE,
  /** Elements within elements, or objects and arrays within each other. */
  nesting: 256,
} as const;
