import {
  alignRect,
  CHUNK_SIZE,
  intersectRects,
  TileGrid,
  type Point,
  type Rect,
  type TileGridEditor,
} from "@questloom/tiled";

/** A set of cells: a grid that holds 1 in each. */
export type Mask = TileGrid;

export const chunkRect = ({ x, y }: Point): Rect => ({ x, y, width: CHUNK_SIZE, height: CHUNK_SIZE });

export const rectMask = (area: Rect | undefined): Mask =>
  area ? TileGrid.empty.edit().fill(area, 1).done() : TileGrid.empty;

/** The cells whose middles lie in the ellipse that fills `area`; only those `within` a rectangle, if one is given. */
export function ellipseMask(area: Rect, within = area): Mask {
  const editor = TileGrid.empty.edit();
  for (let row = 0; row < area.height; row++) {
    const fromMiddle = (2 * row + 1) / area.height - 1;
    const inset = Math.round((area.width / 2) * (1 - Math.sqrt(1 - fromMiddle * fromMiddle)));
    const kept = Math.min(inset, (area.width - 1) >> 1);
    const run = intersectRects(
      { x: area.x + kept, y: area.y + row, width: area.width - 2 * kept, height: 1 },
      within,
    );
    if (run) editor.fill(run, 1);
  }
  return editor.done();
}

/** `grid`, with each cell of `mask` given one value, or the value that `valueAt` makes of it. */
export function overwrite(
  grid: TileGrid,
  mask: Mask,
  valueAt: number | ((x: number, y: number, old: number) => number),
): TileGrid {
  const editor = grid.edit();
  const values = new Uint32Array(CHUNK_SIZE * CHUNK_SIZE);
  const whole: Point[] = [];
  const isFixed = typeof valueAt === "number";
  for (const chunk of mask.chunks()) {
    const { x, y, cells } = chunk;
    if (isFixed && isFull(cells)) {
      whole.push(chunk);
      continue;
    }
    const old = grid.chunkAt(x, y)?.cells;
    if (old) values.set(old);
    else values.fill(0);
    for (let row = 0, index = 0; row < CHUNK_SIZE; row++) {
      for (let column = 0; column < CHUNK_SIZE; column++, index++) {
        if (cells[index] !== 0)
          values[index] = isFixed ? valueAt : valueAt(x + column, y + row, values[index] as number);
      }
    }
    editor.write(chunkRect(chunk), values);
  }
  if (isFixed) fillChunks(editor, whole, valueAt);
  return editor.done();
}

const isFull = (cells: Uint32Array): boolean => !cells.includes(0);

/** Sets whole chunks, given from left to right, a row at a time: those that are filled at once share their memory. */
function fillChunks(editor: TileGridEditor, corners: readonly Point[], value: number): void {
  const runs: Rect[] = [];
  for (const corner of corners) {
    const last = runs.at(-1);
    if (last?.y === corner.y && last.x + last.width === corner.x)
      runs.splice(-1, 1, { ...last, width: last.width + CHUNK_SIZE });
    else runs.push(chunkRect(corner));
  }
  for (const run of runs) editor.fill(run, value);
}

/** The cells of `area` whose mark is 1, of marks that are 0 or 1 and given row by row. */
export function maskOfMarks(area: Rect, marks: Uint8Array): Mask {
  const editor = TileGrid.empty.edit();
  const cells = new Uint32Array(CHUNK_SIZE * CHUNK_SIZE);
  const whole: Point[] = [];
  const outer = alignRect(area, CHUNK_SIZE);
  for (let y = outer.y; y < outer.y + outer.height; y += CHUNK_SIZE) {
    for (let x = outer.x; x < outer.x + outer.width; x += CHUNK_SIZE) {
      const part = intersectRects(chunkRect({ x, y }), area) ?? area;
      cells.fill(0);
      for (let row = part.y; row < part.y + part.height; row++) {
        const from = (row - area.y) * area.width + part.x - area.x;
        cells.set(marks.subarray(from, from + part.width), (row - y) * CHUNK_SIZE + part.x - x);
      }
      if (isFull(cells)) whole.push({ x, y });
      else if (cells.includes(1)) editor.write(chunkRect({ x, y }), cells);
    }
  }
  fillChunks(editor, whole, 1);
  return editor.done();
}

export const union = (a: Mask, b: Mask): Mask => overwrite(a, b, 1);

/** `grid` without the cells of `mask`. */
export const without = (grid: TileGrid, mask: Mask): TileGrid => overwrite(grid, mask, 0);

/** Only those cells of `grid` that are in `mask`. */
export const within = (grid: TileGrid, mask: Mask): TileGrid =>
  overwrite(TileGrid.empty, mask, (x, y) => grid.get(x, y));

/** A mask as rectangles one cell high. */
export function runsOf(mask: Mask): Rect[] {
  const runs: { x: number; y: number; width: number; height: number }[] = [];
  mask.forEach((x, y) => {
    const last = runs.at(-1);
    if (last?.y === y && last.x + last.width === x) last.width++;
    else runs.push({ x, y, width: 1, height: 1 });
  });
  return runs;
}
