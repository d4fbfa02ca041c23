import {
  evenLattice,
  paintTerrain,
  pickWeighted,
  terrainOf,
  type Point,
  type Rect,
  type TiledMap,
  type TileGrid,
  type TileLayer,
} from "@questloom/tiled";
import type { MapEditor } from "../editor/map-editor";
import { cellMover } from "./cells/lines";
import { overwrite, type Mask } from "./cells/mask";
import { stampInHand, terrainInHand, useHand } from "./hand";
import { fitStamp, type FittedStamp, type Stamp } from "./stamps/stamp";
import { allowsOf, inSelection, paintedLayer, tileLayers, withGrids } from "./surface";

/** What fills an area. */
export interface Filler {
  /** The most cells that it can fill within a frame, as a preview must. */
  readonly previewLimit: number;
  /** The map with these cells filled. A pattern starts at `origin`. */
  fill(mask: Mask, origin: Point): TiledMap;
}

/** The stamp in hand, ready for one gesture on one map. */
export interface StampInk extends Filler {
  /** The cells that a dab at this cell covers. */
  footprint(cell: Point): Rect;
  /** `onto`, or else the map, with the stamp's middle put on each of these cells. */
  dab(cells: readonly Point[], onto?: TiledMap): TiledMap;
}

export interface TerrainInk extends Filler {
  readonly type: "corner" | "edge" | "mixed";
  /** `onto`, or else the map, with the terrain on these points. See `paintTerrain`. */
  dab(points: readonly Point[], onto?: TiledMap): TiledMap;
}

/** Repairing borders takes some microseconds a cell, and the page waits meanwhile. */
const MAX_TERRAIN_CELLS = 512 * 512;

/** Chance that depends on the cell alone, so that what is painted is what the preview showed. */
function newChance(): (x: number, y: number) => number {
  const seed = (Math.random() * 2 ** 32) | 0;
  return (x, y) => {
    let hash = Math.imul(x ^ seed, 0x9e3779b1) ^ Math.imul(y + seed, 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
    hash = Math.imul(hash ^ (hash >>> 12), 0x297a2d39);
    return ((hash ^ (hash >>> 15)) >>> 0) / 2 ** 32;
  };
}

/** Which of the stamp's grids goes on each layer. One with no layer of its name goes on the active layer. */
function gridsByLayer(
  editor: MapEditor,
  active: TileLayer,
  { layers }: Stamp,
): (layer: TileLayer) => TileGrid[] {
  const free = layers.length > 1 ? tileLayers(editor, "all", true) : [];
  const targets = layers.map(({ name }) => {
    const index = free.findIndex((layer) => layer.name === name);
    return (index < 0 ? undefined : free.splice(index, 1)[0]) ?? active;
  });
  return ({ id }) => layers.flatMap(({ grid }, index) => (targets[index]?.id === id ? [grid] : []));
}

function randomTiles({ open, stamp }: FittedStamp): (x: number, y: number) => number {
  const weights = new Map<number, number>();
  for (const { grid } of stamp.layers) {
    grid.forEach((_x, _y, gid) =>
      weights.set(gid, (weights.get(gid) ?? 0) + (open.tilesets.tile(gid)?.data?.probability ?? 1)),
    );
  }
  const choices = [...weights].map(([gid, weight]) => ({ gid, weight }));
  const chance = newChance();
  return (x, y) => pickWeighted(choices, chance(x, y))?.gid ?? 0;
}

function patternOf(grid: TileGrid, { width, height }: Stamp, origin: Point): Parameters<typeof overwrite>[2] {
  const gids = grid.read({ x: 0, y: 0, width, height });
  const [only] = gids;
  if (gids.length === 1 && only) return only;
  const wrapped = (at: number, length: number): number => ((at % length) + length) % length;
  return (x, y, old) => gids[wrapped(y - origin.y, height) * width + wrapped(x - origin.x, width)] || old;
}

/** The cell of a stamp that lies under the pointer. */
export const middleOf = ({ width, height }: Stamp): Point => ({ x: width >> 1, y: height >> 1 });

/** Gives the reason, if there is nothing to paint with or on. */
export function stampInk(
  editor: MapEditor,
  given = stampInHand(editor.open),
  random = useHand.getState().random,
): StampInk | string {
  const active = paintedLayer(editor);
  if (typeof active === "string") return active;
  if (!given) return "This map has no tiles to paint with yet. Add a tileset in the palette.";
  const fit = fitStamp(given, editor.open);
  const { stamp, open } = fit;
  const allows = allowsOf(editor);
  const gridsOf = gridsByLayer(editor, active, stamp);
  const scatter = random ? randomTiles(fit) : undefined;
  const middle = middleOf(stamp);
  const activeId = active.id;

  function dabLayer(layer: TileLayer, cells: readonly Point[]): TileGrid {
    const painted = layer.grid.edit();
    const put = (cell: Point, gid: number): unknown => allows(cell) && painted.set(cell.x, cell.y, gid);
    for (const cell of cells) {
      const move = cellMover(stamp.layout, middle, open.map, cell);
      if (!scatter) for (const grid of gridsOf(layer)) grid.forEach((x, y, gid) => put(move({ x, y }), gid));
      else if (layer.id === activeId) put(cell, scatter(cell.x, cell.y));
    }
    return painted.done();
  }

  return {
    previewLimit: 256 * 256,
    footprint: ({ x, y }) =>
      scatter
        ? { x, y, width: 1, height: 1 }
        : { x: x - middle.x, y: y - middle.y, width: stamp.width, height: stamp.height },
    dab: (cells, onto = open.map) => withGrids(onto, (layer) => dabLayer(layer, cells)),
    fill(cells, origin) {
      const mask = inSelection(editor, cells);
      return withGrids(open.map, (layer) => {
        if (scatter) return layer.id === activeId ? overwrite(layer.grid, mask, scatter) : layer.grid;
        return gridsOf(layer).reduce(
          (grid, source) => overwrite(grid, mask, patternOf(source, stamp, origin)),
          layer.grid,
        );
      });
    },
  };
}

export function terrainInk(editor: MapEditor): TerrainInk | string {
  const active = paintedLayer(editor);
  if (typeof active === "string") return active;
  const { map } = editor;
  const { owner, wangSet, color = 0 } = terrainInHand(editor.open) ?? {};
  if (!owner?.tileset || !wangSet)
    return "This map's tilesets have no terrains yet. Open a tileset to set one up.";
  const chance = newChance();
  const terrain = terrainOf(wangSet, owner.tileset, owner.firstGid);
  const stroke = {
    terrain,
    color,
    layout: map,
    allows: allowsOf(editor),
    chance: ({ x, y }: Point) => chance(x, y),
  };
  const dab: TerrainInk["dab"] = (points, onto = map) =>
    withGrids(onto, ({ id, grid }) => (id === active.id ? paintTerrain(grid, { ...stroke, points }) : grid));
  return {
    previewLimit: 32 * 32,
    type: wangSet.type,
    dab,
    fill(mask) {
      const { fromCell } = evenLattice(map);
      const middles: Point[] = [];
      inSelection(editor, mask).forEach((x, y) => {
        const at = fromCell({ x, y });
        if (middles.push({ x: 2 * at.x, y: 2 * at.y }) > MAX_TERRAIN_CELLS)
          throw new Error("Terrain can fill at most 512 × 512 tiles at a time.");
      });
      return dab(middles);
    },
  };
}

export const fillerInHand = (editor: MapEditor): Filler | string =>
  useHand.getState().fillsWith === "terrain" && terrainInHand(editor.open)
    ? terrainInk(editor)
    : stampInk(editor);
