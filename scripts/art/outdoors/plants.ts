import { Picture, pixels, standing } from "../lib/picture";
import type { Piece, Pieces } from "../lib/tileset";

function flowers(petal: string, heart: string): Piece {
  const patch = (sway: number): Picture => {
    const picture = new Picture(16, 16);
    for (const [x, y] of [
      [2, 1],
      [10, 4],
      [4, 9],
    ] as const) {
      picture
        .stamp(pixels(".F.g gFg."), x, y + 3)
        .stamp(pixels(".1. 121 .1.").recoloured("12", petal + heart), x + sway, y);
    }
    return picture;
  };
  return { picture: patch(0), frames: [patch(1)], frameMilliseconds: 700 };
}

const soil = (): Picture =>
  new Picture(16, 16, (x, y) => ((x * 5 + y * 3) % 23 === 0 ? "n" : "nBBBBBbB".charAt(y % 8)));
const crop = (plant: Picture): Piece => ({
  picture: soil().stamp(plant, (16 - plant.width) >> 1, 14 - plant.height),
});
const loose = (rows: string, x: number, y: number): Piece => ({
  picture: new Picture(16, 16).stamp(pixels(rows), x, y),
});
const ear = pixels(".e. eYN YeN eYN YYn .N. .N. .n. .n.");

export const plants: Pieces = {
  daisies: flowers("w", "Y"),
  poppies: flowers("R", "e"),
  bluebells: flowers("A", "U"),
  buttercups: flowers("Y", "o"),
  soil: { picture: soil() },
  turnips: crop(
    pixels(`
    .h...h...h.
    hGh.hGh.hGg
    .gGgGGgGGg.
    ..FgGgGgF..
    ...FPgPF...
    ...PiPPp...
    ..bwwwwlb..
    ..bbwwlbb..
    ...bbbbb...`),
  ),
  pumpkins: crop(
    pixels(`
    .gG...F.....
    gGhg.Fg.....
    .gooRFRooR..
    .oYoRoYoRoR.
    oYoRoYooRoRr
    oooRooooRoRr
    RooRooooRRRr
    bRRrRRRRrRrb
    .bbbbbbbbbb.`),
  ),
  wheat: {
    picture: [0, 4, 8, 12]
      .reduce((field, x) => field.stamp(ear, x, x % 8 ? 1 : 0), soil())
      .stamp(ear, 2, 7)
      .stamp(ear, 6, 6)
      .stamp(ear, 10, 7)
      .stamp(ear, 13, 6),
  },
  toadstools: loose(
    `
    ..rrrr......
    .rRwRRr.....
    rRRRRwRr....
    rwRRRRRr.rr.
    .rrrrrr.rwRr
    ..bwyb..rRRr
    .._wy__..wy_
    ...___...__.`,
    2,
    5,
  ),
  fern: loose(
    `
    .....h.....
    .hh..Gh.hh.
    F.GG.gFGG.F
    ..FgGgFgF..
    hGGFggFFGGh
    F.FgFgFgF.F
    ..._FFF_...`,
    2,
    6,
  ),
  reeds: loose(
    `
    ..B.......
    ..B....B..
    ..b....B..
    ..g..h.b..
    h.g..G.g.h
    G.g.G..g.G
    .Gg.g.Gg.g
    .gF.g.gFg.
    ..FgF..FF.`,
    3,
    4,
  ),
  lilyPad: loose(
    `
    ...i.i....
    ..giwig...
    .GGiYiGGg.
    GhGGGGg...
    GGGGGGGGg.
    UgGGGGggU.
    .UUUUUUU..`,
    3,
    4,
  ),
  pebbles: loose("......lw.. .....Sll_. lw....___. Sl_....... ._...l_...", 3, 6),
  hay: {
    picture: standing(
      new Picture(14, 12).ball(7, 9, 7, 9, "nNYYe").rect(0, 7, 14, 1, (x) => x > 0 && x < 13 && "B"),
      16,
      16,
      "B",
    ),
    solid: [[1, 5, 14, 10]],
  },
};
