import fc from "fast-check";
import { expect, test } from "vitest";
import { FLIP_HORIZONTAL, TileGrid, unionRects } from "../index";

const place = fc.integer({ min: -70, max: 70 });
const area = fc.record({
  x: place,
  y: place,
  width: fc.oneof(fc.constant(1), fc.nat(80)),
  height: fc.oneof(fc.constant(1), fc.nat(80)),
});
const WORLD = { x: -70, y: -70, width: 220, height: 220 };

test("any fills give what a plain array would, and leave earlier grids alone", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(area, fc.nat(2), fc.boolean()), { maxLength: 8 }), (fills) => {
      const expected = new Uint32Array(WORLD.width * WORLD.height);
      const editor = TileGrid.empty.edit();
      const history = [];
      for (const [{ x, y, width, height }, gid, finish] of fills) {
        editor.get(x, y);
        editor.fill({ x, y, width, height }, gid);
        for (let row = y + 70; row < y + 70 + height; row++)
          expected.fill(gid, row * 220 + x + 70, row * 220 + x + 70 + width);
        expect(editor.get(x, y)).toBe(expected[(y + 70) * 220 + x + 70]);
        if (finish) history.push([editor.done(), expected.slice()]);
      }
      for (const [grid, cells] of [...history, [editor.done(), expected]]) {
        expect(Buffer.from(grid.read(WORLD).buffer).equals(Buffer.from(cells.buffer))).toBe(true);
        const used = [];
        grid.forEach((x, y) => used.push({ x, y, width: 1, height: 1 }));
        expect(grid.bounds()).toEqual(unionRects(used));
      }
    }),
    { numRuns: 40 },
  );
});

const filled = TileGrid.empty.edit().fill({ x: 0, y: 0, width: 96, height: 96 }, 5).done();

test("an edit replaces only the chunks that it changes", () => {
  const edited = filled.edit().set(40, 1, 6).set(0, 0, 5).done();
  expect(edited.changedChunks(filled)).toEqual([{ x: 32, y: 0, width: 32, height: 32 }]);
  expect([edited.get(40, 1), edited.get(8, 1), filled.get(40, 1)]).toEqual([6, 5, 5]);
  expect(filled.edit().set(1, 1, 9).set(1, 1, 5).done()).toBe(filled);
  expect(edited.edit().set(40, 1, 5).done().equals(filled)).toBe(true);
});

test("remapping keeps flips; cropping and moving keep the rest", () => {
  const grid = TileGrid.from(3, [1, FLIP_HORIZONTAL + 2, FLIP_HORIZONTAL + 3]);
  expect(grid.remap((gid) => (gid === 3 ? 0 : gid + 10))).toEqual(
    TileGrid.from(2, [11, FLIP_HORIZONTAL + 12]),
  );
  expect(filled.crop({ x: 30, y: 2, width: 50, height: 200 }).translate(-31, -3).bounds()).toEqual({
    x: -1,
    y: -1,
    width: 50,
    height: 94,
  });
});

test("a cell past the limit is empty, and cannot be set", () => {
  expect(filled.get(2 ** 21, -32)).toBe(0);
  expect(() => filled.edit().set(2 ** 21, -32, 1)).toThrow(RangeError);
});
