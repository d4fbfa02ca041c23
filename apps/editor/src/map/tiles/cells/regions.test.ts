import { createMap, TileGrid } from "@questloom/tiled";
import fc from "fast-check";
import { expect, test } from "vitest";
import { connectedRegion, neighboursOf } from "./regions";

const [width, height] = [7, 5];
const layout = createMap({ width, height });

test("a region is what a walk from cell to cell reaches", () => {
  const gids = fc.array(fc.constantFrom(0, 1, 1), { minLength: width * height, maxLength: width * height });
  const starts = fc.record({ x: fc.nat(width - 1), y: fc.nat(height - 1) });
  fc.assert(
    fc.property(gids, starts, (gids, start) => {
      const [grid, area] = [TileGrid.from(width, gids), { x: 0, y: 0, width, height }];
      const walked = new Uint32Array(gids.length);
      const walk = ({ x, y }) => {
        if (x < 0 || x >= width || walked[y * width + x] !== 0) return;
        if (grid.get(x, y) !== grid.get(start.x, start.y)) return;
        walked[y * width + x] = 1;
        neighboursOf(layout, { x, y }).forEach(walk);
      };
      walk(start);
      expect(connectedRegion(grid, start, area, layout).read(area)).toEqual(walked);
    }),
  );
});
