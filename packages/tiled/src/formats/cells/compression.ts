import { Decompress, gzipSync, zlibSync, type DeflateOptions } from "fflate";
import { checksumHolds } from "./checksums";

export interface Zstd {
  reset(): void;
  compress(data: Uint8Array, level?: number): Uint8Array;
  decompressChunk(data: Uint8Array, outputSize: number): Uint8Array;
}

export type Compression = "zlib" | "gzip" | "zstd";

/** The codec is a quarter of a megabyte, so it is loaded only for a file that uses it. */
export async function loadZstd(): Promise<Zstd> {
  return (await import("@hpcc-js/wasm-zstd")).Zstd.load();
}

function loaded(zstd: Zstd | undefined): Zstd {
  if (!zstd) throw new Error("The zstd codec has not been loaded.");
  return zstd;
}

/** Deflate packs at most about 1000 to 1, so a slice of this size cannot unpack to much past the limit. */
const SLICE = 16_384;

function inflate(packed: Uint8Array, limit: number): Uint8Array {
  const output = new Uint8Array(limit);
  let length = 0;
  // Like Tiled, it takes zlib and gzip under either name.
  const stream = new Decompress((part) => {
    const kept = part.subarray(0, limit - length);
    output.set(kept, length);
    length += kept.length;
  });
  for (let at = 0; at < packed.length && length < limit; at += SLICE) {
    stream.push(packed.subarray(at, at + SLICE), at + SLICE >= packed.length);
  }
  const unpacked = output.subarray(0, length);
  if (length < limit && !checksumHolds(packed, unpacked)) throw new Error("The checksum is wrong.");
  return unpacked;
}

/** Stops after `limit` bytes, however much more the data would give. */
export function decompress(
  packed: Uint8Array,
  compression: Compression,
  limit: number,
  zstd?: Zstd,
): Uint8Array {
  if (compression !== "zstd") return inflate(packed, limit);
  loaded(zstd).reset();
  const unpacked = loaded(zstd).decompressChunk(packed, limit);
  // This is how the codec reports a fault.
  if (unpacked.length === 0) throw new Error("The data unpacks to nothing.");
  return unpacked;
}

/** `level` is the map's, where -1 is the default. */
export function compress(
  bytes: Uint8Array,
  compression: Compression,
  level: number,
  zstd?: Zstd,
): Uint8Array {
  if (compression === "zstd") return loaded(zstd).compress(bytes, level < 1 ? 3 : Math.min(level, 22));
  const options = { level: level < 0 ? 6 : Math.min(Math.round(level), 9) } as DeflateOptions;
  // No time stamp, so that the same cells always give the same bytes.
  return compression === "gzip" ? gzipSync(bytes, { ...options, mtime: 0 }) : zlibSync(bytes, options);
}
