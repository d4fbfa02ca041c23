import fc from "fast-check";
import { expect, test } from "vitest";
import { cameraOn, fitView } from "./camera";

const tile = { width: 16, height: 16 };
const view = { columns: 20, rows: 12, shape: "adapt" as const, clampCamera: true };

test("at any size, the scale is whole and the picture fits", () => {
  const side = fc.integer({ min: 320, max: 5000 });
  fc.assert(
    fc.property(side, side, fc.constantFrom("adapt" as const, "fixed" as const), (width, height, shape) => {
      const fit = fitView({ width, height }, tile, { ...view, shape });
      return (
        Number.isInteger(fit.scale) && fit.width * fit.scale <= width && fit.height * fit.scale <= height
      );
    }),
  );
});

test("a fixed view keeps its shape, and an adapting one fills a phone", () => {
  expect(fitView({ width: 1000, height: 1000 }, tile, { ...view, shape: "fixed" })).toEqual({
    width: 320,
    height: 192,
    scale: 3,
  });
  expect(fitView({ width: 1170, height: 2532 }, tile, view)).toEqual({ width: 167, height: 361, scale: 7 });
});

test("the camera follows, stops at the map's edge, and centres a small map", () => {
  const size = { width: 100, height: 100 };
  const bounds = { left: 0, top: 0, right: 400, bottom: 60 };
  expect(cameraOn({ x: 200.4, y: 10 }, size, bounds)).toMatchObject({ x: 150, y: -20 });
  expect(cameraOn({ x: 390, y: 10 }, size, bounds).x).toBe(300);
  expect(cameraOn({ x: 390, y: 10 }, size).x).toBe(340);
});
