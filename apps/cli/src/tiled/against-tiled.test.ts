import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { allLayers, mapPixelBounds, readMap } from "@questloom/tiled";
import { beforeAll, describe, expect, test } from "vitest";
import { hasData } from "../../../../e2e/support/data";
import { hasTiled } from "../../../../e2e/support/tiled";
import { convert } from "./convert";
import { decodeImage } from "./render/bitmap";
import { render } from "./render/render";
import {
  BLENDED_MAPS,
  CONTENT_MAPS,
  EXACT_MAPS,
  ROTATED_MAPS,
  writeAwkwardMaps,
} from "./testing/awkward-maps";
import { contentByTiled, difference, pictureByTiled, realMaps } from "./testing/peer";
import { scratchFolder } from "./testing/scratch";

const { folder } = scratchFolder();

/** Tiled must read the same from our JSON, and from the XML that we make of that, as from each original. */
async function expectSameContent(maps: string[], lostInJson: RegExp) {
  const [json, xml] = [".tmj", ".tmx"].map((extension) =>
    maps.map((_, index) => join(folder, extension, "out", index + extension)),
  );
  for (const [index, map] of maps.entries()) {
    await convert(map, json[index]);
    await convert(json[index], xml[index]);
  }
  const contents = contentByTiled([...maps, ...json, ...xml], folder).map((content) =>
    JSON.stringify(content),
  );
  const loaded = maps.filter((map, index) => {
    if (!contents[index]) return false;
    if (!lostInJson.test(map)) expect(contents[index + maps.length], `${map} as JSON`).toBe(contents[index]);
    expect(contents[index + 2 * maps.length], `${map} as XML`).toBe(contents[index]);
    return true;
  });
  return loaded.length;
}

async function compare(map: string, hiddenLayers?: string[]) {
  const theirs = (await pictureByTiled(map, folder, hiddenLayers))!;
  await render(map, join(folder, "ours.png"), { objects: !hiddenLayers });
  const ours = await decodeImage(readFileSync(join(folder, "ours.png")));
  expect([ours.width, ours.height], map).toEqual([theirs.width, theirs.height]);
  return difference(ours.bytes, theirs.bytes);
}

describe.skipIf(!hasTiled())("beside Tiled", () => {
  beforeAll(() => writeAwkwardMaps(folder));
  const paths = (maps: object) =>
    Object.keys(maps).map((name) => join(folder, name.includes(".") ? name : `${name}.tmx`));

  test("converting awkward maps keeps what Tiled reads from them", async () => {
    const maps = paths({ ...EXACT_MAPS, ...BLENDED_MAPS, ...CONTENT_MAPS });
    expect(await expectSameContent(maps, /repeated-image/)).toBe(maps.length);
  });

  test("awkward maps are drawn pixel for pixel", async () => {
    for (const map of paths(EXACT_MAPS)) expect((await compare(map)).largest, map).toBe(0);
  });

  test("blending is within 2 of 255", async () => {
    for (const map of paths(BLENDED_MAPS)) expect((await compare(map)).largest, map).toBeLessThanOrEqual(2);
  });

  test("tiles at a slant differ in a few pixels at most", async () => {
    for (const map of paths(ROTATED_MAPS)) expect((await compare(map)).pixels, map).toBeLessThan(20);
  });

  describe.skipIf(!hasData("tiled-examples"))("with real maps", () => {
    test("converting keeps what Tiled reads", async () => {
      // Tiled 1.8 reads lists, empty classes, repeats and missing tilesets from JSON in another way than from XML.
      const lostInJson = /list_property|class_property|tiled_repeat|add-tileset.rules/;
      expect(await expectSameContent(realMaps(), lostInJson)).toBeGreaterThan(100);
    });

    test("their tile and image layers are drawn within 2 of 255", async () => {
      // The sprites' examples name images in the wrong case, which Tiled does not find. Nor can Tiled 1.8 cut the
      // forest's tiles out of one image. Large pictures only cost time.
      const chosen = realMaps().filter(
        (map) => /bludbourne.maps|tuxemon|tiled-examples/.test(map) && !/^(rule_|forest)/.test(basename(map)),
      );
      let compared = 0;
      for (const path of chosen) {
        const map = await readMap(readFileSync(path), path);
        const { width, height } = mapPixelBounds(map);
        if (width * height > 500_000) continue;
        const objectLayers = allLayers(map).flatMap(({ kind, name }) => (kind === "object" ? name : []));
        expect((await compare(path, objectLayers)).largest, path).toBeLessThanOrEqual(2);
        compared++;
      }
      expect(compared).toBeGreaterThan(10);
    });
  });
});
