import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { dataPath, hasData } from "../../../../e2e/support/data";
import { readParticles } from "./read-particles";
import { EMBERS } from "./testing/embers";

const findImage = (name: string) => `sprites/${name}`;
const read = (text: string, encoding: BufferEncoding = "utf8") =>
  readParticles(Buffer.from(text, encoding), "fx/embers.p", { scale: 2, findImage });

it("reads an emitter in our units", () => {
  expect(read(EMBERS)).toMatchObject({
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
  expect(read(`\ufeff${EMBERS.replaceAll("\n", "\r\n")}`)).toEqual(read(EMBERS));
  expect(read(`\ufeff${EMBERS}`, "utf16le")).toEqual(read(EMBERS));
  expect(read(`${EMBERS}\n\n${EMBERS}`).layers).toHaveLength(2);
});

it("names the file, the line and the cause", () => {
  expect(() => read(EMBERS.replace("max: 99", "max: many"))).toThrow("fx/embers.p:9: max must be a number");
  expect(() => read(EMBERS.replace("max: 99", "max: 1e308"))).toThrow("fx/embers.p:9: max must be a number");
  expect(() => read(EMBERS.slice(0, 100))).toThrow("fx/embers.p:2: The emitter “Embers” has no emission.");
  expect(() => read("program hello;")).toThrow("not a libGDX particle effect");
  expect(() => read(EMBERS.repeat(2000))).toThrow("1 MB at most");
});

it.runIf(hasData("bludbourne"))("reads the reference game's three files", () => {
  const layersOf = (name: string) =>
    readParticles(readFileSync(dataPath("bludbourne/sfx", name)), name).layers;
  expect(layersOf("candle.p")).toMatchObject([{ shape: "square", burst: 0, rise: 73 }, { name: "Smoke" }]);
  expect(layersOf("smoke.p")).toMatchObject([{ shape: "soft", area: { round: true } }]);
  expect(layersOf("magic_attack.p")).toMatchObject([{ rate: 250, duration: 0.25 }]);
});
