import { testContent } from "@questloom/core/testing";
import fc from "fast-check";
import { expect, it } from "vitest";
import { daylightAt, phasesAt, phasesInName } from "./daylight";
import { splitLightmap } from "./lightmaps";

const settingsWith = (settings: object = {}) => testContent({ settings }).settings;

it("blends daylight between its hours, round midnight too", () => {
  const colors = [
    { hour: 22, color: "#000000" },
    { hour: 2, color: "#c86400" },
  ];
  const settings = settingsWith({ light: { colors } });
  expect([22, 0, 2, 12].map((hour) => daylightAt(settings, hour))).toEqual([
    [0, 0, 0],
    [100, 50, 0],
    [200, 100, 0],
    [100, 50, 0],
  ]);
  expect(daylightAt(settingsWith(), 12)).toEqual([255, 255, 255]);
  expect(daylightAt(settingsWith({ light: { colors: [] } }), 3)).toEqual([255, 255, 255]);
});

it("ends a cross-fade as the next phase begins", () => {
  const settings = settingsWith({ light: { fadeMinutes: 60 } });
  expect(phasesAt(settings, 18)).toEqual({ phase: "dusk", next: "night", faded: 0 });
  expect(phasesAt(settings, 19.75)).toEqual({ phase: "dusk", next: "night", faded: 0.75 });
  expect(phasesAt(settings, 20)).toEqual({ phase: "night", next: "dawn", faded: 0 });
  expect(phasesAt(settingsWith({ light: { fadeMinutes: 0 } }), 19.99).faded).toBe(0);
});

it.each([
  ["MAP_LIGHTMAP_LAYER_DAWN", ["dawn"]],
  ["MAP_LIGHTMAP_LAYER_AFTERNOON", ["day"]],
  ["lightmapNight", ["night"]],
  ["Light dusk and dawn", ["dawn", "dusk"]],
  ["Light late night", ["late night"]],
  ["光照正午图", ["正午"]],
  ["Knight's light", []],
])("the layer %s is for %j", (name, expected) => {
  const phases = ["dawn", "day", "dusk", "night", "late night", "正午"].map((each, from) => ({
    name: each,
    from,
  }));
  expect(phasesInName(name, settingsWith({ clock: { phases } }))).toEqual(expected);
});

it("splits a lightmap into two passes that multiply by colour + 1 − alpha", () => {
  const byte = fc.integer({ min: 0, max: 255 });
  fc.assert(
    fc.property(byte, byte, (color, alpha) => {
      const pixels = Uint8ClampedArray.of(color, 0, 0, alpha);
      const gain = splitLightmap(pixels)[0] / 255;
      const factor = pixels[0] / 255 / (1 - gain);
      expect(Math.abs(factor - (color + 255 - alpha) / 255)).toBeLessThan(0.01);
    }),
  );
});
