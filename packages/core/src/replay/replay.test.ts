import fc from "fast-check";
import { expect, test } from "vitest";
import type { Content } from "../content/content";
import type { Input } from "../game/state";
import { newGame, tick } from "../game/tick";
import { decodeContent, encodeContent } from "../world/bundle";
import { everySystem } from "../world/testing/every-system";
import { contentHash, hashOf, readReplay, Recording, runReplay, writeReplay } from ".";

const content = everySystem();

function play(recording: Recording, ticks: number, seed: number) {
  const axis = fc.constantFrom(-1, 0, 1);
  const choices: Input[] = fc.sample(
    fc.oneof(
      fc.record({ type: fc.constant("walk" as const), x: axis, y: axis }),
      fc.constant({ type: "interact" as const }),
    ),
    { seed, numRuns: ticks },
  );
  return choices.map((choice, index) => {
    const inputs = index % 17 === 0 ? [choice] : [];
    recording.add(inputs, tick(content, recording.state, inputs).state);
    return recording.state;
  });
}

const recording = new Recording(content, newGame(content, 1));
const states = play(recording, 500, 1);
const text = writeReplay(recording.toReplay("A walk"));

test("a replay from its file gives the recorded state, also on the content of a bundle", () => {
  const bundled = decodeContent(encodeContent(content));
  expect(contentHash(bundled)).toBe(contentHash(content));
  const result = runReplay(bundled, readReplay(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "walk.json"));
  expect(result).toMatchObject({ ticks: 500, hash: hashOf(recording.state), divergence: undefined });
  expect(result.hash).not.toBe(hashOf(states[498]));
});

test("any moment can be had again, and play goes on from it", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 300 }), (at) => {
      const own = new Recording(content, recording.start);
      const seen = play(own, 300, at);
      own.rewindTo(at);
      expect(own.state).toEqual(seen[at - 1]);
      play(own, 130, -at);
      expect(runReplay(content, own.toReplay())).toMatchObject({
        ticks: at + 130,
        state: own.state,
        divergence: undefined,
      });
    }),
    { numRuns: 5 },
  );
});

test("an old replay still plays after an edit, and says where it diverges", () => {
  const edited = (settings: object): Content => ({
    ...content,
    settings: { ...content.settings, ...settings },
  });
  expect(runReplay(edited({ title: "Renamed" }), recording.toReplay()).divergence).toBeUndefined();
  const { ticks, divergence } = runReplay(
    edited({ movement: { ...content.settings.movement, speed: 1 } }),
    recording.toReplay(),
  );
  expect(ticks).toBe(500);
  expect(divergence!.message).toMatch(/between ticks 0 and 120, on .* in: .*world.*content has changed/);
});

test("a hash ignores the order of keys, and nothing else", () => {
  expect(hashOf({ a: 1, b: [-0], c: undefined })).toBe(hashOf({ b: [0], a: 1 }));
  expect(new Set([1, "1", [1], [[1]], { 1: 1 }, [], {}, null, [1, 2], [2, 1], [12]].map(hashOf)).size).toBe(
    11,
  );
});

test.each(
  [
    ["{}", "not a Questloom replay"],
    [text.slice(0, 300), "no closing quote|is missing|is expected"],
    [text.replace('"formatVersion": 1', '"formatVersion": 2'), "a newer Questloom"],
    [text.replace('"ticks": 500', '"ticks": 1e12'), "ticks at most"],
    [text.replace('"inputs": [', '"inputs": [7,'), "inputs.0.: expected tuple"],
    [text.replace('"type":"walk"', '"type":"fly"'), "type: there is no such kind as “fly”"],
    [text.replace('"entities":[', '"entities":[{},'), "start.world.entities.0..x: expected number"],
  ].map(([file, cause]) => ({ file, cause })),
)("refused: $cause", ({ file, cause }) => {
  expect(() => readReplay(file, "walk.json")).toThrow(new RegExp(`^walk.json:.*(${cause})`));
});
