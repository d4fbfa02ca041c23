import type { Rect, Size } from "../../geometry/shapes";
import { TileGrid } from "../../grid/tile-grid";
import type { LayerEncoding } from "../../model/types";
import { CellError, decodeCells } from "../cells/decode";
import type { Zstd } from "../cells/compression";
import { AREA } from "../fields";
import { LIMITS } from "../limits";
import type { StoredDetails } from "../stored";
import type { Reader } from "./reader";

/** What reading a map's layers needs to know, and keeps count of. */
export interface CellContext {
  readonly mapSize: Size;
  readonly zstd: Zstd | undefined;
  cellCount: number;
  /** Unpacking waits until every layer has been counted, so that a map past the limit is refused at once. */
  readonly pending: (() => void)[];
}

function readEncoding(reader: Reader): LayerEncoding {
  const encoding = reader.string("encoding") || (reader.isXml ? "xml" : "csv");
  const compression = reader.string("compression") || "base64";
  if (encoding === "csv" || (encoding === "xml" && reader.isXml)) return encoding;
  if (encoding !== "base64") throw reader.error(`the layer encoding "${encoding}" is unknown`);
  if (compression === "base64" || compression === "zlib" || compression === "gzip" || compression === "zstd")
    return compression;
  throw reader.error(`the layer compression "${compression}" is unknown`);
}

function count(reader: Reader, { x, y, width, height }: Rect, context: CellContext): void {
  if (
    ![x, y, x + width, y + height].every(
      (side) => Number.isInteger(side) && Math.abs(side) <= LIMITS.coordinate,
    )
  ) {
    throw reader.error(
      `cells must lie at whole coordinates within the limit of ${LIMITS.coordinate} from the origin`,
    );
  }
  if (width * height > LIMITS.layerCells)
    throw reader.error(`${width}×${height} is past the limit of ${LIMITS.layerCells} cells in a layer`);
  context.cellCount += width * height;
  if (context.cellCount > LIMITS.cells)
    throw reader.error(`the layers are past the limit of ${LIMITS.cells} cells in a map`);
}

function unpack(
  data: Reader | undefined,
  area: Rect,
  encoding: LayerEncoding,
  name: string,
  zstd?: Zstd,
): Uint32Array | undefined {
  if (!data) return undefined;
  const { cells } = data.node;
  if (!cells && !data.isXml)
    throw data.error(`layer "${name}": "data" must be a list of numbers or base64 text`);
  try {
    return cells && decodeCells(cells, area, encoding, { zstd, mayBeEmpty: data.isXml });
  } catch (error) {
    throw error instanceof CellError
      ? data.error(`layer "${name}": ${error.message}`, error.linesBelow)
      : error;
  }
}

/** A tile layer's encoding and layout. Its grid goes to `deliver` later, when the context's pending work runs. */
export function readTileData(
  layer: Reader,
  name: string,
  context: CellContext,
  deliver: (grid: TileGrid) => void,
): { encoding: LayerEncoding | undefined; cells: StoredDetails["cells"] } {
  const { mapSize } = context;
  const holder = layer.isXml ? layer.child("data") : layer;
  const encoding = holder && readEncoding(holder);
  const area = {
    x: 0,
    y: 0,
    width: layer.number("width", "count") ?? mapSize.width,
    height: layer.number("height", "count") ?? mapSize.height,
  };
  layer.skip("startx", "starty");
  const chunks = (holder?.list("chunks", "chunk") ?? []).map((reader) => ({
    reader,
    area: { x: 0, y: 0, width: 0, height: 0, ...reader.fields(AREA) },
  }));
  const hasCells =
    holder && (holder.isXml ? holder.node.cells?.some((byte) => byte > 32) : holder.child("data"));
  const parts = chunks.length === 0 && hasCells ? [{ reader: holder, area }] : chunks;
  for (const part of parts) count(part.reader, part.area, context);

  context.pending.push(() => {
    const editor = TileGrid.empty.edit();
    for (const part of parts) {
      const data = layer.isXml ? part.reader : part.reader.child("data");
      const gids = unpack(data, part.area, encoding ?? "csv", name, context.zstd);
      if (gids) editor.write(part.area, gids);
    }
    deliver(editor.done());
  });
  return { encoding, cells: { area, mapSize, chunks: chunks.map((chunk) => chunk.area) } };
}
