function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  // The sums stay small integers for this many bytes.
  const BLOCK = 2048;
  for (let start = 0; start < bytes.length; start += BLOCK) {
    const end = Math.min(bytes.length, start + BLOCK);
    for (let at = start; at < end; at++) high += low += bytes[at] ?? 0;
    low %= 65521;
    high %= 65521;
  }
  return high * 65536 + low;
}

const CRC_TABLE = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, byte) => {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
  return value;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++)
    crc = (crc >>> 8) ^ (CRC_TABLE[(crc ^ (bytes[at] ?? 0)) & 255] ?? 0);
  return ~crc >>> 0;
}

const GZIP_MARK = 0x1f;

/** Whether zlib or gzip data ends in the checksum of what it unpacked to. fflate does not look, and damage would pass for tiles. */
export function checksumHolds(packed: Uint8Array, unpacked: Uint8Array): boolean {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  return packed[0] === GZIP_MARK
    ? view.getUint32(packed.length - 8, true) === crc32(unpacked)
    : view.getUint32(packed.length - 4) === adler32(unpacked);
}
