import {
  TileGrid,
  type CellLayout,
  type Point,
  type Rect,
  type ResolvedTileset,
  type Size,
  type TileLayer,
} from "@questloom/tiled";
import type { OpenMap } from "../../model/open-map";
import { within, type Mask } from "../cells/mask";
import { findLinked, linkTo, withTilesets, type TilesetLink } from "./tileset-link";

/** Tiles in hand. It belongs to no map: its gids count in its own list of tilesets. */
export interface Stamp extends Size {
  /** Each grid starts at (0, 0). One layer goes on the active layer; several go on those of the same names. */
  readonly layers: readonly { readonly name: string; readonly grid: TileGrid }[];
  readonly tilesets: readonly (TilesetLink & { readonly firstGid: number })[];
  /** How its rows are staggered, if it came from a map where they are. */
  readonly layout: CellLayout;
}

const PLAIN: CellLayout = { orientation: "orthogonal", staggerAxis: "y", staggerIndex: "odd" };

/** The layout of the part of a map that starts at `corner`. */
export function layoutFrom(
  { orientation, staggerAxis, staggerIndex }: CellLayout,
  corner: Point,
): CellLayout {
  const swapped = corner[staggerAxis] % 2 !== 0;
  return { orientation, staggerAxis, staggerIndex: swapped === (staggerIndex === "odd") ? "even" : "odd" };
}

/** A stamp of one tileset's tiles, given row by row. An id of -1 leaves its cell empty. */
export function stampOfTiles(
  open: OpenMap,
  owner: ResolvedTileset,
  width: number,
  ids: readonly number[],
): Stamp {
  return {
    width,
    height: Math.ceil(ids.length / width),
    layers: [
      {
        name: "",
        grid: TileGrid.from(
          width,
          ids.map((id) => id + 1),
        ),
      },
    ],
    tilesets: [{ ...linkTo(open, owner), firstGid: 1 }],
    layout: PLAIN,
  };
}

/** Copies the cells of `mask`, which lie in `area`. Undefined if they are all empty. */
export function captureStamp(
  open: OpenMap,
  sources: readonly TileLayer[],
  mask: Mask,
  area: Rect,
): Stamp | undefined {
  const used = new Set<ResolvedTileset>();
  const noteTileset = (gid: number): number => {
    const owner = open.tilesets.tilesetOf(gid);
    if (owner) used.add(owner);
    return owner ? gid : 0;
  };
  const layers = sources.map(({ name, grid }) => ({
    name,
    grid: within(grid, mask).translate(-area.x, -area.y).remap(noteTileset),
  }));
  if (used.size === 0) return undefined;
  const tilesets = [...used].map((owner) => ({ ...linkTo(open, owner), firstGid: owner.firstGid }));
  tilesets.sort((a, b) => a.firstGid - b.firstGid);
  return { width: area.width, height: area.height, layers, tilesets, layout: layoutFrom(open.map, area) };
}

/** A stamp in one map's gids, and that map with any tilesets that the stamp brings. */
export interface FittedStamp {
  readonly open: OpenMap;
  readonly stamp: Stamp;
}

const fitted = new WeakMap<Stamp, FittedStamp & { readonly to: OpenMap }>();

export function fitStamp(stamp: Stamp, to: OpenMap): FittedStamp {
  const known = fitted.get(stamp);
  if (known?.to === to) return known;
  const open = withTilesets(to, stamp.tilesets);
  const ranges = stamp.tilesets.map((link) => ({ from: link.firstGid, owner: findLinked(open, link) }));
  const inMap = (gid: number): number => {
    const { from = 0, owner } = ranges.findLast((range) => range.from <= gid) ?? {};
    const moved = owner ? owner.firstGid + gid - from : 0;
    return open.tilesets.tilesetOf(moved) === owner ? moved : 0;
  };
  const layers = stamp.layers.map(({ name, grid }) => ({ name, grid: grid.remap(inMap) }));
  const result = { to, open, stamp: { ...stamp, layers } };
  fitted.set(stamp, result);
  return result;
}
