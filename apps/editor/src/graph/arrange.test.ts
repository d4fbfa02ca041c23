import fc from "fast-check";
import { expect, test } from "vitest";
import { arrange, membersOf, rearrange } from "./arrange";
import { freeSpot, overlaps } from "./geometry";

const size = { width: 200, height: 80 };
const sizes = (...ids: string[]) => new Map(ids.map((id) => [id, size]));
const links = (...pairs: string[]) =>
  pairs.map((pair) => pair.split(">")).map(([from, to]) => ({ from: from!, to: to! }));

test("branches keep the order of their choices, whatever their ids", () => {
  const ids = ["constructor", "9", "__proto__", "1"];
  const boxes = arrange(sizes("root", ...ids.toSorted()), links(...ids.map((id) => `root>${id}`), "1>root"));
  expect(ids.toSorted((a, b) => boxes.get(a)!.y - boxes.get(b)!.y)).toEqual(ids);
  expect(boxes.get("root")!.x).toBe(0);
});

test("no two nodes overlap, in any graph", () => {
  const graphs = fc.tuple(
    fc.array(fc.integer({ min: 30, max: 400 }), { maxLength: 14 }),
    fc.array(fc.tuple(fc.nat(13), fc.nat(13)), { maxLength: 25 }),
  );
  fc.assert(
    fc.property(graphs, ([heights, pairs]) => {
      const all = new Map(heights.map((height, index) => [`${index}`, { width: 200, height }]));
      const boxes = [...arrange(all, links(...pairs.map((pair) => pair.join(">")))).values()];
      expect(boxes).toHaveLength(heights.length);
      expect(boxes.filter((a) => boxes.some((b) => a !== b && overlaps(a, b)))).toEqual([]);
    }),
  );
});

test("a chain too long for one band is laid out", () => {
  const ids = Array.from({ length: 1300 }, (_, index) => `n${index}`);
  const boxes = arrange(sizes(...ids), links(...ids.slice(1).map((id, index) => `n${index}>${id}`)));
  expect(new Set([...boxes.values()].map(({ x, y }) => `${x} ${y}`)).size).toBe(ids.length);
}, 60_000);

test("tidying keeps on a frame what was on it, and nothing else", () => {
  const at = (x: number, y: number, more = size) => ({ x, y, ...more });
  const boxes = new Map([
    ["outer", at(0, 0, { width: 1000, height: 1000 })],
    ["inner", at(10, 10, { width: 400, height: 400 })],
    ["a", at(20, 60)],
    ["b", at(600, 600)],
    ["c", at(2000, 0)],
  ]);
  const tidy = rearrange(boxes, ["inner", "outer"], links("a>c", "c>b"));
  expect(membersOf("outer", tidy).sort()).toEqual(["a", "b", "inner"]);
  expect(membersOf("inner", tidy)).toEqual(["a"]);
  expect(overlaps(tidy.get("outer")!, tidy.get("c")!)).toBe(false);
});

test("a free spot touches nothing", () => {
  const box = fc.record({ x: fc.nat(500), y: fc.nat(900), width: fc.nat(300), height: fc.nat(300) });
  fc.assert(
    fc.property(fc.array(box), (taken) => {
      const spot = { ...freeSpot(taken, { x: 100, y: 100 }, size), ...size };
      expect(taken.filter((each) => overlaps(each, spot))).toEqual([]);
    }),
  );
});
