import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { dataPath, hasData } from "../../../../e2e/support/data";
import { readParticles } from "./read-particles";

const value = (min: number, max: number, ...curve: number[]) =>
  [`lowMin: 0|lowMax: 0|highMin: ${min}|highMax: ${max}|relative: false`]
    .concat(
      curve.map(
        (share, index) => `scaling${index}: ${share}|timeline${index}: ${index / (curve.length - 1)}`,
      ),
    )
    .join("|");

const FILE = [
  "Embers|- Delay -|active: false|- Duration - |lowMin: 500|lowMax: 500|- Count - |min: 3|max: 99",
  `- Emission - |${value(20, 20)}|- Life - |${value(400, 600)}|- Spawn Shape - |shape: ellipse`,
  `- Spawn Width - |${value(8, 8)}|- Spawn Height - |${value(4, 4)}|- X Scale - |${value(10, 10, 1, 0.5)}`,
  `- Velocity - |active: true|${value(5, 15)}|- Angle - |active: true|${value(60, 120)}`,
  `- Wind - |active: false|${value(9, 9)}|- Gravity - |active: true|${value(-7, -7)}`,
  "- Tint - |colors0: 1|colors1: 0|colors2: 0.2|timeline0: 0",
  `- Transparency - |${value(1, 1, 1, 0)}|- Options - |continuous: false|additive: true`,
  "- Image Paths -|C:\\My art\\dot.png|",
]
  .join("|")
  .replaceAll("|", "\n");

const findImage = (name: string) => `sprites/${name}`;
const read = (text: string, encoding: BufferEncoding = "utf8") =>
  readParticles(Buffer.from(text, encoding), "fx/embers.p", { scale: 2, findImage });

it("reads an emitter in our units", () => {
  expect(read(FILE)).toMatchObject({
    name: "embers",
    layers: [
      {
        ...{ name: "Embers", glows: true, picture: { image: "sprites/dot.png" } },
        ...{ rate: 20, burst: 3, duration: 0.5, angle: 90, spread: 60, wind: 0, rise: -14 },
        life: { min: 0.4, max: 0.6 },
        speed: { min: 10, max: 30 },
        size: { min: 20, max: 20 },
        area: { width: 16, height: 8, round: true },
        sizeCurve: [{ value: 1 }, { at: 1, value: 0.5 }],
        alphaCurve: [{ value: 1 }, { value: 0 }],
        colorCurve: [{ color: "#ff0033" }],
      },
    ],
  });
});

it("reads the file however it was saved", () => {
  expect(read(`\ufeff${FILE.replaceAll("\n", "\r\n")}`)).toEqual(read(FILE));
  expect(read(`\ufeff${FILE}`, "utf16le")).toEqual(read(FILE));
  expect(read(`${FILE}\n\n${FILE}`).layers).toHaveLength(2);
});

it("names the file, the line and the cause", () => {
  expect(() => read(FILE.replace("max: 99", "max: many"))).toThrow("fx/embers.p:9: max must be a number");
  expect(() => read(FILE.slice(0, 100))).toThrow("fx/embers.p:2: The emitter “Embers” has no emission.");
  expect(() => read("program hello;")).toThrow("not a libGDX particle effect");
  expect(() => read(FILE.repeat(2000))).toThrow("1 MB at most");
});

it.runIf(hasData("bludbourne"))("reads the reference game's three files", () => {
  const layersOf = (name: string) =>
    readParticles(readFileSync(dataPath("bludbourne/sfx", name)), name).layers;
  expect(layersOf("candle.p")).toMatchObject([{ shape: "square", burst: 0, rise: 73 }, { name: "Smoke" }]);
  expect(layersOf("smoke.p")).toMatchObject([{ shape: "soft", area: { round: true } }]);
  expect(layersOf("magic_attack.p")).toMatchObject([{ rate: 250, duration: 0.25 }]);
});
