import { existsSync, readdirSync, readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { describe, expect, test } from "vitest";
import { dataPath, hasData } from "../../../../e2e/support/data";
import {
  allLayers,
  automap,
  decodeText,
  listReferences,
  loadAutomapRules,
  readMap,
  readTileset,
  type AutomapOptions,
} from "../index";
import { print } from "../testing/files";

const cases = dataPath("tiled-automapping/tests/automapping");

async function open(folder: string, name = "map.tmx") {
  const path = `${folder}/${name}`;
  const map = await readMap(readFileSync(path), path);
  const tilesets = new Map();
  for (const named of listReferences(map, path).filter(({ kind }) => kind === "tileset")) {
    tilesets.set(named.path, await readTileset(readFileSync(named.path), named.path));
  }
  const rules = await loadAutomapRules(`${folder}/rules.txt`, {
    read: (file) => readFile(file).catch(() => undefined),
  });
  const run = (options?: Partial<AutomapOptions>, from = map) =>
    automap(from, path, rules, { lookup: { tileset: (file) => tilesets.get(file) }, ...options });
  return { map, run };
}

describe.skipIf(!hasData("tiled-automapping"))("Tiled's own automapping cases", () => {
  test("each gives Tiled's result, byte for byte", async () => {
    const names = readdirSync(cases).filter((name) => existsSync(`${cases}/${name}/map-result.tmx`));
    expect(names).toHaveLength(10);
    for (const name of names) {
      const { run } = await open(`${cases}/${name}`);
      expect(await print(run()), name).toBe(decodeText(readFileSync(`${cases}/${name}/map-result.tmx`)).text);
    }
  });

  test("a rules file that names itself is refused, but a map may be its own rule map", async () => {
    await expect(open(`${cases}/rules-file-recursive`)).rejects.toThrow(
      /rules\.txt:1: the rules are recursive/,
    );
    const { map, run } = await open(`${cases}/rules-file-references-work-map`);
    expect(run()).toBe(map);
  });

  test("the sewers, whose rules have the old region layers, are rebuilt from their plan alone", async () => {
    const { map, run } = await open(dataPath("tiled-examples/sewer_automap"), "sewers.tmx");
    const built = run({}, { ...map, layers: map.layers.filter(({ name }) => name === "set") });
    expect(allLayers(built).map(({ name }) => name)).toEqual(
      expect.arrayContaining(["set", "Ground", "Over"]),
    );
    expect(built.tilesets).toBe(map.tilesets);
  });
});
