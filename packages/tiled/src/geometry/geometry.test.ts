import fc from "fast-check";
import { expect, test } from "vitest";
import * as tiled from "../index";

const layout = fc
  .record({
    orientation: fc.constantFrom("orthogonal", "isometric", "staggered", "hexagonal", "oblique"),
    tileWidth: fc.integer({ min: 12, max: 40 }),
    tileHeight: fc.integer({ min: 12, max: 40 }),
    hexSideLength: fc.nat(9),
    staggerAxis: fc.constantFrom("x", "y"),
    staggerIndex: fc.constantFrom("odd", "even"),
    skewX: fc.integer({ min: -20, max: 20 }),
    skewY: fc.integer({ min: -6, max: 6 }),
  })
  .map((fields) => tiled.geometryOf(tiled.createMap({ width: 5, height: 7, ...fields })));
const coordinate = fc.integer({ min: -99, max: 99 });

test("on every map, a pixel lies in the outline of its cell, and a cell's centre in that cell", () => {
  fc.assert(
    fc.property(layout, coordinate, coordinate, (geometry, x, y) => {
      const pixel = { x: x + 0.31, y: y + 0.4717 };
      const cell = geometry.pixelToCell(pixel.x, pixel.y);
      expect(tiled.polygonContains(geometry.cellOutline(cell.x, cell.y), pixel)).toBe(true);
      const centre = geometry.cellCenter(x, y);
      expect(geometry.pixelToCell(centre.x, centre.y)).toEqual({ x, y });
      expect(geometry.pixelToObject(geometry.objectToPixel(pixel)).x).toBeCloseTo(pixel.x);
    }),
    { numRuns: 500 },
  );
});

test("drawing a part visits the same cells, in the same order, as drawing the whole does there", () => {
  const within = { x: -6, y: -6, width: 12, height: 12 };
  fc.assert(
    fc.property(layout, coordinate, coordinate, (geometry, x, y) => {
      const part = { x, y, width: 30, height: 20 };
      const [all, some] = [[], []];
      geometry.forEachCell(tiled.growRect(part, 2000), (...cell) => all.push(cell), within);
      geometry.forEachCell(part, (...cell) => some.push(cell), within);
      const touches = ([cellX, cellY, , bottom]) => {
        const corner = geometry.cellToPixel(cellX, cellY);
        const even = /stag|hex/.test(geometry.orientation) ? ~1 : ~0;
        return tiled.intersectRects(part, {
          ...corner,
          width: geometry.tileSize.width & even,
          height: bottom - corner.y,
        });
      };
      expect([all.length, some]).toEqual([144, all.filter(touches)]);
    }),
  );
});

const tileset = tiled.createTileset({
  name: "a",
  tileWidth: 10,
  tileHeight: 10,
  image: { source: "a.png", width: 10, height: 10 },
});
const tile = tiled.resolveTileset(tileset, "a.tsx").tile(0);

test.each([false, true])(
  "flipping and turning a gid flip and turn its picture (hexagonal: %s)",
  (hexagonal) => {
    const seen = (gid) =>
      tiled.transformPoint(tiled.tileMatrix(tile, gid, { x: -5, y: -5, width: 10, height: 10 }, hexagonal), {
        x: 1,
        y: 3,
      });
    const near = ({ x, y }) => ({ x: expect.closeTo(x), y: expect.closeTo(y) });
    for (let flags = 0; flags < 16; flags += hexagonal ? 1 : 2) {
      const gid = flags * 2 ** 28 + 1;
      const { x, y } = seen(gid);
      expect(seen(tiled.flipGid(gid, "horizontal", hexagonal))).toEqual(near({ x: -x, y }));
      expect(seen(tiled.flipGid(gid, "vertical", hexagonal))).toEqual(near({ x, y: -y }));
      for (const [direction, sign] of [
        ["right", 1],
        ["left", -1],
      ]) {
        const turned = tiled.transformPoint(tiled.rotation(sign * (hexagonal ? 60 : 90)), { x, y });
        expect(seen(tiled.rotateGid(gid, direction, hexagonal))).toEqual(near(turned));
      }
    }
  },
);

test("objects turn about their origin, and lie flat on an isometric map unless they are tiles", () => {
  const [flat, isometric] = ["orthogonal", "isometric"].map((orientation) =>
    tiled.geometryOf(tiled.createMap({ width: 2, height: 2, tileWidth: 32, tileHeight: 16, orientation })),
  );
  const object = tiled.resolveObject(tiled.createObject({ id: 1, x: 16, y: 0, width: 16, height: 8 }));
  expect(tiled.objectBounds({ ...object, rotation: 90 }, flat)).toEqual({ x: 8, y: 0, width: 8, height: 16 });
  expect(tiled.objectBounds({ ...object, shape: { kind: "capsule" } }, flat)).toEqual({
    x: 16,
    y: 0,
    width: 16,
    height: 8,
  });
  expect(tiled.objectOutline(object, isometric)).toEqual([
    { x: 48, y: 8 },
    { x: 64, y: 16 },
    { x: 56, y: 20 },
    { x: 40, y: 12 },
  ]);
  expect(tiled.objectBounds({ ...object, gid: 1, tile }, isometric)).toEqual({
    x: 40,
    y: 0,
    width: 16,
    height: 8,
  });
});
