import { expect, test } from "vitest";
import { Viewport } from "./viewport";
import { wheelHandler } from "./wheel";

const AT = { x: 130, y: 470 };

function view(pixelRatio = 1) {
  const viewport = new Viewport();
  viewport.resize({ width: 800, height: 600 }, pixelRatio);
  const handle = wheelHandler(viewport);
  const still = {
    deltaX: 0,
    deltaY: 0,
    deltaMode: 0,
    ctrlKey: false,
    metaKey: false,
    shiftKey: false,
    timeStamp: 0,
  };
  return { viewport, wheel: (event: Partial<typeof still>) => handle({ ...still, ...event }, AT) };
}

test.each([
  ["a wheel's notch", { deltaY: -100 }],
  ["a notch counted in lines", { deltaY: -3, deltaMode: 1 }],
  ["a pinch", { deltaY: -7.5, ctrlKey: true }],
])("%s zooms in on the point under the cursor", (_, event) => {
  const { viewport, wheel } = view();
  const { x, y } = viewport.toPicture(AT);
  wheel(event);
  expect(viewport.camera.zoom).toBeGreaterThan(1);
  expect(viewport.toPicture(AT)).toEqual({ x: expect.closeTo(x), y: expect.closeTo(y) });
});

test("two fingers pan, even when the swipe gets as fast as a wheel", () => {
  const { viewport, wheel } = view();
  wheel({ deltaX: 3, deltaY: 5 });
  wheel({ deltaY: 120, timeStamp: 16 });
  expect(viewport.camera).toEqual({ x: 3, y: 125, zoom: 1 });
});

test("zoom steps land on whole pixels of the screen", () => {
  const { viewport } = view(1.5);
  const scales = [1, 2, 3].map(() => (viewport.zoomStep("in"), viewport.camera.zoom * 1.5));
  expect(scales).toEqual([2, 3, 4]);
});

test("a fit that is asked for before the view has a size is made once it has", () => {
  const viewport = new Viewport();
  viewport.fit({ x: 0, y: 0, width: 16_000, height: 100 });
  viewport.resize({ width: 848, height: 600 }, 1);
  expect(viewport.camera).toEqual({ x: 8000, y: 50, zoom: 0.05 });
});
