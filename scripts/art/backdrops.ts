import { dungeon } from "./indoors/dungeon";
import { rooms } from "./indoors/rooms";
import { noise, Picture, shade, tiled } from "./lib/picture";
import type { Pieces } from "./lib/tileset";
import { fixtures } from "./outdoors/fixtures";
import { ground } from "./outdoors/ground";
import { plants } from "./outdoors/plants";
import { rocks } from "./outdoors/rocks";
import { trees } from "./outdoors/trees";

const [WIDTH, HEIGHT] = [256, 144];
const pieces: Pieces = { ...ground, ...trees, ...plants, ...rocks, ...fixtures, ...rooms, ...dungeon };

function piece(name: string): Picture {
  const found = pieces[name];
  if (!found) throw new Error(`No piece is called ${name}`);
  return found.picture;
}

/** Bands of colour from the top down, chequered where they meet. */
const sky = (ramp: string, height: number): Picture =>
  new Picture(WIDTH, HEIGHT, (x, y) => shade(ramp, (y + ((x + y) % 2) * 3) / height));

function hills(picture: Picture, letter: string, level: number, phase: number): void {
  picture.rect(
    0,
    0,
    WIDTH,
    HEIGHT,
    (x, y) => y > level + Math.sin(x / 31 + phase) * 7 + Math.sin(x / 13 + phase * 2) * 2 && letter,
  );
}

function floor(picture: Picture, top: number, names: readonly string[]): void {
  picture.rect(0, top, WIDTH, HEIGHT, (x, y) =>
    tiled(piece(names[Math.floor(noise(x >> 4, y >> 4) * names.length)] ?? ""))(x, y),
  );
}

function arrange(
  picture: Picture,
  things: readonly (readonly [name: string, x: number, y: number])[],
): Picture {
  return things.reduce((result, [name, x, y]) => result.stamp(piece(name), x, y), picture);
}

function wood(): Picture {
  const picture = sky("aAAw", 44);
  hills(picture, "g", 26, 1);
  for (let x = -12; x < WIDTH; x += 15)
    picture.stamp(piece("pine").recoloured("gGbBn_", "FFffff"), x, 6 + Math.floor(noise(x, 1) * 10));
  picture.rect(0, 44, WIDTH, 16, "f");
  floor(picture, 58, ["grass", "grass1", "grass2", "grass3", "grass4"]);
  for (let x = -16; x < WIDTH; x += 27)
    picture.stamp(piece(noise(x, 2) < 0.4 ? "pine" : "oak"), x, 15 + Math.floor(noise(x, 3) * 6));
  return arrange(picture, [
    ["greatOak", -26, 8],
    ["maple", 230, 36],
    ["bush", 36, 60],
    ["rock", 216, 66],
    ["daisies", 14, 100],
    ["toadstools", 232, 98],
    ["fern", 40, 122],
    ["poppies", 204, 120],
  ]);
}

function hollow(): Picture {
  const picture = new Picture(WIDTH, HEIGHT, (x, y) =>
    tiled(piece("dungeonWall").cropped(0, 24, 16, 7))(x, y),
  );
  picture.rect(0, 0, WIDTH, 26, (x, y) => noise(x >> 3, y >> 2) * 26 > y && "k");
  for (let x = 0; x < WIDTH; x += 16)
    picture.stamp(piece(noise(x, 5) < 0.3 ? "mossyWall" : "dungeonWall"), x, 28);
  floor(picture, 60, ["flagstones1", "flagstones1", "flagstones1", "flagstones2", "flagstones3"]);
  return arrange(picture.rect(0, 60, WIDTH, 4, "_"), [
    ["torch", 56, 16],
    ["torch", 184, 16],
    ["banner", 120, 16],
    ["pillar", 16, 44],
    ["pillar", 224, 44],
    ["blueCrystals", 6, 96],
    ["pinkCrystals", 236, 104],
    ["bones", 36, 116],
    ["rubble", 204, 80],
  ]);
}

function dusk(): Picture {
  const picture = sky("kKppPiC", 112).rect(0, 0, WIDTH, 60, (x, y) => noise(x, y, 8) > 0.994 && "e");
  picture.stamp(new Picture(20, 20).ball(10, 10, 9, 9, "yew"), 28, 14);
  hills(picture, "p", 96, 4);
  for (let x = -12; x < WIDTH; x += 13)
    picture.stamp(piece("pine").recoloured("fFgGbBn_", "KKKKKKKK"), x, 84 + Math.floor(noise(x, 1) * 14));
  picture.rect(0, 122, WIDTH, 22, "K");
  hills(picture, "f", 128, 4.4);
  return arrange(picture, [["litBeacon", 196, 90]]).stamp(
    piece("greatOak").recoloured("fFgGhBn", "kkffFbb"),
    -14,
    66,
  );
}

/** Scenes behind battles and the title. */
export const backdrops = { wood: wood(), hollow: hollow(), dusk: dusk() };
