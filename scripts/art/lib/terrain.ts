import { Picture, sheet } from "./picture";
import { type Box, type Piece, TILE } from "./tileset";

/** Which corners of each tile hold the terrain: bits for top left, top right, bottom left, bottom right. */
const LAYOUT = [
  [0b0001, 0b0011, 0b0010, 0b1110, 0b1101],
  [0b0101, 0b1111, 0b1010, 0b1011, 0b0111],
  [0b0100, 0b1100, 0b1000, 0b1001, 0b0110],
].map((row) => row.map((mask) => [3, 2, 1, 0].map((bit) => (mask >> bit) & 1)));

/** The fifteen tiles where one terrain meets another. `paint` is given 1 for each corner that holds it. */
export function transitionTiles(
  terrain: number,
  around: number,
  paint: (corners: readonly number[], x: number, y: number) => string,
): Piece {
  return {
    picture: sheet(
      LAYOUT.map((row) => row.map((corners) => new Picture(TILE, TILE, (x, y) => paint(corners, x, y)))),
    ),
    corners: LAYOUT.flat().map((corners) => corners.map((held) => (held ? terrain : around))),
  };
}

/** Blocks the quarters of those tiles that hold the terrain. */
export const terrainBoxes = LAYOUT.flatMap((row, tileY) =>
  row.flatMap((corners, tileX): Box[] => {
    const [x, y, half] = [tileX * TILE, tileY * TILE, TILE / 2];
    if (corners.every(Boolean)) return [[x, y, TILE, TILE]];
    return corners.flatMap((held, corner): Box[] =>
      held ? [[x + (corner % 2) * half, y + (corner >> 1) * half, half, half]] : [],
    );
  }),
);
