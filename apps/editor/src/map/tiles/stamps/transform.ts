import {
  boundsOfPoints,
  evenLattice,
  flipGid,
  rotateGid,
  TileGrid,
  type CellLayout,
  type Point,
} from "@questloom/tiled";
import { isStaggered } from "../../render/grid";
import { layoutFrom, type Stamp } from "./stamp";

export type StampTurn = "horizontal" | "vertical" | "right" | "left";

type Moves = Record<StampTurn, (point: Point) => Point>;

const square: Moves = {
  horizontal: ({ x, y }) => ({ x: -x, y }),
  vertical: ({ x, y }) => ({ x, y: -y }),
  right: ({ x, y }) => ({ x: -y, y: x }),
  left: ({ x, y }) => ({ x: y, y: -x }),
};
/** The axes of these maps run diagonally on screen, so a mirror swaps them. */
const diamond: Moves = {
  ...square,
  horizontal: ({ x, y }) => ({ x: y, y: x }),
  vertical: ({ x, y }) => ({ x: -y, y: -x }),
};
const hexagon: Record<"x" | "y", Moves> = {
  x: { ...diamond, right: ({ x, y }) => ({ x: x - y, y: x }), left: ({ x, y }) => ({ x: y, y: y - x }) },
  y: { ...diamond, right: ({ x, y }) => ({ x: -y, y: x + y }), left: ({ x, y }) => ({ x: x + y, y: -x }) },
};

/** A stamp as it looks mirrored, or turned by a quarter (on a hexagonal map, by a sixth). */
export function turnStamp(stamp: Stamp, turn: StampTurn, map: CellLayout): Stamp {
  const hexagonal = map.orientation === "hexagonal";
  const layout =
    isStaggered(map) && isStaggered(stamp.layout) ? stamp.layout : layoutFrom(map, { x: 0, y: 0 });
  const moves = hexagonal
    ? hexagon[layout.staggerAxis]
    : /isometric|staggered/.test(map.orientation)
      ? diamond
      : square;
  const { fromCell, toCell } = evenLattice(layout);
  const turnGid = (gid: number): number =>
    turn === "right" || turn === "left" ? rotateGid(gid, turn, hexagonal) : flipGid(gid, turn, hexagonal);
  const tiles = stamp.layers.map(({ grid }) => {
    const turned: (Point & { gid: number })[] = [];
    grid.forEach((x, y, gid) =>
      turned.push({ ...toCell(moves[turn](fromCell({ x, y }))), gid: turnGid(gid) }),
    );
    return turned;
  });
  // A square stamp keeps its empty margins, which are part of the pattern that it fills with.
  const corners = [
    { x: 0, y: 0 },
    { x: stamp.width - 1, y: stamp.height - 1 },
  ].map(moves[turn]);
  const bounds = boundsOfPoints(isStaggered(map) ? tiles.flat() : corners);
  const layers = stamp.layers.map(({ name }, index) => {
    const editor = TileGrid.empty.edit();
    for (const { x, y, gid } of tiles[index] ?? []) editor.set(x - bounds.x, y - bounds.y, gid);
    return { name, grid: editor.done() };
  });
  return {
    ...stamp,
    width: bounds.width + 1,
    height: bounds.height + 1,
    layers,
    layout: layoutFrom(layout, bounds),
  };
}
