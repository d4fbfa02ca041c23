import { lookupOf } from "@questloom/project";
import {
  allObjects,
  FLIP_HORIZONTAL,
  gidFlags,
  resolveTilesets,
  type TiledMap,
  type TileLayer,
} from "@questloom/tiled";
import fc from "fast-check";
import { expect, test } from "vitest";
import { currentProject, undo } from "../store";
import { openTestProject } from "../testing/editor";
import { fitTilesetsTo } from "./image-watch";

const sheet = (name: string, more = "") =>
  `name="${name}" tilewidth="16" tileheight="16" tilecount="6" columns="3"><image source="${name}.png" width="48" height="32"/>${more}</tileset>`;
const gids = [1, 3, 4, 6, 7, 12, 13, 18, 0, (5 | FLIP_HORIZONTAL) >>> 0];
const files = {
  "a.tsx": `<tileset ${sheet("a", '<tile id="4"><animation><frame tileid="3" duration="9"/></animation></tile>')}`,
  "map.tmx": `<map orientation="orthogonal" width="10" height="1" tilewidth="16" tileheight="16">
<tileset firstgid="1" source="a.tsx"/><tileset firstgid="7" ${sheet("b")}<tileset firstgid="13" ${sheet("c")}
<layer width="10" height="1"><data encoding="csv">${gids}</data></layer><objectgroup><object id="1" gid="11"/></objectgroup></map>`,
};

/** What each cell and tile object shows. */
function look() {
  const map = (currentProject().get("map.tmx") as { value: TiledMap }).value;
  const tilesets = resolveTilesets(map, "map.tmx", lookupOf(currentProject()));
  const cells = gids.map((_, x) => (map.layers[0] as TileLayer).grid.get(x, 0));
  return [...cells, allObjects(map)[0].gid!].map((gid) => {
    const tile = tilesets.tile(gid);
    return (
      tile && [
        tile.image.path,
        tile.rect,
        gidFlags(gid),
        tile.data?.animation?.map(({ tileId }) => tile.owner.tile(tileId)!.rect),
      ]
    );
  });
}

test("however an image grows, the maps keep their look, and undo gives their bytes back", () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom("a.png", "B.png", "c.png"),
      fc.integer({ min: 4, max: 9 }),
      fc.integer({ min: 2, max: 5 }),
      async (image, columns, rows) => {
        const { saved } = await openTestProject(files);
        const before = look();
        expect(await fitTilesetsTo(image, { width: columns * 16, height: rows * 16 }, true)).toBe(true);
        expect(look()).toEqual(before);
        undo();
        expect(await saved("map.tmx")).toBe(files["map.tmx"]);
      },
    ),
    { numRuns: 20 },
  ));

test("an image that shrank changes nothing until that is asked for, and then loses only the tiles cut off", async () => {
  await openTestProject(files);
  const before = look();
  expect(await fitTilesetsTo("a.png", { width: 32, height: 32 }, true)).toBe(false);
  await fitTilesetsTo("a.png", { width: 32, height: 32 });
  expect(look()).toEqual(before.with(1, undefined).with(3, undefined));
});
