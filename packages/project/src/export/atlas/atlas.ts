import { hashOf, type Content, type PackedFrame, type PackedImage } from "@questloom/core";
import type { Size } from "@questloom/tiled";
import type { ExportFiles } from "../manifest";
import { blankPixels, copyPixels, wordsOf, writePng, type Pixels } from "../pixels";
import { jsonBytes } from "../text";
import { BORDER, cellGroups, type Cell } from "./cells";
import { packShelves, type Page } from "./shelves";

export const ATLAS_FOLDER = "atlases/";
/** Every graphics card takes a texture of this size. */
const MAX_SIDE = 2048;

interface Atlases {
  /** The images that need not be shipped as files. */
  readonly packedImages: ReadonlyMap<string, PackedImage>;
  readonly pages: ExportFiles;
  /** A JSON file for each page, for other engines. */
  readonly descriptions: ExportFiles;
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

/** Cuts the game's PNG images into the frames that it draws, and packs those on pages. */
export function packAtlases(content: Content, assets: ExportFiles): Atlases {
  const packedImages = new Map<string, Size & { frames: Record<string, PackedFrame[]> }>();
  const [pages, descriptions] = [new Map<string, Uint8Array>(), new Map<string, Uint8Array>()];
  const laidOut = cellGroups(content, assets).flatMap((cells) => packShelves(cells, MAX_SIDE));
  for (const [index, page] of laidOut.entries()) {
    const pixels = draw(page);
    // With the hash in its name, a browser never cuts a cached page by a newer release's frames.
    const name = `atlas-${index}.${hashOf([page.width, wordsOf(pixels)]).slice(0, 8)}.png`;
    pages.set(ATLAS_FOLDER + name, writePng(pixels));
    descriptions.set(`${ATLAS_FOLDER}atlas-${index}.json`, jsonBytes(describe(page, name)));
    for (const { item, x, y } of page.placed) {
      const { image, source, rect } = item;
      const packed = packedImages.get(image) ?? { width: source.width, height: source.height, frames: {} };
      packedImages.set(image, packed);
      const frames = (packed.frames[ATLAS_FOLDER + name] ??= []);
      frames.push([rect.x, rect.y, rect.width, rect.height, x + BORDER, y + BORDER]);
    }
  }
  return { packedImages, pages, descriptions };
}
