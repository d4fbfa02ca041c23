import type { Content } from "@questloom/core";
import { applyColorKey, type Rect, type Size } from "@questloom/tiled";
import type { ExportFiles } from "../manifest";
import { clipped, readPng, type Pixels } from "../pixels";
import { partsOf, type Part } from "./parts";

/** How far each frame's edge is repeated outwards, so that filtering never reaches a neighbour. */
export const BORDER = 2;
/** A larger picture would hold up the small ones on its page. */
const MAX_FRAME_SIDE = 512;

/** A frame. Its own size includes its border. */
export interface Cell extends Size {
  readonly name: string;
  readonly image: string;
  readonly source: Pixels;
  readonly rect: Rect;
}

function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** None unless frames serve every use of the image, so that it is never shipped both ways. */
function cellsOfImage(image: string, source: Pixels, parts: readonly Part[]): Cell[] {
  const [transparentColor, ...otherKeys] = new Set(parts.map((part) => part.transparentColor));
  if (otherKeys.length > 0) return [];
  const cells = new Map<string, Cell>();
  for (const part of parts) {
    if (!part.rect) return [];
    const rect = clipped(source, part.rect);
    if (!rect) continue;
    const { x, y, width, height } = rect;
    if (Math.max(width, height) > MAX_FRAME_SIDE) return [];
    const isWhole = width === source.width && height === source.height;
    const name = isWhole ? image : `${image}#${x},${y},${width},${height}`;
    cells.set(name, { name, image, source, rect, width: width + 2 * BORDER, height: height + 2 * BORDER });
  }
  if (transparentColor) applyColorKey(source.data, transparentColor);
  return [...cells.values()];
}

/** The frames to pack, in groups that share pages. A map then loads no tileset but its own. */
export function cellGroups(content: Content, assets: ExportFiles): Cell[][] {
  const sources = new Map<string, Pixels | undefined>();
  const sourceOf = (image: string): Pixels | undefined => {
    if (!sources.has(image)) sources.set(image, readPng(assets.get(image)));
    return sources.get(image);
  };
  const byImage = groupBy(partsOf(content, sourceOf), ({ image }) => image);
  const images = Array.from(byImage, ([image, parts]) => {
    const source = parts.every(({ rect }) => rect) ? sourceOf(image) : undefined;
    return { group: parts[0]?.group ?? "", cells: source ? cellsOfImage(image, source, parts) : [] };
  });
  return Array.from(groupBy(images, ({ group }) => group).values(), (group) =>
    group.flatMap(({ cells }) => cells),
  );
}
