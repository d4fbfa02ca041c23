import { createMap, geometryOf, TileGrid, type MapLayout } from "@questloom/tiled";
import { describe, expect, test } from "vitest";
import { cellLine } from "../cells/lines";
import { neighboursOf } from "../cells/regions";
import type { Stamp } from "./stamp";
import { turnStamp } from "./transform";

const staggers = (["x", "y"] as const).flatMap((staggerAxis) =>
  (["odd", "even"] as const).map((staggerIndex) => ({ staggerAxis, staggerIndex })),
);
const layouts: Partial<MapLayout>[] = [
  { orientation: "orthogonal" },
  { orientation: "isometric" },
  ...staggers.map((stagger) => ({ orientation: "staggered" as const, ...stagger })),
  ...staggers.map((stagger) => ({
    orientation: "hexagonal" as const,
    hexSideLength: 56,
    ...(stagger.staggerAxis === "x"
      ? { tileWidth: 112, tileHeight: 98 }
      : { tileWidth: 98, tileHeight: 112 }),
    ...stagger,
  })),
];

describe.each(layouts)("$orientation $staggerAxis $staggerIndex", (layout) => {
  const map = createMap({ width: 9, height: 9, tileWidth: 98, tileHeight: 98, ...layout });
  const stamp: Stamp = {
    width: 3,
    height: 2,
    layers: [{ name: "", grid: TileGrid.from(3, [1, 0, 2, 3, 4, 0]) }],
    tilesets: [],
    layout: map,
  };

  /** Where each tile lies on screen, from tile 1. */
  function shapeOf({ layers, layout: own }: Stamp) {
    const centres: { x: number; y: number }[] = [];
    layers[0].grid.forEach(
      (x, y, gid) => (centres[(gid & 15) - 1] = geometryOf({ ...map, ...own }).cellCenter(x, y)),
    );
    return centres.map(({ x, y }) => ({ x: x - centres[0].x, y: y - centres[0].y }));
  }

  test("a stamp is mirrored and turned as it looks on screen", () => {
    const angle = Math.PI / (map.orientation === "hexagonal" ? 3 : 2);
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const matrices = {
      horizontal: [-1, 0, 0, 1],
      vertical: [1, 0, 0, -1],
      right: [cos, -sin, sin, cos],
      left: [cos, sin, -sin, cos],
    };
    for (const turn of ["horizontal", "vertical", "right", "left"] as const) {
      const [a, b, c, d] = matrices[turn];
      const near = (value: number) => expect.closeTo(value, -1);
      expect(shapeOf(turnStamp(stamp, turn, map))).toEqual(
        shapeOf(stamp).map(({ x, y }) => ({ x: near(a * x + b * y), y: near(c * x + d * y) })),
      );
    }
  });

  test("neighbours share a side, and a line's cells each touch the next", () => {
    const { cellOutline } = geometryOf(map);
    const corners = ({ x, y }: { x: number; y: number }) => [
      ...new Set(cellOutline(x, y).map((corner) => `${corner.x} ${corner.y}`)),
    ];
    const shared = (a: { x: number; y: number }, b: typeof a) =>
      corners(a).filter((corner) => corners(b).includes(corner)).length;
    for (const cell of neighboursOf(map, { x: -3, y: 2 })) expect(shared(cell, { x: -3, y: 2 })).toBe(2);
    for (const to of [
      { x: 7, y: 2 },
      { x: -5, y: 9 },
      { x: 1, y: -8 },
      { x: -6, y: -1 },
    ]) {
      const line = cellLine(map, { x: 0, y: 1 }, to);
      expect(line.at(-1)).toEqual(to);
      line.slice(1).forEach((cell, index) => expect(shared(cell, line[index])).toBeGreaterThan(0));
    }
  });
});
