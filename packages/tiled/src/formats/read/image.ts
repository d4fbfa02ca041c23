import type { TiledImage } from "../../model/types";
import { defined, type Reader } from "./reader";

function embeddedSource(image: Reader): string | undefined {
  const base64 = image.child("data")?.text.replace(/\s/g, "");
  return base64 && `data:image/${image.string("format") ?? "png"};base64,${base64}`;
}

/** The image of a tileset, a tile or an image layer. */
export function readImage(owner: Reader): TiledImage | undefined {
  const element = owner.isXml ? owner.child("image") : undefined;
  const source = element
    ? element.string("source") || embeddedSource(element)
    : owner.isXml
      ? undefined
      : owner.string("image");
  const key = element ? element.string("trans") : owner.string("transparentcolor");
  const width = element ? element.number("width") : owner.number("imagewidth");
  const height = element ? element.number("height") : owner.number("imageheight");
  if (!source && !key) return undefined;
  return defined({
    source: source ?? "",
    width,
    height,
    transparentColor: key ? key.replace(/^#?/, "#") : undefined,
  });
}
