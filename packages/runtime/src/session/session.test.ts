import { hashOf, runReplay } from "@questloom/core";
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

/** Gives one gold on each of so many ticks. */
function earn(session: ReturnType<typeof newSession>, ticks: number) {
  for (let count = 0; count < ticks; count++) {
    session.send({ type: "runEffects", effects: [{ kind: "giveGold", amount: 1 }] });
    session.step();
  }
  return session;
}

test.each([0.25, 8])("at speed %d it gets that many times the ticks", (speed) => {
  const ticksDue = createPacer();
  const ticks = Array.from({ length: 61 }, (_, frame) => ticksDue((frame * 1000) / 60, speed));
  expect(ticks.reduce((sum, due) => sum + due)).toBe(60 * speed);
});

test("seeking goes both ways until a tick is played, which forgets what came after", () => {
  const session = earn(newSession(), 300);
  for (const moment of [130, 0, 300, 250]) {
    session.seek(moment);
    expect(session.state.gold).toBe(moment);
  }
  session.step();
  expect([session.span, session.state.gold]).toEqual([[0, 251], 250]);
  const result = runReplay(session.content, session.recording.toReplay());
  expect(result).toMatchObject({ hash: hashOf(session.state), divergence: undefined });
  expect(runReplay(session.content, session.recording.toReplay("", 130))).toMatchObject({
    state: { gold: 130 },
    divergence: undefined,
  });
});

test("an edit starts the recording afresh from the state that it finds", () => {
  const session = earn(newSession(), 10);
  session.setContent(session.content);
  expect(session.span).toEqual([0, 10]);
  session.setContent(testContent({ variables: { met: false } }));
  earn(session, 5).seek(0);
  expect([session.span, session.state.gold, session.recording.start.gold]).toEqual([[10, 15], 10, 10]);
});

test("a watched replay ignores the player, can be sought in, stops at its end, and can be taken over", () => {
  const played = earn(newSession(), 200);
  const session = newSession();
  session.watch(played.recording.toReplay());
  expect(earn(session, 3).state.gold).toBe(3);
  for (const moment of [150, 20, 199]) {
    session.seek(moment);
    expect([session.state.gold, session.paused]).toEqual([moment, false]);
  }
  earn(session, 5);
  expect([session.state, session.paused, session.playback?.divergence]).toEqual([
    played.state,
    true,
    undefined,
  ]);
  session.stopWatching();
  expect([earn(session, 1).state.gold, session.paused, session.span]).toEqual([201, false, [0, 201]]);
});

test("a replay that the rules cannot play is refused, or stopped with a warning", () => {
  const session = earn(newSession(), 5);
  const replay = session.recording.toReplay();
  expect(() => session.watch({ ...replay, start: { ...replay.start, quests: null } })).toThrow();
  expect(session.state.gold).toBe(5);
  const heard: unknown[] = [];
  session.subscribe((events) => heard.push(...events));
  session.watch({ ...replay, inputs: [[2, [{ type: "runEffects" }]]] });
  earn(session, 2);
  expect([session.playback, session.moment]).toEqual([undefined, 1]);
  expect(heard).toMatchObject([{ message: expect.stringContaining("tick 2 cannot be played") }]);
});
