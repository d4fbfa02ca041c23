import type { ContentSpec, TestGame } from "../../testing";
import { playMap, thing, type MapPlan } from "../../world/testing/maps";
import { fightInputs } from "../policy";

export const enemy = (behaviour: object = {}, stats: object = {}) => ({
  stats: { maxHp: 10, attack: 3, defence: 0, ...stats },
  behaviour: { kind: "enemy", ...behaviour },
});

/** An enemy that sees nothing, and so stands still. */
export const dummy = (stats: object = { maxHp: 1000 }, more: object = {}) =>
  enemy({ preset: "turret", sight: 0, ...more }, stats);

export const gun = (values: object = {}) => ({
  attack: "projectile",
  starting: true,
  range: 20,
  knockback: 0,
  ...values,
});

/** A map on which `e` places the actor "foe". */
export const arena = (rows: string[], spec: ContentSpec, plan: Partial<MapPlan> = {}) =>
  playMap({ ...plan, rows, legend: { e: thing("actor", { actor: "foe" }), ...plan.legend } }, spec);

export const fire = (play: TestGame, x = 1, y = 0) => play.send({ type: "aim", x, y, firing: true });
export const fireOnce = (play: TestGame, x = 1, y = 0) =>
  fire(play, x, y).send({ type: "aim", x, y, firing: false });

export const damages = (play: TestGame) => play.eventsOf("actorHurt").map(({ damage }) => damage);

export function fightUntil(play: TestGame, isDone: () => unknown, goal?: string) {
  for (let ticks = 0; ticks < 6000 && !isDone() && !play.state.gameOver; ticks++)
    play.send(...fightInputs(play.game, goal));
  return play;
}
