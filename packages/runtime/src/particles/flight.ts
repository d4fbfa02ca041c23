import type { Emitter, EmitterLayer } from "@questloom/core";
import { mix, noise } from "../atmosphere/blending";

/** More than this many of a layer's particles are never drawn at once, whatever its rate and life. */
const MOST_ALIVE = 2000;
const RADIANS = Math.PI / 180;

/** One particle at one moment, from the emitter's middle. */
export interface Particle {
  x: number;
  y: number;
  size: number;
  /** Clockwise, in radians. */
  turn: number;
  alpha: number;
  /** From 0 to 1. */
  age: number;
}

/** One run of an emitter. */
export interface Run {
  /** Since it started. */
  readonly seconds: number;
  /** Runs with different seeds scatter their particles differently. */
  readonly seed: number;
  /** It has been running for ever, as one on a map has. Otherwise it runs once. */
  readonly repeats: boolean;
  /** A steady layer looks exactly the same again after this many seconds. */
  readonly period?: number;
}

/** An emitter that was fired at a place and a time. */
export interface Firing {
  readonly emitter: Emitter;
  readonly x: number;
  readonly y: number;
  readonly scale: number;
  readonly since: number;
}

/** The points on either side of an age, and how far it is from the one to the other. They may be in any order. */
export function pointsAround<Point extends { readonly at: number }>(
  curve: readonly Point[],
  age: number,
): [Point | undefined, Point | undefined, number] {
  let [before, after]: (Point | undefined)[] = [];
  for (const point of curve) {
    if (point.at <= age && point.at >= (before?.at ?? 0)) before = point;
    if (point.at > age && point.at < (after?.at ?? 2)) after = point;
  }
  const share = before && after ? (age - before.at) / (after.at - before.at) : 0;
  return [before ?? after, after ?? before, share];
}

export function curveAt(curve: EmitterLayer["sizeCurve"], age: number): number {
  const [before, after, share] = pointsAround(curve, age);
  return mix(before?.value ?? 1, after?.value ?? 1, share);
}

const longest = ({ life }: EmitterLayer) => Math.max(life.min, life.max);
const rateOf = (layer: EmitterLayer) => Math.min(layer.rate, MOST_ALIVE / longest(layer));

export const isSteady = ({ burst, delay }: EmitterLayer): boolean => burst === 0 && delay === 0;

/** How long an emitter that is fired stays in sight. */
export const secondsOf = ({ layers }: Emitter): number =>
  Math.max(0, ...layers.map((layer) => layer.delay + (layer.rate > 0 ? layer.duration : 0) + longest(layer)));

/** How far from the emitter's middle any part of a particle can get, across or down. */
export function reachOf(layer: EmitterLayer): number {
  const { speed, area, wind, rise, gravity, size } = layer;
  const life = longest(layer);
  const across = area.width / 2 + Math.abs(area.x) + Math.abs(wind) * life;
  const down = area.height / 2 + Math.abs(area.y) + (Math.abs(rise) + (Math.abs(gravity) * life) / 2) * life;
  const flown = Math.max(Math.abs(speed.min), Math.abs(speed.max)) * life;
  return Math.max(across, down) + flown + Math.max(size.min, size.max, 1) * 0.75;
}

/** The one particle that every visit is handed, so that none is ever allocated. */
const particle: Particle = { x: 0, y: 0, size: 0, turn: 0, alpha: 0, age: 0 };

/** Moves `particle` to where the one with this seed is, so long after its birth. False if it is not alive. */
function fly(layer: EmitterLayer, seed: number, seconds: number): boolean {
  const { life, area, speed, size, turn, spin, gravity } = layer;
  const age = seconds / mix(life.min, life.max, noise(seed, 0));
  if (age < 0 || age >= 1) return false;
  let [across, down] = [noise(seed, 1) - 0.5, noise(seed, 2) - 0.5];
  if (area.round) {
    const [radius, bearing] = [Math.sqrt(across + 0.5) / 2, down * 2 * Math.PI];
    [across, down] = [radius * Math.cos(bearing), radius * Math.sin(bearing)];
  }
  const heading = (layer.angle + (noise(seed, 3) - 0.5) * layer.spread) * RADIANS;
  const pace = mix(speed.min, speed.max, noise(seed, 4));
  const rightward = Math.cos(heading) * pace + layer.wind;
  const downward = -Math.sin(heading) * pace - layer.rise;
  particle.age = age;
  particle.x = area.x + across * area.width + rightward * seconds;
  particle.y = area.y + down * area.height + (downward + (gravity * seconds) / 2) * seconds;
  particle.size = mix(size.min, size.max, noise(seed, 5)) * curveAt(layer.sizeCurve, age);
  particle.alpha = curveAt(layer.alphaCurve, age);
  particle.turn =
    (layer.aligned ? Math.atan2(downward + gravity * seconds, rightward) : 0) -
    (mix(turn.min, turn.max, noise(seed, 6)) + mix(spin.min, spin.max, noise(seed, 7)) * seconds) * RADIANS;
  return true;
}

const seedOf = (seed: number, index: number) => Math.floor(noise(seed, index) * 2 ** 31);

/**
 * Visits a layer's living particles, oldest first. Each follows from its number and the time alone, so an emitter
 * out of sight costs nothing, and any moment can be shown without playing up to it.
 */
export function forEachParticle(layer: EmitterLayer, run: Run, visit: (particle: Particle) => void): void {
  const { seconds, seed, repeats, period } = run;
  const life = longest(layer);

  function stream(streamSeed: number, now: number, rate: number, first: number, end: number, cycle = 0) {
    const last = Math.min(end - 1, Math.floor(now * rate));
    for (let index = Math.max(first, Math.floor((now - life) * rate)); index <= last; index++) {
      const own = seedOf(streamSeed, cycle ? ((index % cycle) + cycle) % cycle : index);
      if (fly(layer, own, now - (index + noise(own, 8)) / rate)) visit(particle);
    }
  }

  const rate = rateOf(layer);
  if (repeats && isSteady(layer)) {
    const cycle = period ? Math.max(1, Math.round(rate * period)) : 0;
    if (rate > 0) stream(seed, seconds, period ? cycle / period : rate, -Infinity, Infinity, cycle);
    return;
  }
  const length = layer.delay + layer.duration;
  const newest = repeats ? Math.floor(seconds / length) : 0;
  const rounds = repeats ? Math.min(Math.ceil(life / length), Math.floor(MOST_ALIVE / (layer.burst + 1))) : 0;
  for (let round = newest - rounds; round <= newest; round++) {
    const [roundSeed, now] = [seedOf(seed, round), seconds - round * length - layer.delay];
    for (let index = 1; index <= layer.burst; index++) {
      if (fly(layer, seedOf(roundSeed, -index), now)) visit(particle);
    }
    if (rate > 0) stream(roundSeed, now, rate, 0, Math.ceil(rate * layer.duration));
  }
}
