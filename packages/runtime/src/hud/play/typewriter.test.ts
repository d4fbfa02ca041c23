import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { Typewriter } from "./typewriter";

beforeEach(() => {
  vi.useFakeTimers({ toFake: ["performance"] });
  vi.stubGlobal("requestAnimationFrame", vi.fn());
  vi.stubGlobal("cancelAnimationFrame", vi.fn());
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

it("types at its speed, and keeps an emoji whole", () => {
  const typewriter = new Typewriter(() => 1, vi.fn());
  typewriter.restart();
  const typedAfter = (seconds: number) => {
    vi.advanceTimersByTime(seconds * 1000);
    return typewriter.split("Hi👍🏽!")[0];
  };
  expect([0, 1, 3, 2, 1].map(typedAfter)).toEqual(["", "H", "Hi", "Hi👍🏽", "Hi👍🏽!"]);
});

it("shows all at once when finished, or at a speed of 0", () => {
  const [finished, instant] = [1, 0].map((speed) => new Typewriter(() => speed, vi.fn()));
  finished!.finish();
  instant!.restart();
  expect([finished!.split("Hi"), instant!.split("Hi")]).toEqual([
    ["Hi", ""],
    ["Hi", ""],
  ]);
});
