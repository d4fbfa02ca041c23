import {
  ceaseFire,
  combatOf,
  fightInputs,
  playerIsHeld,
  rules,
  TICKS_PER_SECOND,
  type GameState,
} from "@questloom/core";
import type { Thing } from "../analysis/unit";
import { isPresent } from "../model/acts";
import type { Player } from "./player";

/** An enemy this many tiles away is a threat. */
const THREAT_TILES = 3;
const FIGHT_TICKS = 120 * TICKS_PER_SECOND;
const LOOTING_TICKS = 15 * TICKS_PER_SECOND;
/** As a goal for `fightInputs`: only those who come near. */
const NO_ONE = "";

export const fallenOf = ({ world }: GameState, { key }: Thing): number => world.objects[key]?.defeated ?? 0;

/** Whether a foe, a breakable or the next of a spawner's has fallen. `before` is how many of a spawner's had. */
export function hasFallen({ game, state }: Player, thing: Thing, before: number): boolean {
  const { object } = thing;
  if (object.role !== "spawner") return Boolean(state.world.objects[thing.key]?.gone);
  const fallen = fallenOf(state, thing);
  return (
    fallen > before ||
    fallen >= (object.fields.count * object.fields.waves || Infinity) ||
    !isPresent(game, thing)
  );
}

export function isThreatened({ content, state }: Player): boolean {
  const { entities, player, map } = state.world;
  const near = THREAT_TILES * (content.maps.get(map)?.tileWidth ?? 0);
  return entities.some(
    (entity) =>
      entity.target !== null &&
      rules.behaviourOf({ content, state }, entity).kind === "enemy" &&
      Math.abs(entity.x - player.x) + Math.abs(entity.y - player.y) < near,
  );
}

function fightWhile(player: Player, goal: string, ticks: number, goesOn: () => boolean): void {
  const { map } = player.state.world;
  for (
    let left = ticks;
    left > 0 && goesOn() && !playerIsHeld(player.state) && player.state.world.map === map;
    left--
  ) {
    player.send(...fightInputs(player.game, goal));
  }
  const inputs = ceaseFire(player.state);
  if (inputs.length > 0) player.send(...inputs);
}

/** Fights in real time until `isDone`, then picks up what was dropped. */
export function fightOnMap(player: Player, { key }: Thing, isDone: () => boolean): void {
  fightWhile(player, key, FIGHT_TICKS, () => !isDone());
  fightWhile(player, NO_ONE, LOOTING_TICKS, () => combatOf(player.state).drops.length > 0);
}

export const fendOff = (player: Player): void =>
  fightWhile(player, NO_ONE, LOOTING_TICKS, () => isThreatened(player));
