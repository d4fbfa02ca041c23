import type { Picture } from "@questloom/core";
import { dirName } from "@questloom/tiled";
import { decode, encode, convertIndexedToRgb, type DecodedPng } from "fast-png";
import { plain } from "../names";
import type { AtlasRegion } from "../source/atlas";
import type { Session } from "./session";

export interface Size {
  readonly width: number;
  readonly height: number;
}

const MAX_PIXELS = 8192 * 8192;

/** Undefined for any other kind of image. */
export function pngSize(bytes: Uint8Array | undefined): Size | undefined {
  if (!bytes || bytes.length < 24 || String.fromCharCode(...bytes.subarray(12, 16)) !== "IHDR")
    return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  return { width: view.getUint32(16), height: view.getUint32(20) };
}

function decodePage(bytes: Uint8Array | undefined): DecodedPng | undefined {
  const size = pngSize(bytes);
  if (!bytes || !size || size.width * size.height > MAX_PIXELS) return undefined;
  try {
    const page = decode(bytes);
    if (!page.palette) return page.depth === 8 ? page : undefined;
    return { ...page, data: convertIndexedToRgb(page), channels: page.palette[0]?.length ?? 3 };
  } catch {
    return undefined;
  }
}

const pages = new WeakMap<Uint8Array, DecodedPng | undefined>();

/** Saves a region as an upright image of its own, and gives its path. */
export async function cutRegion(session: Session, region: AtlasRegion): Promise<string | undefined> {
  const { name, x, y, width, height, rotated } = region;
  const image = session.game.find(region.image);
  const bytes = image ? await session.copy(image) : undefined;
  if (bytes && !pages.has(bytes)) pages.set(bytes, decodePage(bytes));
  const page = bytes && pages.get(bytes);
  const [across, down] = rotated ? [height, width] : [width, height];
  if (!image || !page || width * height === 0 || x + across > page.width || y + down > page.height) {
    session.note("warning", region.image, `The region ${name} cannot be cut out of this image.`);
    return undefined;
  }
  const { channels } = page;
  const data = new Uint8Array(width * height * channels);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      // The packer turns a region a quarter to the left.
      const [left, top] = rotated ? [row, width - 1 - column] : [column, row];
      const from = ((y + top) * page.width + x + left) * channels;
      data.set(page.data.subarray(from, from + channels), (row * width + column) * channels);
    }
  }
  const path = [dirName(image), "regions", `${session.newId("region", name)}.png`].filter(Boolean).join("/");
  session.changes.set(path, { type: "asset", version: "", bytes: encode({ width, height, channels, data }) });
  return path;
}

/** The picture of the atlas region of this name. */
export async function regionPicture(session: Session, name: string): Promise<Partial<Picture> | undefined> {
  const { regions, find } = session.game;
  const region =
    regions.find((each) => each.name === name) ?? regions.find((each) => plain(each.name) === plain(name));
  if (!region) return undefined;
  if (region.rotated) return { image: await cutRegion(session, region) };
  const { x, y, width, height } = region;
  const image = find(region.image);
  return image && (await session.copy(image)) ? { image, x, y, width, height } : undefined;
}
