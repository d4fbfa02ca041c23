import { unionRects, type Rect } from "../../geometry/shapes";
import { TILED_CHUNK_SIZE } from "../../geometry/geometry";
import { CHUNK_SIZE, isBlank, sameCells } from "../../grid/chunk";
import type { TileGrid } from "../../grid/tile-grid";
import { allLayers } from "../../model/layers";
import type { LayerEncoding, TiledMap, TileLayer } from "../../model/types";
import { Stored } from "../stored";

/** Cells that a file will hold. They are only encoded if the file's own text cannot be kept. */
export class Cells {
  readonly grid: TileGrid;
  readonly area: Rect;
  readonly encoding: LayerEncoding;

  constructor(grid: TileGrid, area: Rect, encoding: LayerEncoding) {
    this.grid = grid;
    this.area = area;
    this.encoding = encoding;
  }

  sameLayout({ area, encoding }: Cells): boolean {
    const { x, y, width, height } = this.area;
    return (
      encoding === this.encoding &&
      area.x === x &&
      area.y === y &&
      area.width === width &&
      area.height === height
    );
  }

  equals(other: Cells): boolean {
    if (!this.sameLayout(other)) return false;
    if (this.grid === other.grid) return true;
    // A chunk of an infinite map must not count as changed because its neighbour is.
    const small = this.area.width * this.area.height <= 256 * 256;
    return small
      ? sameCells(this.grid.read(this.area), other.grid.read(this.area))
      : this.grid.equals(other.grid);
  }

  /** The gids, a few rows at a time. */
  *bands(): Generator<Uint32Array> {
    const { y, height } = this.area;
    for (let row = 0; row < height; row += CHUNK_SIZE) {
      yield this.grid.read({ ...this.area, y: y + row, height: Math.min(CHUNK_SIZE, height - row) });
    }
  }
}

/** The chunks that the file had, less those that were emptied, and new ones for the tiles outside them. */
function chunkAreas(layer: TileLayer, map: TiledMap, original: TileGrid | undefined): Rect[] {
  const before = Stored.of(layer)?.cells?.chunks ?? [];
  if (layer.grid === original && before.length > 0) return [...before];
  const blankIn = (grid: TileGrid | undefined, area: Rect): boolean =>
    grid !== undefined && isBlank(grid.read(area));
  const kept = before.filter((area) => !blankIn(layer.grid, area) || blankIn(original, area));
  const width = map.editorSettings?.chunkWidth || TILED_CHUNK_SIZE;
  const height = map.editorSettings?.chunkHeight || TILED_CHUNK_SIZE;
  const added = new Map<string, Rect>();
  let last: Rect | undefined;
  kept
    .reduce((outside, area) => outside.fill(area, 0), layer.grid.edit())
    .done()
    .forEach((cellX, cellY) => {
      const x = Math.floor(cellX / width) * width;
      const y = Math.floor(cellY / height) * height;
      if (last?.x !== x || last.y !== y) added.set(`${x},${y}`, (last = { x, y, width, height }));
    });
  return added.size === 0 ? kept : [...kept, ...added.values()].sort((a, b) => a.y - b.y || a.x - b.x);
}

/** A layer that the file gave a size of its own keeps it, until the map is resized or the layer is painted past it. */
function layerArea(layer: TileLayer, { width, height, infinite }: TiledMap): Rect {
  const whole = { x: 0, y: 0, width, height };
  const before = Stored.of(layer)?.cells;
  if (before?.mapSize.width !== width || before.mapSize.height !== height) return whole;
  const { area } = before;
  if (infinite || (area.width === width && area.height === height)) return area;
  const fits = before.chunks.length === 0 && layer.grid.crop(area) === layer.grid;
  return fits ? area : before.chunks.length > 0 ? whole : (unionRects([area, whole]) ?? whole);
}

export interface LayerCells {
  readonly encoding: LayerEncoding;
  /** The layer's stated size. */
  readonly area: Rect;
  /** Around the chunks. */
  readonly bounds: Rect;
  readonly whole?: Cells;
  readonly chunks?: readonly Cells[];
}

/** How a tile layer's cells are laid out in its file. */
export function layerCells(layer: TileLayer, map: TiledMap): LayerCells {
  const encoding =
    layer.encoding ??
    allLayers(map).flatMap((other) => (other.kind === "tile" && other.encoding) || [])[0] ??
    "csv";
  const area = layerArea(layer, map);
  if (!map.infinite) return { encoding, area, bounds: area, whole: new Cells(layer.grid, area, encoding) };
  const areas = chunkAreas(layer, map, Stored.of(layer)?.grid);
  const bounds = unionRects(areas) ?? { x: 0, y: 0, width: 0, height: 0 };
  return { encoding, area, bounds, chunks: areas.map((chunk) => new Cells(layer.grid, chunk, encoding)) };
}
