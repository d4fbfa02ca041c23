import type { ContentSpec, TestGame } from "../../testing";
import { playMaps, thing } from "../../world/testing/maps";

const cast = [{ id: "you" }, { id: "ann", actor: "ann" }, { id: "ghost", actor: "ghost" }];

/** A cutscene whose cast is the player, Ann, who stands in the yard, and a ghost, who is on no map. */
export const scene = (steps: object[], more: object = {}) => ({
  cast,
  steps: steps.map((step, index) => ({ id: `s${index}`, ...step })),
  ...more,
});

export const playing = (cutscene: string) => ({ kind: "playCutscene", cutscene });

/** The player is on tile 1,1 of the yard, Ann on 4,1 and a hen wanders about. 1,3 is a trigger. */
export const playYard = (cutscenes: Record<string, object>, spec: ContentSpec = {}) =>
  playMaps(
    {
      yard: {
        rows: ["########", "#@..a..#", "#......#", "#t...h.#", "########"],
        legend: {
          a: thing("actor", { actor: "ann" }),
          h: thing("actor", { actor: "hen" }),
          t: thing("trigger", { effects: [playing("main")] }),
        },
      },
      hall: { rows: ["......", "..@...", "......"] },
    },
    {
      actors: { ann: { name: "Ann" }, ghost: { name: "Ghost" }, hen: { behaviour: { kind: "wander" } } },
      variables: { count: 0 },
      cutscenes,
      ...spec,
    },
  );

export function watchToEnd(play: TestGame) {
  for (let ticks = 0; play.state.cutscene && ticks < 1000; ticks++) play.wait();
  return play;
}
