import { expect, it } from "vitest";
import { neighbourOf, type Direction } from "./cursor";

const box = (left: number, top: number, width = 10) =>
  ({ left, top, right: left + width, bottom: top + 10 }) as DOMRect;
// a b c
// d e
// wide
const boxes = {
  a: box(0, 0),
  b: box(10, 0),
  c: box(20, 0),
  d: box(0, 10),
  e: box(10, 10),
  wide: box(0, 20, 20),
};

it.each([
  ["a", "right", "b"],
  ["b", "down", "e"],
  ["c", "down", "e"],
  ["e", "down", "wide"],
  ["a", "left", "c"],
  ["a", "up", "wide"],
])("goes from %s %s to %s", (from, direction, to) => {
  const others = Object.entries(boxes).filter(([name]) => name !== from);
  expect(neighbourOf(boxes[from as keyof typeof boxes], others, direction as Direction)).toBe(to);
});
