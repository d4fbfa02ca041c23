import { nth, Picture, pixels, sheet, standing, strip, tiled } from "../lib/picture";
import { type Box, obstacle, type Piece, type Pieces } from "../lib/tileset";
import { masonry } from "./houses";

/** A post with rails toward each side named: l, r, u, d. */
function fence(sides: string): Piece {
  const picture = new Picture(16, 16);
  const solid: Box[] = [[5, 6, 6, 9]];
  for (const [side, x] of [
    ["l", 0],
    ["r", 8],
  ] as const) {
    if (!sides.includes(side)) continue;
    picture.rect(x, 5, 8, 10, (_, y) => "NnB.NnB.__".charAt(y));
    solid.push([x, 6, 8, 9]);
  }
  for (const [side, y] of [
    ["u", 0],
    ["d", 8],
  ] as const) {
    if (!sides.includes(side)) continue;
    picture.rect(6, y, 5, 8, (x) => "BNnB_".charAt(x));
    solid.push([5, y, 6, 8]);
  }
  return {
    picture: picture.stamp(pixels(`.bbbb. byyNNb bNNnBb ${"bNnnBb ".repeat(8)} bnBBBb _bbbb_`), 5, 2),
    solid,
  };
}

const flames = strip(`
  ...R.... ....R... ..R..... 
  ...oR... ...Ro..R ...R.R..
  ..RooR.. R.RooR.. ..RoRo..
  .RoYoR.R .RooYoR. .RoYooR.
  .RoYYoR. .RoYYoR. RooYYoR.
  RoYeeYoR RoYYeYoR RoYeYYoR
  RoYewYoR RoYweYoR RoYeeYoR
  .RoeeoR. .RoeeoR. .RoewoR.`);

/** Sets a flickering fire on a piece. */
export function burning(piece: Piece, x: number, y: number): Piece {
  const { width, height } = piece.picture;
  const frames = flames.map((flame) => piece.picture.cropped(0, 0, width, height).stamp(flame, x, y));
  return { ...piece, picture: nth(frames, 0), frames: frames.slice(1), frameMilliseconds: 140 };
}

export const barrel = standing(
  pixels(`
  ..nnnn
  .nBBBB
  nBNNnN
  nBNNnN
  NnBBBB
  sNnnnn
  nSSlll
  nNnBNn
  nNnBNn
  snnBnn
  BSSSSS
  .BnBnn`).mirrored(),
  16,
  16,
  "b",
);

export const crate = standing(
  pixels(`
  yyyyyyyyyyyy
  yNNnNNnNNnNN
  yNNnNNnNNnNN
  NNNNNNNNNNNN
  BBBBBBBBBBBB
  NnnnnnnnnnnB
  NbBBBBBBNnbB
  NBBBBBNnbBBB
  NBBBNnbBBBBB
  NBNnbBBBBBBB
  NnnnnnnnnnnB`),
  16,
  16,
  "b",
);

const post = (x: number): string => "NnB".charAt(x);

const well = standing(
  new Picture(26, 29)
    .ball(13, 23, 12, 6, "sS")
    .rect(1, 19, 24, 6, tiled(masonry))
    .ball(13, 19, 12, 4.5, "Sllw")
    .ball(13, 19, 8.5, 2.6, "Uuk")
    .rect(2, 7, 3, 13, post)
    .rect(21, 7, 3, 13, post)
    .rect(5, 10, 16, 2, (_, y) => "nB".charAt(y))
    .stamp(pixels("yyN. .y.. .y.. SllS nNnB nnBB"), 11, 10)
    .rect(
      0,
      0,
      26,
      8,
      (x, y) =>
        Math.abs(x - 12.5) < 10 + y / 2 && (x % 4 === (y >> 2) * 2 ? "oRrrRrrb" : "ooRrRRRb").charAt(y),
    ),
  32,
  32,
  "b",
);

const lamp = standing(
  pixels(`
  ...ss...
  ..sSSs..
  .sSSssK.
  KKKKKKKK
  .KeewYK.
  .KeweYK.
  .KYeYoK.
  ..KKKK..
  ${"...Ss... ".repeat(13)}
  ..SSsK..
  .SSssKK.`),
  16,
  32,
);

const beacon = standing(
  new Picture(26, 44)
    .rect(0, 38, 26, 6, (x, y) => (y < 2 ? "l" : tiled(masonry)(x, y + 2)))
    .rect(6, 23, 14, 16, tiled(masonry))
    .rect(17, 23, 3, 16, "s")
    .rect(3, 20, 20, 4, (_, y) => "wlSK".charAt(y))
    .rect(5, 8, 16, 12, (x) => "Ynkkkkkkkkkkkknn".charAt(x))
    .rect(
      0,
      1,
      26,
      8,
      (x, y) =>
        Math.abs(x - 12.5) < 2 + y * 1.6 && (y > 5 ? "Yn".charAt(y - 6) : x < 11 ? "a" : x < 16 ? "U" : "u"),
    )
    .rect(12, 0, 2, 2, "Y")
    .rect(9, 18, 8, 2, "s"),
  32,
  48,
);

const stall = standing(
  new Picture(44, 42)
    .rect(1, 12, 3, 30, post)
    .rect(40, 12, 3, 30, post)
    .rect(1, 28, 42, 14, (x, y) => (y < 7 ? "NyyyyNb".charAt(y) : x % 6 === 0 ? "B" : "n"))
    .rect(5, 27, 10, 5, tiled(pixels(".oR oRR RRr")))
    .rect(17, 27, 10, 5, tiled(pixels(".hG hGg GgF")))
    .rect(29, 27, 10, 5, tiled(pixels(".eY eYo Yon")))
    .rect(
      0,
      0,
      44,
      16,
      (x, y) =>
        (y < 15 || x % 4 === 1 || x % 4 === 2) &&
        ((x >> 2) % 2 ? "lwy" : "rRr").charAt(y < 2 ? 0 : y < 11 ? 1 : 2),
    ),
  48,
  48,
  "b",
);

/** Covers its tiles fully, to go on the ground layer in place of the water, which would block. */
const bridge = new Picture(16, 32, (x, y) =>
  x % 4 === 3
    ? "B"
    : y === 8 || y === 7
      ? "n"
      : (y === 11 || y === 22) && x % 4 === 1
        ? "n"
        : x % 8 < 4
          ? "N"
          : "NNNNyN".charAt(y % 6),
)
  .rect(0, 0, 16, 7, (_, y) => "bNnbBBb".charAt(y))
  .rect(0, 24, 16, 8, (_, y) => "bNnbBnBb".charAt(y))
  .stamp(pixels("byNb bNnb bnBb bnBb bnBb bnBb bnBb bbbb"), 6, 0)
  .stamp(pixels(".bb. byNb bNnb bnBb bnBb bnBb bnBb bnBb bnBb bbbb"), 6, 22);

export const signpost = standing(
  pixels(`
  yyyyyyyyyyyN
  yNNNNNNNNNNn
  yNBBNBBBNBNn
  yNNNNNNNNNNn
  yNBBBNBBNNNn
  NNNNNNNNNNNn
  nnnnnnnnnnnn
  .....bb.....
  .....nB.....
  .....nB.....
  .....nB.....`),
  16,
  16,
  "b",
);

const scarecrow = standing(
  pixels(`
  .....BnnB.....
  ....BnnnnB....
  ....RRRRRr....
  ..BnnnnnnnBB..
  ....NNNNNN....
  ....ykyykN....
  ....yyyyyN....
  .....yBBN.....
  Y.aaUaRRaUaU.Y
  eYUUUaaUUUUuYe
  Y...UaUoou...Y
  ....UUUoou....
  ....uUuUuu....
  ....Y.YY.Y....
  ${"......nB...... ".repeat(6)}`),
  16,
  32,
  "b",
);

const pennants = sheet([
  ["RR", "YY", "aa", "ww"].map((colours) => pixels("bbbb 112. 112. .1.. .2..").recoloured("12", colours)),
]);

export const fixtures: Pieces = {
  ...Object.fromEntries(
    ["rd", "lr", "ld", "ud", "ru", "lu", "l", "r"].map((sides) => [`fence-${sides}`, fence(sides)]),
  ),
  well: obstacle(well, 14, 3),
  lamp: obstacle(lamp, 8, 4),
  beacon: obstacle(beacon, 15, 2),
  litBeacon: burning(
    obstacle(beacon.recoloured("k", "K").rect(10, 11, 12, 10, "e").rect(10, 11, 12, 2, "Y"), 15, 2),
    12,
    13,
  ),
  stall: obstacle(stall, 16, 2),
  bridge: {
    picture: bridge,
    solid: [
      [0, 0, 16, 5],
      [0, 28, 16, 4],
    ],
  },
  signpost: obstacle(signpost, 9, 2),
  barrel: obstacle(barrel),
  crate: obstacle(crate),
  scarecrow: obstacle(scarecrow, 8, 4),
  bench: obstacle(
    standing(
      new Picture(26, 12, (x, y) => (x % 19 > 1 && x % 19 < 5 ? "NNnBBByNNbBB" : "NNn..ByNNb..").charAt(y)),
      32,
      16,
      "b",
    ),
    10,
    3,
  ),
  bunting: { picture: new Picture(16, 16).stamp(pennants, 0, 9) },
  campfire: burning(
    obstacle(
      standing(pixels(".lS......lS. lSsBnbbnBSSs SsnBbooBBnsK .lSs.lS.lSs. .SsK.Ss.SsK."), 16, 16, "K"),
      9,
      2,
    ),
    4,
    3,
  ),
};
