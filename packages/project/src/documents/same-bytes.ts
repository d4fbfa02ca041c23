export function sameBytes(a: Uint8Array | null | undefined, b: Uint8Array | null | undefined): boolean {
  if (a === b || !a || a.length !== b?.length) return a === b;
  // A plain loop: a callback for each byte of a large map would cost several frames.
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}
