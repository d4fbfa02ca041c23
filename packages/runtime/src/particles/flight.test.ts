import { defaultsOf, emitterLayerFields, type EmitterLayer } from "@questloom/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { curveAt, forEachParticle, reachOf, secondsOf, type Particle, type Run } from "./flight";

const exactly = (value: number) => ({ min: value, max: value });
const layerWith = (values: Partial<EmitterLayer>) => ({ ...defaultsOf(emitterLayerFields), ...values });

function particlesOf(layer: EmitterLayer, seconds: number, run: Partial<Run> = {}) {
  const found: Particle[] = [];
  forEachParticle(layer, { seconds, seed: 1, repeats: false, ...run }, (particle) =>
    found.push({ ...particle }),
  );
  return found;
}

it("throws a particle by its speed and angle, under gravity and wind", () => {
  const thrown = { rate: 0, burst: 1, life: exactly(4), speed: exactly(10), angle: 90, spread: 0 };
  const [particle] = particlesOf(layerWith({ ...thrown, gravity: 6, wind: 3 }), 2);
  expect(particle.x).toBeCloseTo(6);
  expect(particle.y).toBeCloseTo(-20 + 12);
  expect(particle).toMatchObject({ age: 0.5, alpha: 0.5 });
});

it("keeps rate × life alive on a map from the first moment, and runs once when fired", () => {
  const layer = layerWith({ rate: 50, life: exactly(2), duration: 1 });
  expect(Math.abs(particlesOf(layer, 0, { repeats: true }).length - 100)).toBeLessThanOrEqual(1);
  expect([0, 1.5, 3].map((seconds) => particlesOf(layer, seconds).length)).toEqual([0, 50, 0]);
  expect(secondsOf({ name: "", layers: [layer] })).toBe(3);
});

it("repeats a burst on a map, after its delay", () => {
  const layer = layerWith({ rate: 0, burst: 5, delay: 1, duration: 1, life: exactly(0.5) });
  const counts = [0.9, 1.1, 1.6, 3.1].map((seconds) => particlesOf(layer, seconds, { repeats: true }).length);
  expect(counts).toEqual([0, 5, 0, 5]);
});

it("loops without a seam", () => {
  const at = (seconds: number) =>
    particlesOf(layerWith({ rate: 33 }), seconds, { repeats: true, period: 2 }).map(({ x }) => x.toFixed(6));
  expect(at(2.25)).toEqual(at(0.25));
  expect(at(1.25)).not.toEqual(at(0.25));
});

it("stays within its reach, and within the limit", () => {
  const signed = fc.integer({ min: -90, max: 90 });
  fc.assert(
    fc.property(
      fc.record({ gravity: signed, wind: signed, rise: signed, angle: signed }),
      fc.nat(99),
      (values, seconds) => {
        const layer = layerWith({
          ...values,
          area: { width: 30, height: 8, round: seconds > 50, x: 5, y: -9 },
        });
        const far = particlesOf(layer, seconds, { repeats: true }).map(({ x, y }) =>
          Math.max(Math.abs(x), Math.abs(y)),
        );
        expect(Math.max(...far)).toBeLessThan(reachOf(layer));
      },
    ),
  );
  expect(particlesOf(layerWith({ rate: 2000, life: exactly(20) }), 0, { repeats: true }).length).toBeLessThan(
    2002,
  );
});

it("reads a curve whose points are in any order, and holds its ends", () => {
  const curve = [
    { at: 0.75, value: 0 },
    { at: 0.25, value: 1 },
  ];
  expect([0, 0.5, 1].map((age) => curveAt(curve, age))).toEqual([1, 0.5, 0]);
  expect(curveAt([], 0.5)).toBe(1);
});
