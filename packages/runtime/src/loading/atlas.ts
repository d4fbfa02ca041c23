import { packedImageOf, type Content, type PackedImage, type Picture } from "@questloom/core";

/** Where a picture's pixels are: on an atlas page if its image is packed, and otherwise where it says. */
export function placeOf(content: Content, picture: Picture): Picture {
  const packed = packedImageOf(content, picture.image);
  if (!packed) return picture;
  const wanted = picture.width && picture.height ? picture : { x: 0, y: 0, ...packed };
  const width = Math.min(wanted.width, packed.width - wanted.x);
  const height = Math.min(wanted.height, packed.height - wanted.y);
  for (const [page, frames] of Object.entries(packed.frames)) {
    const frame = frames.find(
      ([x, y, w, h]) => x === wanted.x && y === wanted.y && w === width && h === height,
    );
    if (frame) return { image: page, x: frame[4], y: frame[5], width, height };
  }
  return { ...picture, image: "" };
}

/**
 * Puts an image together from its frames, so that tiles and sheets are cut just as in a play-test.
 * Undefined if one of its pages cannot be read.
 */
export async function unpack(
  { width, height, frames }: PackedImage,
  pageAt: (path: string) => Promise<CanvasImageSource | undefined>,
): Promise<ImageBitmap | undefined> {
  const pages = await Promise.all(Object.keys(frames).map(pageAt));
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d");
  for (const [index, onPage] of Object.values(frames).entries()) {
    const page = pages[index];
    if (!page || !context) return undefined;
    for (const [x, y, w, h, pageX, pageY] of onPage) {
      // Frames may overlap, and what is half transparent must not be laid on twice.
      context.clearRect(x, y, w, h);
      context.drawImage(page, pageX, pageY, w, h, x, y, w, h);
    }
  }
  return createImageBitmap(canvas);
}
