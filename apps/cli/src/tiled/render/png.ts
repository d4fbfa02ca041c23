import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { crc32, createDeflate } from "node:zlib";
import type { Size } from "@questloom/tiled";
import type { Bitmap } from "./bitmap";

const SIGNATURE = Buffer.from([137, 80, 78, 71, 13, 10, 26, 10]);
const EIGHT_BIT_RGBA = [8, 6, 0, 0, 0];

function chunk(type: string, data: Uint8Array): Buffer {
  const bytes = Buffer.alloc(data.length + 12);
  bytes.writeUInt32BE(data.length);
  bytes.write(type, 4);
  bytes.set(data, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), data.length + 8);
  return bytes;
}

/** Each row starts with its filter. Tiles repeat exactly, and no filter serves that best. */
function* scanlines(strips: Iterable<Bitmap>): Generator<Buffer> {
  for (const { width, height, bytes } of strips) {
    const stride = width * 4;
    const rows = Buffer.alloc((stride + 1) * height);
    for (let y = 0; y < height; y++)
      rows.set(bytes.subarray(y * stride, (y + 1) * stride), y * (stride + 1) + 1);
    yield rows;
  }
}

/** A PNG file's parts, from the picture's strips. One strip is packed on another thread while the next is drawn. */
export async function encodePng({ width, height }: Size, strips: Iterable<Bitmap>): Promise<Buffer[]> {
  const header = Buffer.from([...Array<number>(8).fill(0), ...EIGHT_BIT_RGBA]);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  const parts = [SIGNATURE, chunk("IHDR", header)];
  const deflate = createDeflate({ level: 4, chunkSize: 1 << 22 });
  await pipeline(
    Readable.from(scanlines(strips), { highWaterMark: 2 }),
    deflate,
    async (packed: AsyncIterable<Buffer>) => {
      for await (const data of packed) parts.push(chunk("IDAT", data));
    },
  );
  return [...parts, chunk("IEND", new Uint8Array())];
}
