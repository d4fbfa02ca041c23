import { testGame } from "@questloom/core/testing";
import { expect, it } from "vitest";
import { Autosave } from "./autosave";

function watched(autosaveSeconds: number) {
  const play = testGame({ monsters: { rat: {} }, settings: { saving: { autosaveSeconds } } });
  const savedTicks: number[] = [];
  const autosave = new Autosave(play, ({ tick }) => savedTicks.push(tick));
  const pass = (ticks: number) => {
    for (let count = 0; count < ticks; count++) {
      play.wait();
      autosave.hear([]);
    }
  };
  return { play, autosave, savedTicks, pass };
}

it("saves at its interval, at a milestone and on leaving", () => {
  const { autosave, savedTicks, pass } = watched(1);
  pass(130);
  autosave.hear([{ type: "questCompleted", quest: "any" }]);
  pass(5);
  autosave.leave();
  expect(savedTicks).toEqual([60, 120, 130, 135]);
});

it("saves a few seconds before a battle, and never inside it", () => {
  const { play, autosave, savedTicks, pass } = watched(10);
  pass(400);
  play.run({ kind: "startBattle", monsters: ["rat"] });
  pass(1000);
  autosave.leave();
  expect(savedTicks).toEqual([241]);
});

it("can be turned off", () => {
  const { autosave, savedTicks, pass } = watched(0);
  pass(5);
  autosave.leave();
  expect(savedTicks).toEqual([]);
});
