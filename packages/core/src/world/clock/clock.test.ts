import { expect, test } from "vitest";
import { testGame } from "../../testing";
import { says } from "../testing/maps";

test("the clock runs at its speed, through the named phases and past midnight", () => {
  const play = testGame({ settings: { clock: { startHour: 16, speed: 3600 } } });
  expect([play.ask("hour"), play.ask("timeOfDay"), play.ask("dayNumber")]).toEqual([16, "day", 1]);
  expect([play.wait(600).ask("hour"), play.ask("timeOfDay"), play.ask("dayNumber")]).toEqual([2, "night", 2]);
  expect(play.eventsOf("phaseChanged").map(({ phase }) => phase)).toEqual(["dusk", "night"]);
});

test("setting it goes forward to the next such hour", () => {
  const play = testGame().run({ kind: "setClock", hour: 7.5 });
  expect([play.state.clock / 3600, play.ask("timeOfDay")]).toEqual([31.5, "dawn"]);
});

test.each([
  [true, 60],
  [false, 0],
])("it runs during a dialog only if so set (%s)", (alwaysRuns, seconds) => {
  const play = testGame({
    dialogs: { hello: says("Hi") },
    settings: { clock: { startHour: 0, alwaysRuns } },
  });
  expect(play.run({ kind: "startDialog", dialog: "hello" }).wait(60).state.clock).toBe(seconds);
});
