import { writeReplay } from "@questloom/core";
import { testContent } from "@questloom/core/testing";
import { afterEach, expect, test, vi } from "vitest";
import { createSession } from "../../session/create-session";
import { Demo } from "./demo";

function demoOf(spoil = (text: string) => text) {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const content = testContent({ settings: { replays: { demo: "replays/demo.json", demoSeconds: 10 } } });
  const assetUrl = () => `data:,${encodeURIComponent(text)}`;
  const session = createSession({ content, assetUrl, seed: 1 });
  for (let count = 0; count < 3; count++) session.step();
  const text = spoil(writeReplay(session.recording.toReplay()));
  const notices = { add: vi.fn(), clear: vi.fn() };
  const hud = {
    session,
    notices,
    saves: {},
    say: String,
    show: vi.fn(),
    lifetime: new AbortController().signal,
  };
  return { hud, session, demo: new Demo(hud) };
}

afterEach(() => vi.useRealTimers());

test("the demo starts on a title that is left alone, and goes back to it at its end", async () => {
  const { hud, session, demo } = demoOf();
  const play = vi.spyOn(demo, "play");
  demo.wait(true);
  vi.advanceTimersByTime(9000);
  demo.wait();
  vi.advanceTimersByTime(9000);
  expect(play).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1000);
  await play.mock.results[0].value;
  expect([demo.isOpen(), session.moment]).toEqual([true, 0]);
  for (let count = 0; count < 3; count++) session.step();
  expect([demo.isOpen(), session.playback]).toEqual([false, undefined]);
  expect(hud.show).toHaveBeenLastCalledWith(expect.objectContaining({ covers: true }));
});

test("any press ends the demo", async () => {
  const { session, demo } = demoOf();
  demo.wait(true);
  await demo.play();
  expect([demo.isOpen(), demo.press(), demo.isOpen(), session.playback]).toEqual([
    true,
    true,
    false,
    undefined,
  ]);
});

test("a demo that arrives after the player has left the title does not take their game", async () => {
  const { session, demo } = demoOf();
  demo.wait(true);
  const arriving = demo.play();
  demo.wait(false);
  await arriving;
  expect([demo.isOpen(), session.playback]).toEqual([false, undefined]);
});

test("a damaged demo says so", async () => {
  const { hud, demo } = demoOf((text) => text.slice(0, 80));
  demo.wait(true);
  await demo.play();
  expect(hud.notices.add).toHaveBeenCalledWith({ text: "demoFailed", tone: "bad" });
});
