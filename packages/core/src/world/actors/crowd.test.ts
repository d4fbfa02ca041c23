import fc from "fast-check";
import { expect, test } from "vitest";
import { boxAt, gapBetween } from "../geometry/shape";
import { Crowd } from "./crowd";

const between = (min, max) => fc.integer({ min, max });
const body = fc.record({
  x: between(-100, 100),
  y: between(-100, 100),
  width: between(1, 60),
  height: between(1, 60),
  dx: between(-8, 8),
  dy: between(-8, 8),
});
const moved = ({ x, y, dx, dy }) => ({ x: x + dx, y: y + dy });

test("a crowd finds just the bodies that touch a box, where they have stepped to", () => {
  fc.assert(
    fc.property(fc.array(body, { minLength: 1, maxLength: 40, size: "max" }), (bodies) => {
      const crowd = new Crowd(bodies, 16);
      crowd.clear();
      bodies.forEach((each, index) => {
        crowd.add(index, each);
        crowd.place(index, moved(each));
      });
      const boxes = bodies.map((each) => boxAt(moved(each), each));
      const count = crowd.gather(boxes[0], 0);
      const touching = [...boxes.keys()].filter(
        (index) => index > 0 && gapBetween(boxes[0], boxes[index]) === 0,
      );
      expect(new Set(crowd.found.slice(0, count))).toEqual(new Set(touching));
    }),
  );
});
