import { noise, Picture, pixels, shade, standing, tiled } from "../lib/picture";
import { obstacle, type Piece, type Pieces } from "../lib/tileset";

const leaves = pixels(`
  ++..-.+.
  +.-...++
  .--++.-.
  ...+.--.
  -.+.....
  .++.-++.
  -..--+.-
  ..-....-`);

/** A crown of overlapping clumps of leaves, each lit from above. */
function crown(width: number, height: number, clump: number, seed: number): Picture {
  const picture = new Picture(width, height);
  const [reachX, reachY] = [width / 2 - clump - 1, height / 2 - clump - 1];
  const ring = (count: number, scale: number): [number, number][] =>
    Array.from({ length: count }, (_, index) => {
      const angle = ((index + noise(index, count, seed) * 0.4) / count) * 2 * Math.PI;
      return [Math.sin(angle) * scale, Math.cos(angle) * scale];
    });
  const outer = Math.max(5, Math.round(width / 5.5) + 1);
  const clumps = [...ring(outer, 1), ...ring(Math.max(1, outer - 5), 0.42)].sort((a, b) => a[1] - b[1]);
  for (const [across, down] of clumps) {
    picture.rect(0, 0, width, height, (x, y) => {
      const dx = (x + 0.5 - width / 2 - across * reachX) / clump;
      const dy = (y + 0.5 - height / 2 - down * reachY) / clump;
      const leaf = "-.+".indexOf(tiled(leaves)(x, y)) - 1;
      if (Math.hypot(dx, dy) > 0.97 + leaf * 0.07) return false;
      return shade("fFFggGh", 0.5 - dy * 0.3 - dx * 0.1 - down * 0.24 - across * 0.1 + leaf * 0.09);
    });
  }
  return picture;
}

const trunk = pixels(`
  ..bbbbbb..
  ..bbbbbb..
  ..bbBbbb..
  ..BbBBbb..
  ..BBBBbb..
  ..nBnBBb..
  ..nBnBBb..
  ..nnBBBb..
  ..nnBnBb..
  .nnBBnBBb.
  nnBbnBbBBb
  B...BB...b`);

const rooted = (): Picture => new Picture(32, 48).stamp(trunk, 11, 32).outlined("b").shadow(16, 42, 14, 5);
const tree = (picture: Picture): Piece => ({ picture, solid: [[9, 34, 14, 11]] });
const leafy = (seed: number): Picture => crown(32, 34, 7, seed).outlined("f");
const broadleaf = (top: Picture): Piece => tree(rooted().stamp(top, 0, 3));

function pine(): Picture {
  const needles = new Picture(32, 48);
  for (const [top, height, reach] of [
    [21, 18, 15],
    [13, 16, 12.5],
    [7, 13, 9.5],
    [1, 12, 6.5],
  ] as const) {
    needles.rect(0, top, 32, height, (x, y) => {
      const across = x - 15.5;
      const hem = height - 1 - (x % 4 === 1 || x % 4 === 2 ? 0 : 1) - (across / reach) ** 2 * 3;
      if (Math.abs(across) > ((y + 1) / (height - 3)) * reach || Math.abs(across) > reach - 1 || y > hem)
        return false;
      if (y > hem - 1) return "f";
      return shade(
        "fFFgG",
        0.12 + (y / height) * 0.62 - (across / reach) * 0.38 + (noise(x, y >> 1) - 0.5) * 0.25,
      );
    });
  }
  return rooted().stamp(needles.outlined("f"));
}

function dotted(picture: Picture, fruit: string, places: readonly (readonly [number, number])[]): Picture {
  return places.reduce((result, [x, y]) => result.stamp(pixels(fruit), x, y), picture);
}

const bush = (): Picture => standing(crown(16, 14, 4, 2).cropped(1, 1, 14, 12), 16, 16, "f");

/** Blocks so widely that a row of them makes a wall. */
const thicket = ({ picture }: Piece): Piece => ({ picture, solid: [[2, 20, 28, 26]] });

export const trees: Pieces = {
  oak: thicket(broadleaf(leafy(1))),
  pine: thicket(tree(pine())),
  forestOak: thicket(broadleaf(leafy(6).recoloured("hGg", "Ggg"))),
  appleTree: broadleaf(
    dotted(leafy(4), "oR Rr", [
      [8, 10],
      [19, 7],
      [23, 17],
      [13, 18],
      [6, 21],
      [18, 25],
    ]),
  ),
  cherryTree: broadleaf(leafy(2).recoloured("fFgGh", "pPiic")),
  maple: broadleaf(leafy(3).recoloured("fFgGh", "brRoY")),
  greatOak: {
    picture: new Picture(64, 80)
      .stamp(trunk.doubled(), 22, 51)
      .outlined("b")
      .shadow(32, 71, 27, 8)
      .stamp(crown(64, 56, 10, 5).outlined("f"), 0, 2),
    solid: [[21, 62, 22, 13]],
  },
  bush: obstacle(bush()),
  berryBush: obstacle(
    dotted(bush(), "i R", [
      [4, 6],
      [9, 4],
      [11, 8],
      [7, 9],
    ]),
  ),
  stump: obstacle(
    standing(
      pixels(`
    ..NNNNNN..
    .NyynnyyN.
    .NynyynyN.
    .nNNNNNNB.
    .nBnBBnBB.
    .nBnBBBBb.
    nnBBnBbBBb`),
      16,
      16,
      "b",
    ),
    10,
    2,
  ),
};
