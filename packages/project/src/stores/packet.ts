/** What travels between the editor and the local server: some JSON, and files as they are. */
export interface Packet<Head> {
  readonly head: Head;
  readonly files: readonly (Uint8Array | null)[];
}

/** Four bytes of length, that much JSON (the head and the files' sizes), then the files end to end. */
export function encodePacket({ head, files }: Packet<unknown>): Uint8Array<ArrayBuffer> {
  const json = new TextEncoder().encode(JSON.stringify([head, files.map((file) => file?.length ?? null)]));
  const bytes = new Uint8Array(files.reduce((sum, file) => sum + (file?.length ?? 0), 4 + json.length));
  new DataView(bytes.buffer).setUint32(0, json.length);
  let at = 4;
  for (const part of [json, ...files]) {
    if (part) bytes.set(part, at);
    at += part?.length ?? 0;
  }
  return bytes;
}

/** Throws if the bytes are not a whole packet. The head is the caller's to check. */
export function decodePacket(buffer: ArrayBuffer): Packet<unknown> {
  let at = 4;
  const take = (size: number): Uint8Array => {
    if (!Number.isInteger(size)) throw new RangeError("A size is not a whole number.");
    const part = new Uint8Array(buffer, at, size);
    at += size;
    return part;
  };
  const json = new TextDecoder().decode(take(new DataView(buffer).getUint32(0)));
  const [head, sizes] = JSON.parse(json) as [unknown, (number | null)[]];
  return { head, files: sizes.map((size) => (size === null ? null : take(size))) };
}
