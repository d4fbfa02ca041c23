// Redraws the sample game's images and tilesets: npx tsx scripts/art/draw.ts
import { mkdirSync, writeFileSync } from "node:fs";
import { backdrops } from "./backdrops";
import { indoors } from "./indoors";
import type { Picture } from "./lib/picture";
import { toPng } from "./lib/png";
import { toTsx } from "./lib/tsx";
import { outdoors } from "./outdoors";
import { cast } from "./sprites/cast";
import { creatures } from "./sprites/creatures";
import { items } from "./sprites/items";
import { monsters } from "./sprites/monsters";
import { portrait, walkingSheet } from "./sprites/person";
import { props } from "./sprites/props";

function write(path: string, data: string | Buffer): void {
  const file = new URL(`../../assets/${path}`, import.meta.url);
  mkdirSync(new URL(".", file), { recursive: true });
  writeFileSync(file, data);
}

function writePictures(folder: string, pictures: Readonly<Record<string, Picture>>): void {
  for (const [name, picture] of Object.entries(pictures)) write(`${folder}/${name}.png`, toPng(picture));
}

for (const tileset of [outdoors, indoors]) {
  writePictures("tilesets", { [tileset.name]: tileset.picture });
  write(`tilesets/${tileset.name}.tsx`, toTsx(tileset));
}
for (const [name, person] of Object.entries(cast)) {
  writePictures("sprites", { [name]: walkingSheet(person) });
  writePictures("portraits", { [name]: portrait(person) });
}
writePictures("sprites", { items, ...creatures, ...props });
writePictures("sprites/monsters", monsters);
writePictures("backdrops", backdrops);
writePictures("portraits", {
  dragon: monsters.dragon.cropped(16, 11, 32, 32),
  cat: creatures.cat.cropped(0, 8, 16, 16).doubled(),
});
