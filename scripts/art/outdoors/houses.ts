import { noise, Picture, pixels, tiled } from "../lib/picture";
import { block, type Piece, type Pieces } from "../lib/tileset";

const shingles = pixels(`
  23333333
  23333333
  23333332
  12222221
  33332333
  33332333
  33322333
  22211222`);

/** Three tiles square; the middle column repeats, for a house of any width. The ramp runs dark to light. */
function roof(ramp: string): Piece {
  const picture = new Picture(48, 48)
    .rect(1, 5, 46, 42, (x, y) => {
      const letter = tiled(shingles)(x + 7, y + 1);
      // The slope behind the ridge faces away from the light.
      if (y < 9) return letter === "3" ? "2" : "1";
      return letter === "3" && noise(((x + 3) % 16) >> 2, y >> 2) > 0.5 + y / 90 && y % 4 === 3
        ? "4"
        : letter;
    })
    .rect(1, 13, 46, 4, (x, y) => (x % 8 === 3 ? "3221" : "4431").charAt(y))
    .rect(1, 5, 3, 42, (x) => "Nnb".charAt(x))
    .rect(44, 5, 3, 42, (x) => "bnB".charAt(x))
    .rect(1, 45, 46, 2, (_, y) => "nB".charAt(y));
  return { picture: picture.outlined("b").recoloured("1234", ramp), solid: [[2, 20, 44, 28]] };
}

function gable(ramp: string): Piece {
  const picture = new Picture(48, 32, (x, y) => {
    const below = y - 13 - Math.abs(x - 23.5) * 0.85;
    if (Math.abs(x - 23.5) > 19 || below < -11) return false;
    if (below < -1) return (x < 24 ? "3443" : "1221").charAt(Math.floor(below + 12) % 4);
    if (below < 3) return "bNnb".charAt(Math.floor(below + 1));
    return below < 5 ? "N" : "y";
  });
  picture
    .rect(8, 29, 32, 2, (_, y) => "nB".charAt(y))
    .stamp(pixels(".BBBB. BAAUuB BAUuuB BUuuuB .BBBB."), 21, 22);
  return { picture: picture.outlined("b").recoloured("1234", ramp) };
}

export const masonry = pixels(`
  llllllSsllllllSs
  lSSSSSSslSSSSSSs
  SSSSSSSsSSSSSSSs
  ssssssssssssssss
  llSsllllllSsllll
  SSSslSSSSSSslSSS
  SSSsSSSSSSSsSSSS
  ssssssssssssssss`);

function wall(face: (x: number, y: number) => string, eaveShadow: string): Piece {
  const post = (x: number): string => "bnBb".charAt(x);
  const picture = new Picture(48, 32)
    .rect(3, 0, 42, 32, (x, y) => (y < 3 ? eaveShadow : face(x + 3, y)))
    .rect(3, 26, 42, 6, (x, y) => (y === 0 ? "B" : y === 5 ? "K" : tiled(masonry)(x + 3, y + 2)))
    .rect(2, 0, 4, 32, post)
    .rect(42, 0, 4, 32, post)
    .rect(46, 0, 2, 32, "_");
  return { picture, solid: [[2, 0, 44, 32]] };
}

const timbered = (x: number, y: number): string => {
  if (y === 6 || y === 7 || x % 16 === 0) return y === 6 ? "n" : "B";
  return y === 8 || x % 16 === 1 || noise(x % 16, y) > 0.95 ? "y" : "w";
};

const window = new Picture(16, 32).stamp(
  pixels(`
  ..bbbbbbbbbb..
  FgbAAUnAUUubgF
  FgbAUUnUUuubgF
  FFbUUunUuuubFF
  FgbnnnnnnnnbgF
  FgbAUunUuuubgF
  FFbUuunuuuubFF
  FgbuuunuuuubgF
  ..gRgigYgRgi..
  .FgFgFgFgFgFF.
  .bnnnnnnnnnBb.
  .bBBBBBBBBBBb.
  ..__________..`),
  1,
  10,
);

const doorway = new Picture(16, 32)
  .stamp(
    pixels(`
  ....bbbb
  ..bbnnnn
  .bnnbbbb
  .bnbBnnB
  bnbnBnnB`).mirrored(),
    0,
    9,
  )
  .rect(0, 14, 16, 16, (x, y) => (y === 2 || y === 12 ? "bnbKKKKKKnnBnbBb" : "bnbnBnnBnnnBnbBb").charAt(x))
  .stamp(pixels("eY Yo"), 10, 21)
  .rect(0, 30, 16, 2, (_, y) => "lS".charAt(y));

function hangingSign(emblem: string): Piece {
  const board = new Picture(16, 32)
    .rect(2, 11, 12, 10, "n")
    .rect(3, 12, 10, 8, "b")
    .rect(4, 8, 8, 3, (x) => x % 7 === 0 && "s");
  return { picture: board.stamp(pixels(emblem), 4, 13).outlined("b") };
}

export const houses: Pieces = {
  redRoof: roof("brRo"),
  blueRoof: roof("KuUa"),
  thatchedRoof: roof("BnNY"),
  redGable: gable("brRo"),
  blueGable: gable("KuUa"),
  timberWall: wall(timbered, "N"),
  stoneWall: wall(tiled(masonry), "s"),
  plankWall: wall(
    (x, y) => (y % 4 === 2 || (x + ((y + 1) >> 2) * 5) % 16 === 0 ? "B" : y % 4 === 3 ? "N" : "n"),
    "B",
  ),
  window: { picture: window },
  litWindow: { picture: window.recoloured("AUu", "weY") },
  door: block(doorway),
  innSign: hangingSign(".wwww... wwwwww.. .YYYYll. .YeYY.l. .YeYYll. .oooo..."),
  shopSign: hangingSign("..YYYY.. .YeeYYo. .YeoYYo. .YYoYYo. .YYYYoo. ..oooo.."),
  herbSign: hangingSign("....hhh. ..hhGGg. .hGGhGg. .GGhGg.. .ghgg... .h......"),
  chimney: {
    picture: new Picture(16, 16)
      .rect(4, 6, 8, 9, tiled(masonry))
      .stamp(pixels("llllllllll lKkkkkkkKl llllllllll ssssssssss"), 3, 2)
      .outlined("K")
      .rect(13, 7, 2, 9, "_"),
  },
  smoke: { picture: smoke(0), frames: [1, 2, 3].map(smoke), frameMilliseconds: 260 },
};

function smoke(frame: number): Picture {
  const [low, high] = [1.5 + frame * 0.4, 3 - frame * 0.6];
  return new Picture(16, 16)
    .ball(8 + frame * 0.4, 14.5 - frame * 1.7, low, low, "lww")
    .ball(10 + frame * 0.7, 7 - frame * 1.6, high, high, "lww");
}
