import type { Content } from "@questloom/core";
import { applyColorKey, type Rect } from "@questloom/tiled";
import type { ExportFiles } from "../manifest";
import { blankPixels, clipped, copyPixels, readPng, writePng, type Pixels } from "../pixels";
import { jsonBytes } from "../text";
import { partsOf, type Part } from "./parts";
import { packShelves, type Page } from "./shelves";

export const ATLAS_FOLDER = "atlases/";
/** Every graphics card takes a texture of this size. */
const MAX_SIDE = 2048;
/** How far each frame's edge is repeated outwards, so that filtering never reaches a neighbour. */
const BORDER = 2;

/** A frame with its border. */
interface Cell {
  readonly name: string;
  readonly source: Pixels;
  readonly rect: Rect;
  readonly width: number;
  readonly height: number;
}

function cellsOf(content: Content, assets: ExportFiles): Cell[] {
  const images = new Map([...assets].map(([path, bytes]) => [path, readPng(bytes)]));
  const parts = partsOf(content, (path) => images.get(path));
  const cut = new Set(parts.map(({ image }) => image));
  const whole = [...images.keys()].filter((image) => !cut.has(image)).sort();
  const keyed = new Set<string>();
  const cells = new Map<string, Cell>();
  for (const part of [
    ...parts,
    ...whole.map((image): Part => ({ image, x: 0, y: 0, width: 0, height: 0 })),
  ]) {
    const source = images.get(part.image);
    const rect = source && clipped(source, part);
    if (!rect || Math.max(rect.width, rect.height) + 2 * BORDER > MAX_SIDE) continue;
    if (part.transparentColor && !keyed.has(part.image)) {
      applyColorKey(source.data, part.transparentColor);
      keyed.add(part.image);
    }
    const { x, y, width, height } = rect;
    const isWhole = width === source.width && height === source.height;
    const name = isWhole ? part.image : `${part.image}#${x},${y},${width},${height}`;
    cells.set(name, { name, source, rect, width: width + 2 * BORDER, height: height + 2 * BORDER });
  }
  return [...cells.values()];
}

function draw(page: Page<Cell>): Pixels {
  const pixels = blankPixels(page.width, page.height);
  const within = (at: number, length: number): number => Math.min(Math.max(at - BORDER, 0), length - 1);
  for (const { item, x, y } of page.placed) {
    const { source, rect, width, height } = item;
    copyPixels(
      source,
      pixels,
      { x, y, width, height },
      {
        x: (column) => rect.x + within(column, rect.width),
        y: (row) => rect.y + within(row, rect.height),
      },
    );
  }
  return pixels;
}

/** TexturePacker's "JSON (Hash)", which most engines read. */
function describe({ placed, width, height }: Page<Cell>, image: string): object {
  const frames = placed.map(({ item: { name, rect }, x, y }) => {
    const size = { w: rect.width, h: rect.height };
    const frame = { x: x + BORDER, y: y + BORDER, ...size };
    const untrimmed = { trimmed: false, spriteSourceSize: { x: 0, y: 0, ...size }, sourceSize: size };
    return [name, { frame, rotated: false, ...untrimmed }];
  });
  const meta = { image, format: "RGBA8888", size: { w: width, h: height }, scale: "1" };
  return { frames: Object.fromEntries(frames), meta };
}

/** The game's PNG images, cut into the parts that it draws and packed on as few pages as hold them. */
export const atlasFiles = (content: Content, assets: ExportFiles): [string, Uint8Array][] =>
  packShelves(cellsOf(content, assets), MAX_SIDE).flatMap((page, index) => [
    [`${ATLAS_FOLDER}atlas-${index}.png`, writePng(draw(page))],
    [`${ATLAS_FOLDER}atlas-${index}.json`, jsonBytes(describe(page, `atlas-${index}.png`))],
  ]);
