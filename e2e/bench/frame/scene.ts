export const SIDE = 256;
/** A wide view at the screen's own resolution, and the default view scaled up. */
export const VIEWS = [
  { width: 1280, height: 720, zoom: 1 },
  { width: 320, height: 208, zoom: 4 },
];
export type View = (typeof VIEWS)[number];
/** The player walks east along this row, which is kept clear. */
export const START = { column: 40, row: 128 };
/** Tiles a second. */
export const SPEED = { player: 5, actor: 2 };

let seed = 1;
const random = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;

/** Gids row by row, with this share of each layer's cells filled. The third is solid; the fourth is overhead. */
export const layers = [1, 0.5, 0.05, 0.1].map((share, layer) =>
  Array.from({ length: SIDE * SIDE }, (_, cell) => {
    const isClear = layer === 2 && Math.abs(Math.floor(cell / SIDE) - START.row) < 2;
    return random() < share && !isClear ? 1 + Math.floor(random() * 64) : 0;
  }),
);

/** Free cells for actors, one in 25.6, in a band along the player's way that is this many columns long. */
export function actorCells(count: number, length = SIDE) {
  const cells = new Map<number, { column: number; row: number }>();
  while (cells.size < count) {
    const column = Math.floor((SIDE - length) / 2 + random() * length);
    const row = START.row + Math.round(((random() - 0.5) * count * 25.6) / length);
    if (layers[2][row * SIDE + column] === 0 && row !== START.row)
      cells.set(row * SIDE + column, { column, row });
  }
  return [...cells.values()];
}
