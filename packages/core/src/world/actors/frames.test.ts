import { expect, test } from "vitest";
import { testContent } from "../../testing";
import type { Facing } from "../geometry/facing";
import { actorFrames } from "./frames";

function frames(look: object, facing: Facing, moving: boolean, sheet = { width: 48, height: 64 }) {
  const actor = testContent({ actors: { npc: { look: { image: "a.png", ...look } } } }).actors.get("npc")!;
  return actorFrames(actor.look!, facing, moving, sheet).map(
    ({ image, x, y, flip }) => `${image} ${x},${y}${flip ? " flipped" : ""}`,
  );
}

test("a sheet of four rows needs no frames picked", () => {
  expect(frames({}, "right", true)).toEqual(["a.png 0,32", "a.png 16,32", "a.png 32,32"]);
  expect(frames({}, "up", false)).toEqual(["a.png 0,48"]);
});

test("a character can be a block of a larger sheet, or a single picture", () => {
  expect(frames({ column: 3, row: 4, frameCount: 2 }, "left", true, { width: 192, height: 128 })).toEqual([
    "a.png 48,80",
    "a.png 64,80",
  ]);
  expect(frames({}, "up", true, { width: 16, height: 16 })).toEqual(["a.png 0,0"]);
});

test("picked frames can come from several sheets, and a way left empty uses down", () => {
  const walk = { down: [{ column: 1 }, { column: 1, image: "b.png" }], left: [{ row: 1, flip: true }] };
  expect(frames({ walk }, "up", true)).toEqual(["a.png 16,0", "b.png 16,0"]);
  expect(frames({ walk }, "left", false)).toEqual(["a.png 0,16 flipped"]);
  expect(frames({ walk, idle: { down: [{ column: 2 }] } }, "left", false)).toEqual(["a.png 32,0"]);
});
