import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { readProjectZip } from "./project-zip";

const zipOf = (...paths) => zipSync(Object.fromEntries(paths.map((path) => [path, strToU8("{}")])));
const pathsIn = (zip) => [...readProjectZip(zip, "game.zip").keys()];

test("a zip as people make it reads like a clean one", () => {
  const clean = ["questloom.json", "maps/a.tmx", ".questloom/schemas/item.schema.json"];
  expect(pathsIn(zipOf(...clean))).toEqual(clean);
  const wrapped = clean.map((path) => `My game/${path}`.replaceAll("/", "\\"));
  const clutter = ["__MACOSX/My game/x", "My game/.git/HEAD", "My game/maps/", "../up.json", "/root.json"];
  expect(pathsIn(zipOf(...clutter, ...wrapped))).toEqual(clean);
});

test("what is not a project is refused by name", () => {
  expect(() => pathsIn(strToU8("hello"))).toThrow("game.zip is not a zip file");
  expect(() => pathsIn(zipOf("questloom.json").subarray(0, 60))).toThrow("game.zip is not a zip file");
  expect(() => pathsIn(zipOf("index.html"))).toThrow("game.zip holds no questloom.json");
  const large = zipSync({ "questloom.json": new Uint8Array(2 ** 20 + 1) });
  expect(() => readProjectZip(large, "game.zip", 1)).toThrow("more than 1 MB");
});
