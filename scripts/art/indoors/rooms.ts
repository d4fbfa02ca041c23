import { noise, nth, Picture, pixels, tiled } from "../lib/picture";
import { terrainBoxes, transitionTiles } from "../lib/terrain";
import { block, numbered, type Piece, type Pieces } from "../lib/tileset";
import { masonry } from "../outdoors/houses";

export const terrains = [
  { name: "Timber wall top", colour: "#aa7245" },
  { name: "Stone wall top", colour: "#8a8aa3" },
];

/** The top of a wall seen from above: dark, with a rim whose letters run from the outside in. */
function wallTop(terrain: number, rim: string): Piece {
  const tiles = transitionTiles(terrain, 0, (corners, x, y) => {
    const held = (atX: number, atY: number): boolean =>
      nth(corners, (atX < 8 ? 0 : 1) + (atY < 8 ? 0 : 2)) === 1;
    if (!held(x, y)) return held(x - 2, y) || held(x, y - 2) ? "_" : ".";
    const depth = [...rim].findIndex((_, index) =>
      [-1, 1].some((across) =>
        [-1, 1].some((down) => !held(x + across * (index + 1), y + down * (index + 1))),
      ),
    );
    return rim[depth] ?? "k";
  });
  return { ...tiles, solid: terrainBoxes };
}

const planks = (seed: number): Picture =>
  new Picture(16, 16, (x, y) => {
    const joint = Math.floor(noise(y >> 3, seed, 4) * 30);
    if (y % 8 === 7 || x === joint) return "n";
    if (Math.abs(x - joint) === 2 && y % 4 === 1) return "n";
    return noise(x >> 2, y, seed) > 0.92 ? "y" : "N";
  });

const flagstones = (): Picture =>
  new Picture(16, 16, (x, y) => {
    if (x === 15 || y === 15 || (x === 14 && y === 14)) return "K";
    return (y === 0 && x < 5) || (x === 0 && y < 3) || noise(x, y, 6) > 0.985 ? "S" : "s";
  });

/** The middle column repeats. */
const rug = (colours: string): Piece => ({
  picture: new Picture(48, 48, (x, y) => {
    const edge = Math.min(x, y, 47 - x, 47 - y) - 3;
    if (edge < 0) return edge === -1 && (x + y) % 2 === 0 && "y";
    const diamond = Math.abs((x % 16) - 7.5) + Math.abs((y % 16) - 7.5);
    return (
      "1131.1"[edge]?.replace(".", (x + y) % 4 < 2 ? "3" : "1") ??
      (diamond < 2 ? "3" : diamond === 5 ? "1" : "2")
    );
  }).recoloured("123", colours),
});

const plaster = new Picture(16, 32, (x, y) => {
  if (y < 21) return x < 2 ? "nB".charAt(x) : x % 4 === 0 && y % 4 === (x % 8) / 2 ? "y" : "w";
  return y < 24 ? "NnB".charAt(y - 21) : y > 29 ? "b" : "bBBB".charAt(x % 4);
});

const dungeonWall = (): Picture =>
  new Picture(16, 32, tiled(masonry))
    .rect(0, 24, 16, 8, tiled(masonry.recoloured("lSs", "SsK")))
    .rect(0, 31, 16, 1, "k");
const moss = pixels(".gg.Fg.. gGgFggF. FggF.gF. .Fg..F.. ..F..g.. ..g..... ..F.....");

export const rooms: Pieces = {
  ...numbered(
    "planks",
    [1, 2, 3].map((seed) => ({ picture: planks(seed) })),
  ),
  ...numbered(
    "flagstones",
    [
      flagstones(),
      flagstones().stamp(pixels("K... .K.. .KK. ...K"), 9, 1),
      flagstones().stamp(pixels("..F.... .FgF.F. FgFFFgF"), 4, 13),
    ].map((picture) => ({ picture })),
  ),
  timberTop: wallTop(1, "bNnnBb"),
  stoneTop: wallTop(2, "KlSSsK"),
  plaster: block(plaster),
  dungeonWall: block(dungeonWall()),
  mossyWall: block(dungeonWall().stamp(moss, 1, 10).stamp(moss.flipped(), 7, 19)),
  redRug: rug("rRY"),
  blueRug: rug("uUA"),
  doormat: {
    picture: new Picture(16, 16)
      .rect(0, 2, 16, 10, "r")
      .rect(2, 4, 12, 6, (x, y) => ((x + y) % 2 ? "R" : "o")),
  },
  wallShadow: { picture: new Picture(16, 16).rect(0, 0, 16, 3, "_") },
  stairsUp: {
    picture: new Picture(32, 32, (x, y) =>
      x < 3 || x > 28 ? "KlSK".charAt(x % 28) : "wllSsK".charAt(y % 6),
    ),
  },
  stairsDown: {
    picture: new Picture(32, 32, (x, y) =>
      x < 3 || x > 28 ? "KlSK".charAt(x % 28) : "kkkkkkKKKkkksssKKkSSSssKlllSSswl".charAt(y),
    ),
  },
};
