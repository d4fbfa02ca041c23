import { Picture, pixels, standing } from "../lib/picture";
import { obstacle, type Pieces } from "../lib/tileset";
import { burning } from "../outdoors/fixtures";
import { rock } from "../outdoors/rocks";

const pillar = new Picture(14, 29)
  .rect(2, 4, 10, 22, (x) => "lwlSlSSsSs".charAt(x))
  .rect(0, 0, 14, 6, (_, y) => "lwllSs".charAt(y))
  .rect(0, 25, 14, 4, (_, y) => "lSSs".charAt(y));

const crystals = pixels(`
  .....w......
  ....wAa.....
  ....wAa...w.
  .w..wAa..wAU
  wAa.AAaU.Aa.
  AAa.AAaUAaU.
  .AaUAaaUAaU.
  .AaUAaUUaU..
  ..aUaaUuUu..
  .sSSsSSsSss.`);

const loose = (rows: string): Picture => new Picture(16, 16).stamp(pixels(rows), 2, 4);

export const dungeon: Pieces = {
  pillar: obstacle(standing(pillar, 16, 32, "K")),
  torch: burning(
    { picture: new Picture(16, 32).stamp(pixels("KssssK .KnBK. ..nB.. ..nB.. ..KK.."), 5, 19) },
    4,
    11,
  ),
  brazier: burning(
    obstacle(
      standing(pixels("YeYYYYYYoo .nYYYYonn. ..nnnnnB.. ....nB.... ....nB.... ..YYYoon.."), 16, 32),
      9,
      3,
    ),
    4,
    16,
  ),
  banner: {
    picture: new Picture(16, 32)
      .stamp(
        pixels("nnnnn .RRRR .RRRR .RRRY .RRYY .RRYe .RRRY .RRRR .RRRR .RRRr .RRr. .Rr.. .r...").mirrored(),
        3,
        11,
      )
      .outlined("K"),
  },
  blueCrystals: obstacle(standing(crystals), 9, 2),
  pinkCrystals: obstacle(standing(crystals.flipped().recoloured("AaUu", "iPpK")), 9, 2),
  rock: obstacle(rock, 11, 2),
  urn: obstacle(
    standing(
      new Picture(10, 12)
        .ball(5, 7, 5, 5, "BnN")
        .stamp(pixels("NNNNNn Nbbbbn .nnBB."), 2, 0)
        .rect(0, 7, 10, 1, (x) => (x % 2 ? "r" : "B")),
    ),
    9,
    3,
  ),
  bones: {
    picture: loose(
      ".wwww....... wwwwwl...... wkwwkl....w. wwllwl...wl. .wlwl...wl.. .____.wwl... .......l_...",
    ),
  },
  rubble: {
    picture: loose(
      "..lS........ .lSSK....lS. .KKK.....KK. ............ ......lSS... .S...SSsK... .K....KK....",
    ),
  },
  puddle: {
    picture: new Picture(16, 16).ball(7, 8, 7, 4, "uU").ball(11, 11, 4, 2.5, "uU").rect(4, 6, 3, 1, "A"),
  },
  coins: {
    picture: loose(
      ".....eY..... ...eYYoYe... ..YYoeYYYo.. eYoYYYoeYoY. .onoYonoon.. ..........eY ..eY......on ..on........",
    ),
  },
  cobweb: {
    picture: new Picture(
      16,
      16,
      (x, y) => x + y < 14 && (x === y || x === 1 || y === 1 || (x + y) % 4 === 0) && "l",
    ),
  },
};
