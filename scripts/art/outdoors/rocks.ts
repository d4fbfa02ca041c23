import { noise, Picture, pixels, standing, tiled } from "../lib/picture";
import { block, obstacle, type Pieces } from "../lib/tileset";

const rockFace = pixels(`
  SllSSsKsSlllSSsK
  lSSSSsKSlSSSSSsK
  SSSSssKSSSSSSssK
  SSSSssKSSSSSsssK
  sSSsssKsSSsssKKs
  ssssKKKKsssKKsSS
  KKKKsSlSSKKKSllS
  SsKSllSSSsKSlSSS
  SsKSlSSSSsKSSSSS
  ssKSSSSSssKSSSSS
  ssKSSSSSssKsSSSs
  sKKsSSSsssKsssss
  KsKKsssssKKKsssK
  sSSsKKsKKsSSKKKK
  SlSSsKKKsSSSSsKs
  SSSSssKsSSSSSssK`);

/** Three tiles square; the middle column repeats. */
const cliff = new Picture(48, 48, (x, y) => {
  const rounding = Math.max(0, Math.abs(x - 23.5) - 15) ** 2 / 9;
  const lip = 6 + Math.round(noise((x % 16) >> 1, 0) * 3) - rounding;
  const foot = 44 + Math.round(noise((x % 16) >> 2, 1) * 2) - rounding;
  if (y < lip - 2) return false;
  if (y < lip + 2) return "hGgf".charAt(Math.floor(y - lip + 2));
  if (y > foot) return y < foot + 3 && "_";
  if (x === 0 || x === 47 || y > foot - 1) return "K";
  const stone = tiled(rockFace)(x, y);
  return y > foot - 7 || y < lip + 4 ? "SsKK".charAt("lSsK".indexOf(stone)) : stone;
});

const caveMouth = new Picture(32, 32)
  .ball(16, 26, 16, 26, "KsSl")
  .rect(0, 0, 32, 32, (x, y) => y > 6 && y % 7 === 0 && Math.abs(x - 15.5) < 9 + y / 5 && "K")
  .ball(16, 27, 12, 21, "K")
  .ball(16, 28, 10.5, 20, "k")
  .rect(7, 28, 18, 4, (x, y) => (y > 1 || (x + y) % 2 === 0) && (y > 2 ? "s" : "K"));

export const rock = standing(
  pixels(`
  ....llll....
  ..llwwllSS..
  .llwllllSSs.
  .lllllSSSSs.
  lSllSSSsSsss
  SSSSSSsSSsss
  SSSSSSsssssK
  sSSssssssKKK
  .sssssKKKKK.`),
  16,
  16,
  "K",
);

export const rocks: Pieces = {
  cliff: { picture: cliff, solid: [[0, 4, 48, 40]] },
  caveMouth: { picture: caveMouth },
  rock: obstacle(rock, 11, 2),
  boulder: obstacle(
    standing(
      new Picture(28, 22)
        .ball(12, 12, 12, 12, "KsSSl")
        .ball(21, 16, 7, 7, "KsSl")
        .stamp(pixels("..hhGG.. .hGGGGg. GGgGgg.F g.F.F..."), 6, 0)
        .stamp(pixels("s... .s.. .ss. ..Ks ..K."), 9, 9),
      32,
      32,
      "K",
    ),
    16,
    2,
  ),
  standingStone: block(
    standing(
      new Picture(10, 24).ball(5, 16, 5.4, 16, "KsSSl").stamp(pixels(".A. A.A .A. .A. AAA .A."), 3, 9),
      16,
      32,
      "K",
    ),
  ),
};
