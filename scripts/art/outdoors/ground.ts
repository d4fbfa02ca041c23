import { noise, nth, Picture, pixels } from "../lib/picture";
import { terrainBoxes, transitionTiles } from "../lib/terrain";
import { numbered, type Piece, type Pieces, TILE } from "../lib/tileset";

export const terrains = [
  { name: "Grass", colour: "#6db356" },
  { name: "Path", colour: "#d1a269" },
  { name: "Cobbles", colour: "#8a8aa3" },
  { name: "Long grass", colour: "#2f6e4d" },
  { name: "Water", colour: "#4a97d1" },
];
const [GRASS, PATH, COBBLES, LONG_GRASS, WATER] = [1, 2, 3, 4, 5];

/** About how many pixels a point lies inside the terrain. The wobble repeats each tile, so edges meet. */
function depthIn(corners: readonly number[], x: number, y: number): number {
  const along = (position: number): number => Math.max(0, Math.min(1, position / (TILE - 1)));
  const [across, down] = [along(x), along(y)];
  const weights = [(1 - across) * (1 - down), across * (1 - down), (1 - across) * down, across * down];
  const share = corners.reduce((sum, corner, index) => sum + corner * nth(weights, index), 0);
  const wave = (position: number): number =>
    Math.sin((position * Math.PI) / 4) * 0.5 + Math.sin((position * Math.PI) / 8 + 1) * 0.45;
  return (share - 0.44) * TILE + wave(x) + wave(y + 3);
}

type Surface = (x: number, y: number, depthAt: (rowsUp: number) => number) => string;

function transitions(terrain: number, surface: Surface, around = GRASS): Piece {
  return transitionTiles(terrain, around, (corners, x, y) =>
    surface(x, y, (rowsUp) => depthIn(corners, x, y - rowsUp)),
  );
}

function scattered(base: string, marks: readonly (readonly [rows: string, x: number, y: number])[]): Picture {
  return marks.reduce(
    (picture, [rows, x, y]) => picture.stamp(pixels(rows), x, y),
    new Picture(TILE, TILE, base),
  );
}

const variant = (terrain: number, probability: number, picture: Picture): Piece => ({
  picture,
  probability,
  corners: [[terrain, terrain, terrain, terrain]],
});

const TUFT = "g.g .g.";
const BLADES = "..h.. h.g.h g.g.g .g.g.";
const earth = scattered("N", [
  ["yy", 3, 2],
  ["n", 11, 5],
  ["y", 13, 12],
  ["n", 5, 11],
]);
const longGrass = scattered("g", [
  ["G.G.. G.G.G F.F.G .FF.F", 1, 1],
  ["..G G.G G.F FF.", 10, 4],
  ["G..G G.G. F.F. .F..", 4, 10],
  ["G F", 13, 13],
]);
const cobbles = pixels(`
  SwllllSSSlllllSS
  llllllSllllllllS
  llllllSllllllllS
  SllllSSSllllllSS
  SSSSSSSSSSSSSSSS
  llSSwlllSSSlllll
  lllSlllllSllllll
  lllSlllllSllllll
  lllSlllllSSlllll
  llSSSlllSSSSSSSS
  SSSSSSSSSSwlllSS
  SSwlllllSllllllS
  SlllllllSllllllS
  SlllllllSllllllS
  SSlllllSSSllllSS
  SSSSSSSSSSSSSSSS`);

const fringe = (x: number, y: number, depth: number): string =>
  depth > -1.2 && noise(x, y) > 0.35 ? "h" : "G";

const path: Surface = (x, y, depthAt) => {
  const depth = depthAt(0) + noise(x, y, 3) * 0.9;
  if (depth < 0) return fringe(x, y, depth);
  if (depth < 0.9) return "g";
  return depthAt(1) < 0.6 ? "n" : earth.at(x, y);
};

const paving: Surface = (x, y, depthAt) => {
  const stone = cobbles.at(x, y);
  if (depthAt(0) < -1) return earth.at(x, y);
  if (depthAt(0) < 0) return "n";
  return stone === "S" && depthAt(0) < 3.5 ? "n" : stone;
};

const meadow: Surface = (x, y, depthAt) =>
  depthAt(0) + (noise(x, y >> 1, 5) - 0.5) * 4 < 0 ? "G" : longGrass.at(x, y);

const RIPPLES = ["..... .AA..", ".AA.. A..A.", ".AAA. U...U", "..... .UUU."];
const water = (frame: number): Surface => {
  const open = scattered("a", [
    [nth(RIPPLES, frame), 2, 3],
    [nth(RIPPLES, (frame + 2) % 4).replaceAll("A", "U"), 9, 11],
  ]);
  return (x, y, depthAt) => {
    const depth = depthAt(0);
    if (depth < -0.9) return fringe(x, y, depth + 1);
    if (depth < 0) return "F";
    // The far bank faces the viewer, and so shows its earth.
    if (depthAt(2) < 0) return x % 4 === 1 ? "B" : "n";
    if (depthAt(3) < 0) return "B";
    if (depthAt(5) < 0) return "U";
    const foam = nth([0.9, 1.5, 2.1, 1.5], frame);
    if (depth < foam || depthAt(6) < 0) return (x + y + frame) % 7 === 0 ? "a" : "A";
    return open.at(x, y);
  };
};

export const ground: Pieces = {
  grass: { picture: new Picture(TILE, TILE, "G"), corners: [[GRASS, GRASS, GRASS, GRASS]] },
  ...numbered("grass", [
    variant(
      GRASS,
      0.4,
      scattered("G", [
        [TUFT, 3, 4],
        [TUFT, 10, 11],
      ]),
    ),
    variant(
      GRASS,
      0.3,
      scattered("G", [
        [BLADES, 7, 3],
        ["h", 3, 12],
      ]),
    ),
    variant(
      GRASS,
      0.4,
      scattered("G", [
        ["h.h .h.", 10, 2],
        ["g", 4, 7],
        [TUFT, 5, 12],
      ]),
    ),
    variant(
      GRASS,
      0.2,
      scattered("G", [
        [BLADES, 1, 9],
        [TUFT, 11, 5],
        ["h", 6, 2],
      ]),
    ),
    variant(
      GRASS,
      0.06,
      scattered("G", [
        ["w g", 4, 3],
        ["e g", 11, 8],
        ["w g", 6, 12],
      ]),
    ),
    variant(
      GRASS,
      0.06,
      scattered("G", [
        [".hh. hhhh ghhg .gg.", 8, 8],
        ["hh gg", 4, 5],
      ]),
    ),
  ]),
  ...numbered("path", [
    variant(
      PATH,
      0.3,
      scattered("N", [
        ["yy. yyn .nn", 9, 8],
        ["n", 3, 4],
      ]),
    ),
    variant(
      PATH,
      0.4,
      scattered("N", [
        ["nn", 2, 9],
        ["y n", 10, 3],
        ["yy", 8, 13],
      ]),
    ),
  ]),
  path: transitions(PATH, path),
  cobbles: transitions(COBBLES, paving, PATH),
  longGrass: transitions(LONG_GRASS, meadow),
  water: {
    ...transitions(WATER, water(0)),
    frames: [1, 2, 3].map((frame) => transitions(WATER, water(frame)).picture),
    frameMilliseconds: 320,
    solid: terrainBoxes,
  },
};
