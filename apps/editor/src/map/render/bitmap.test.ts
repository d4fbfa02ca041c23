import fc from "fast-check";
import { expect, test } from "vitest";
import { layRow, newBitmap, premultiplied, unpremultiply } from "./bitmap";

const channelsOf = (color) => [0, 8, 16, 24].map((shift) => (color >>> shift) & 255);

function composed(colors) {
  const bitmap = newBitmap(1, 1);
  for (const color of colors) layRow(bitmap, 0, Int32Array.of(premultiplied(color)));
  unpremultiply(bitmap);
  return bitmap.pixels[0];
}

test("an opaque colour hides what is below, and a clear one changes nothing", () => {
  fc.assert(
    fc.property(fc.integer(), fc.integer(), fc.integer(), (below, opaque, clear) => {
      expect(composed([below, opaque | 0xff000000, clear & 0xffffff])).toBe(opaque | 0xff000000);
    }),
  );
});

test("see-through colours mix as on a canvas, within rounding", () => {
  const color = fc.uint8Array({ minLength: 4, maxLength: 4 }).map(({ buffer }) => new Int32Array(buffer)[0]);
  fc.assert(
    fc.property(color, color, (bottom, top) => {
      const [below, above, mixed] = [bottom, top, composed([bottom, top])].map(channelsOf);
      const showing = (below[3] / 255) * (1 - above[3] / 255);
      expect(Math.abs(mixed[3] - above[3] - showing * 255)).toBeLessThanOrEqual(1);
      for (const channel of [0, 1, 2]) {
        const light = (above[channel] * above[3]) / 255 + below[channel] * showing;
        expect(Math.abs((mixed[channel] * mixed[3]) / 255 - light)).toBeLessThanOrEqual(4);
      }
    }),
  );
});
