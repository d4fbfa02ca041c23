import { expect, test } from "vitest";
import { tmx } from "../map/testing/test-editor";
import { currentContent, currentProject } from "../store";
import { openTestProject } from "../testing/editor";
import { createWorld, placeMap } from "./edits";
import { arrowsOf, layOut } from "./layout";

const portalTo = (name: string, x: number) =>
  tmx({
    layers: `<objectgroup id="2" name="Portals"><object id="1" name="${name}" x="${x}" y="56" width="16" height="16"/></objectgroup>`,
  });
const files = { "maps/a.tmx": portalTo("b", 0), "maps/b.tmx": portalTo("a", 112), "maps/c.tmx": tmx() };
const plotsOf = (world?: string) => layOut(currentProject(), currentContent(), world);

test("a map lies on the side where the portal to it is, with an arrow each way", async () => {
  await openTestProject(files);
  expect(plotsOf().map(({ x, y }) => [x, y])).toEqual([
    [0, 0],
    [-192, 0],
    [-192, 192],
  ]);
  expect(arrowsOf(currentContent(), plotsOf()).map(({ from, to }) => [from.x, to?.x])).toEqual([
    [8, -72],
    [-72, 8],
  ]);
});

test("a world file keeps where maps were put", async () => {
  const project = await openTestProject(files);
  const world = createWorld("Land", plotsOf().slice(0, 2));
  placeMap(world, { ...plotsOf()[0], x: 320 });
  expect(JSON.parse((await project.saved("maps/land.world"))!).maps).toMatchObject([
    { fileName: "a.tmx", x: 320 },
    { fileName: "b.tmx", x: -192 },
  ]);
  expect(plotsOf(world).map(({ source }) => source)).toEqual(["list", "list", "view"]);
});
