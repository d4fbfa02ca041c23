/** The top four bits of a gid. On a hexagonal map the diagonal bit turns a tile by 60 degrees. */
export const FLIP_HORIZONTAL = 0x80000000;
export const FLIP_VERTICAL = 0x40000000;
export const FLIP_DIAGONAL = 0x20000000;
export const ROTATE_HEX_120 = 0x10000000;

export const bareGid = (gid: number): number => gid & 0x0fffffff;
export const gidFlags = (gid: number): number => (gid & 0xf0000000) >>> 0;
export const withFlags = (gid: number, flags: number): number => (bareGid(gid) | gidFlags(flags)) >>> 0;

/** Sixths of a turn that a hexagonal map's rotation bits stand for. */
export const hexSixths = (gid: number): number =>
  (gid & FLIP_DIAGONAL ? 1 : 0) + (gid & ROTATE_HEX_120 ? 2 : 0);

const BOTH_FLIPS = FLIP_HORIZONTAL | FLIP_VERTICAL;

function withHexTurn(gid: number, sixths: number): number {
  const turn = ((sixths % 6) + 6) % 6;
  const halfTurn = turn >= 3 ? BOTH_FLIPS : 0;
  const rest = [0, FLIP_DIAGONAL, ROTATE_HEX_120][turn % 3] ?? 0;
  return withFlags(gid, ((gid & BOTH_FLIPS) ^ halfTurn) | rest);
}

/** The gid whose picture is this one's mirror image. An empty cell stays empty. */
export function flipGid(gid: number, direction: "horizontal" | "vertical", hexagonal = false): number {
  if (gid === 0) return 0;
  const flipped = (gid ^ (direction === "horizontal" ? FLIP_HORIZONTAL : FLIP_VERTICAL)) >>> 0;
  return hexagonal ? withHexTurn(flipped, -hexSixths(gid)) : flipped;
}

/** The gid whose picture is this one's, turned by 90 degrees, or by 60 on a hexagonal map. */
export function rotateGid(gid: number, direction: "right" | "left", hexagonal = false): number {
  if (gid === 0) return 0;
  if (hexagonal) return withHexTurn(gid, hexSixths(gid) + (direction === "right" ? 1 : -1));
  const swapped = (gid & FLIP_HORIZONTAL ? FLIP_VERTICAL : 0) | (gid & FLIP_VERTICAL ? FLIP_HORIZONTAL : 0);
  const transposed = withFlags(gid, swapped | (~gid & FLIP_DIAGONAL) | (gid & ROTATE_HEX_120));
  return flipGid(transposed, direction === "right" ? "horizontal" : "vertical");
}
