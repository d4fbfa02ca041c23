import { decodeText, FileError, resolvePath } from "@questloom/tiled";

export interface AtlasRegion {
  readonly name: string;
  readonly image: string;
  readonly x: number;
  readonly y: number;
  /** As the picture is shown. A rotated one lies on its side in the image. */
  readonly width: number;
  readonly height: number;
  readonly rotated: boolean;
}

interface Entry {
  readonly name: string;
  readonly image: string;
  readonly line: number;
  readonly values: Map<string, string[]>;
}

function regionOf({ name, image, line, values }: Entry, file: string): AtlasRegion {
  const box = values.get("bounds") ?? [...(values.get("xy") ?? []), ...(values.get("size") ?? [])];
  if (box.length !== 4 || !box.every((each) => /^\d{1,5}$/.test(each)))
    throw new FileError(file, line, `the region “${name.slice(0, 40)}” has no position and size`);
  const [x = 0, y = 0, width = 0, height = 0] = box.map(Number);
  return { name, image, x, y, width, height, rotated: /^(true|90)$/.test(values.get("rotate")?.[0] ?? "") };
}

/** Reads a libGDX texture atlas, in the old layout (`xy`, `size`) or the new (`bounds`). Throws a `FileError`. */
export function readAtlas(bytes: Uint8Array, file: string): AtlasRegion[] {
  const entries: Entry[] = [];
  let image = "";
  let values = new Map<string, string[]>();
  for (const [index, raw] of decodeText(bytes, file)
    .text.split(/\r\n?|\n/)
    .entries()) {
    const text = raw.trim();
    const [key = "", value] = text.split(":");
    if (!text) image = "";
    else if (value !== undefined)
      values.set(
        key.trim(),
        value.split(",").map((each) => each.trim()),
      );
    else {
      values = new Map();
      if (image) entries.push({ name: text, image, line: index + 1, values });
      else image = resolvePath(file, text);
    }
  }
  return entries.map((entry) => regionOf(entry, file));
}
