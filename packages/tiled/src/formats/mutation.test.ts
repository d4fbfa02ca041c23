import { test } from "vitest";
import { frozenFiles } from "../../../../e2e/formats/frozen";
import { expectToSurviveMutation } from "../../../../e2e/support/mutate";
import * as tiled from "..";
import { ENCODINGS } from "../testing/arbitrary";

const project = frozenFiles("project");
const town = await tiled.readMap(project["maps/town.tmx"], "town.tmx");
const lookup = { tileset: () => undefined, template: () => undefined };

/** The document in both of its formats. */
const written = async (document, write, ...paths) =>
  Object.fromEntries(await Promise.all(paths.map(async (path) => [path, await write(document, path)])));

/** Reads a file, writes it in the other format, and reads that. */
const converting = (read, write, xml, json) => async (bytes, path) => {
  const document = await read(bytes, path);
  tiled.listReferences(document, path);
  const other = path.endsWith(xml) ? json : xml;
  await read(await write(document, other), other);
};

test("mutated maps, in every encoding", async () => {
  const layers = ENCODINGS.map((encoding, id) =>
    tiled.createTileLayer({ id: id + 1, encoding, grid: tiled.TileGrid.from(2, [1, 2, 0, 4]) }),
  );
  const small = (infinite) => tiled.createMap({ width: 2, height: 2, infinite, layers });
  const files = {
    ...(await written(town, tiled.writeMap, "town.tmx", "town.tmj")),
    ...(await written(small(false), tiled.writeMap, "finite.tmx", "finite.tmj")),
    ...(await written(small(true), tiled.writeMap, "infinite.tmx", "infinite.tmj")),
  };
  await expectToSurviveMutation(files, 120, converting(tiled.readMap, tiled.writeMap, ".tmx", ".tmj"));
});

test("mutated tilesets", async () => {
  const wangSets = `<wangsets><wangset name="Shore" type="corner" tile="-1">
<wangcolor name="Grass" color="#00ff00" tile="0" probability="1"/>
<wangtile tileid="0" wangid="0,1,0,1,0,1,0,1"/>
</wangset></wangsets>`;
  const text = project["tilesets/ground.tsx"].toString().replace("</tileset>", `${wangSets}$&`);
  const tileset = await tiled.readTileset(tiled.encodeText(text), "a.tsx");
  const files = await written(tileset, tiled.writeTileset, "a.tsx", "a.tsj");
  await expectToSurviveMutation(
    files,
    200,
    converting(tiled.readTileset, tiled.writeTileset, ".tsx", ".tsj"),
  );
});

test("mutated templates", async () => {
  const template = await tiled.readTemplate(project["maps/sign.tx"], "a.tx");
  const files = await written(template, tiled.writeTemplate, "a.tx", "a.tj");
  await expectToSurviveMutation(
    files,
    100,
    converting(tiled.readTemplate, tiled.writeTemplate, ".tx", ".tj"),
  );
});

test("mutated worlds", () =>
  expectToSurviveMutation({ "all.world": project["maps/all.world"] }, 100, async (bytes, path) => {
    const world = await tiled.readWorld(bytes, path);
    tiled.worldMaps(world, path, ["land-1-2.tmx", `land-${"1".repeat(200)}.tmx`]);
    await tiled.writeWorld({ ...world, onlyShowAdjacentMaps: true }, path);
  }));

test("mutated Tiled projects", () =>
  expectToSurviveMutation({ "a.tiled-project": project["game.tiled-project"] }, 100, async (bytes, path) =>
    tiled.writeProjectTypes({ ...(await tiled.readProjectTypes(bytes, path)) }, path),
  ));

test("mutated automapping rules", () => {
  const layer = (name, cells) =>
    `<layer name="${name}" width="3" height="1"><data encoding="csv">${cells}</data></layer>`;
  const files = {
    "rules.txt": "# Outdoors\n[town*]\nmore/rules.txt\nrule.tmx\n",
    "more/rules.txt": "// Again\n[*]\n../rule.tmx\n",
    "rule.tmx": `<map orientation="orthogonal" width="3" height="1" tilewidth="16" tileheight="16">
<properties>
<property name="AutomappingRadius" type="int" value="1"/>
<property name="ModX" type="int" value="2"/>
<property name="Probability" type="float" value="0.9"/>
<property name="WrapBorder" type="bool" value="true"/>
</properties>
<tileset firstgid="1" source="tilesets/ground.tsx"/>
${layer("input_Ground", "1,0,2")}
${layer("inputnot_Paved", "4,0,0")}
${layer("output1_Ground", "3,0,4")}
</map>`,
  };
  return expectToSurviveMutation(files, 100, async (bytes, path) => {
    const read = async (wanted) =>
      wanted === path ? bytes : files[wanted] && tiled.encodeText(files[wanted]);
    tiled.automap(town, "maps/town.tmx", await tiled.loadAutomapRules("rules.txt", { read }), { lookup });
  });
});
