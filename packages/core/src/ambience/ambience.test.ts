import { expect, it } from "vitest";
import { dialogView } from "..";
import { go, playMap, says, thing } from "../world/testing/maps";
import { ambienceEffects } from "./effects";

const rows = ["@.t.", "...f"];
const legend = {
  t: thing("trigger", { effects: [{ kind: "fireParticles", emitter: "sparks" }] }),
  f: thing("emitter", { name: "forge", emitter: "sparks" }),
};
const emitters = { sparks: {} };

it("a dialog changes with the clock", () => {
  const talk = {
    dialogs: [{ dialog: "late", when: 'timeOfDay == "night"' }, { dialog: "early" }],
  };
  const play = playMap(
    { rows: ["@g"], legend: { g: thing("actor", { actor: "guard" }) } },
    {
      actors: { guard: { talk } },
      dialogs: { late: says("Go home."), early: says("Fine evening.") },
      settings: { clock: { startHour: 19, speed: 3600 }, start: { facing: "right" } },
    },
  );
  expect(dialogView(play.send({ type: "interact" }).game)?.text).toBe("Fine evening.");
  play.send({ type: "advanceDialog" }).wait(60);
  expect(dialogView(play.send({ type: "interact" }).game)?.text).toBe("Go home.");
});

it.each(ambienceEffects.map(({ kind }) => kind))(
  "%s emits an event, and leaves the state as it was",
  (kind) => {
    const play = playMap({ rows, legend }, { emitters });
    const [state, events] = [play.state, play.events.length];
    play.run({ kind });
    expect(play.state).toBe(state);
    expect(play.events).toHaveLength(events + 1);
  },
);

it("fires particles at what set them off, at the player, or at a named object", () => {
  const play = go(playMap({ rows, legend }, { emitters }), "right", 2);
  play.run({ kind: "fireParticles", emitter: "sparks", object: "forge", scale: 2 });
  play.run({ kind: "fireParticles", emitter: "sparks", at: "player" }, { entity: "here.tmx#3" });
  expect(play.eventsOf("particlesFired")).toMatchObject([
    { x: 40, y: 8, scale: 1 },
    { x: 56, y: 24, scale: 2 },
    { x: play.state.world.player.x, y: 8 },
  ]);
});
