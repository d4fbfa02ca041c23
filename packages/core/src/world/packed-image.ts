import { normalizePath, type Size } from "@questloom/tiled";

/** A rectangle of an image, and where its corner lies on an atlas page. */
export type PackedFrame = readonly [
  x: number,
  y: number,
  width: number,
  height: number,
  pageX: number,
  pageY: number,
];

/** An image that a bundle holds as frames in its atlases, and not as a file. */
export interface PackedImage extends Size {
  /** By the page's path. */
  readonly frames: Readonly<Record<string, readonly PackedFrame[]>>;
}

export interface PackedImages {
  /** By path. Only a bundle has any. */
  readonly packedImages?: ReadonlyMap<string, PackedImage>;
}

/** Undefined for an image that is a file of its own. */
export const packedImageOf = ({ packedImages }: PackedImages, path: string): PackedImage | undefined =>
  packedImages?.get(normalizePath(path));
