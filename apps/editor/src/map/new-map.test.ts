import { expect, test } from "vitest";
import { openTestProject } from "../testing/editor";
import { addMap, usualShape } from "./new-map";
import { TILESET } from "./testing/test-editor";

test("a new map is CSV with three layers, and has the project's tilesets of its tile size", async () => {
  const large = TILESET.replaceAll('="16" tileheight="16"', '="32" tileheight="32"');
  const project = await openTestProject({
    "art/a.tsx": TILESET,
    "art/b.tsx": TILESET,
    "art/large.tsx": large,
  });
  const path = addMap("Old Mill", { ...usualShape(), width: 2, height: 1 });
  expect(path).toBe("maps/old-mill.tmx");
  const text = (await project.saved(path))!;
  expect(text.match(/firstgid=.*"/g)).toEqual([
    'firstgid="1" source="../art/a.tsx"',
    'firstgid="17" source="../art/b.tsx"',
  ]);
  expect(text.match(/(?<=<layer .*name=")\w+/g)).toEqual(["ground", "detail", "above"]);
  expect(text).toContain('<data encoding="csv">\n0,0\n</data>');
  expect(addMap("old mill", usualShape())).toBe("maps/old-mill-2.tmx");
});
