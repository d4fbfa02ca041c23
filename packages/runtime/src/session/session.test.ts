import { testContent } from "@questloom/core/testing";
import { expect, test } from "vitest";
import { createSession } from "./create-session";
import { createPacer } from "./pacer";

const newSession = (settings = {}) =>
  createSession({ content: testContent({ settings }), assetUrl: String, seed: 1 });

test.each([30, 60, 75, 144])("a %i Hz screen gets 60 ticks a second", (rate) => {
  const ticksDue = createPacer();
  const ticks = Array.from({ length: rate * 10 + 1 }, (_, frame) => ticksDue((frame * 1000) / rate));
  expect(ticks.reduce((sum, due) => sum + due)).toBe(600);
});

test("frames that wobble get one tick each, and a long stall only a few", () => {
  const ticksDue = createPacer();
  const ticks = Array.from({ length: 100 }, (_, frame) => ticksDue((frame * 1000) / 60 + (frame % 3) - 1));
  expect(new Set(ticks.slice(1))).toEqual(new Set([1]));
  expect(ticksDue(60_000)).toBe(5);
});

test("it is paused for as long as any reason is left", () => {
  const session = newSession();
  for (const reason of ["menu", "hidden"]) session.setPaused(reason, true);
  session.setPaused("menu", false);
  expect(session.paused).toBe(true);
  session.setPaused("hidden", false);
  expect(session.paused).toBe(false);
});

test("what happened as the game began is told once, to the first listeners", () => {
  const session = newSession({ start: { effects: [{ kind: "giveGold", amount: 3 }] } });
  const heard: string[] = [];
  session.subscribe((events) => heard.push(...events.map(({ type }) => type)));
  session.step();
  session.step();
  expect(heard).toEqual(["goldChanged"]);
});

test("loading drops the inputs meant for the game before", () => {
  const session = newSession();
  session.send({ type: "walk", x: 1, y: 0 });
  session.load(session.state);
  session.step();
  expect(session.state.world.player.heading).toEqual({ x: 0, y: 0 });
});
