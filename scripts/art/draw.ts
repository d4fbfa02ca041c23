// Redraws the sample game's images and tilesets: npx tsx scripts/art/draw.ts
import { mkdirSync, writeFileSync } from "node:fs";
import type { Picture } from "./lib/picture";
import { toPng } from "./lib/png";
import { toTsx } from "./lib/tsx";
import { outdoors } from "./outdoors";
import { cast } from "./sprites/cast";
import { items } from "./sprites/items";
import { portrait, walkingSheet } from "./sprites/person";

function write(path: string, data: string | Buffer): void {
  const file = new URL(`../../assets/${path}`, import.meta.url);
  mkdirSync(new URL(".", file), { recursive: true });
  writeFileSync(file, data);
}

function writePictures(folder: string, pictures: Readonly<Record<string, Picture>>): void {
  for (const [name, picture] of Object.entries(pictures)) write(`${folder}/${name}.png`, toPng(picture));
}

for (const tileset of [outdoors]) {
  writePictures("tilesets", { [tileset.name]: tileset.picture });
  write(`tilesets/${tileset.name}.tsx`, toTsx(tileset));
}
for (const [name, person] of Object.entries(cast)) {
  writePictures("sprites", { [name]: walkingSheet(person) });
  writePictures("portraits", { [name]: portrait(person) });
}
writePictures("sprites", { items });
