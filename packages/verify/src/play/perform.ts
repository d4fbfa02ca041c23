import {
  entryOf,
  focusOf,
  playerIsHeld,
  rules,
  TICKS_PER_SECOND,
  usesCombat,
  type Box,
  type Input,
} from "@questloom/core";
import type { Thing, Unit } from "../analysis/unit";
import type { Cell } from "../geometry/layout";
import { bagInput } from "../model/acts";
import type { Model } from "../model/model";
import type { Act } from "../model/move";
import { fallenOf, fightOnMap, hasFallen, isThreatened } from "./foes";
import { Setback, type Player } from "./player";
import { MOST_TRIES, pause, recover, takeCrossing, travel, walk } from "./walk";

/** The longest that the player stands about for something to happen. */
const PATIENCE_TICKS = 3 * 60 * 60 * TICKS_PER_SECOND;

const MOST_ROUNDS = 4;
const CLOSE_TILES = 2;

function boxOf({ content, state: { world } }: Player, { key, map, object }: Thing): Box | undefined {
  if (object.role !== "actor") return world.map === map.path ? rules.touchShapeOf(map, object) : undefined;
  const entity = world.entities.find((each) => each.key === key);
  return entity && rules.hitboxOf(content, content.maps.get(world.map) ?? map, entity);
}

/** The input that would use a thing from where the player stands: the key, or else a click. */
function inputFor(player: Player, { layout: { map } }: Cell, thing: Thing): Input | undefined {
  const { game } = player;
  const usable = rules.withinReach(game, map).find(({ key }) => key === thing.key);
  if (!usable) return undefined;
  if (focusOf(game)?.key === thing.key) return { type: "interact" };
  const { left, top, right, bottom } = usable.box;
  const points = [(top + bottom) / 2, top + 1, bottom - 1].flatMap((y) =>
    [(left + right) / 2, left + 1, right - 1].map((x) => ({ x, y })),
  );
  const point = points.find((each) => rules.usableAt(game, map, each)?.key === thing.key);
  return point && { type: "walkTo", ...point };
}

/** Keeps trying something that needs the player near `cell`, until it says that it is done. */
function persist(player: Player, model: Model, cell: Cell, what: string, tryOnce: () => boolean): void {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    travel(player, model, cell);
    if (tryOnce()) return;
    recover(player, model);
  }
  throw new Setback(`could not ${what} in real play`);
}

/** Walks until a thing is within reach, and gives the input that uses it. */
function approach(player: Player, model: Model, cell: Cell, thing: Thing): Input | undefined {
  const { layout } = cell;
  const box = boxOf(player, thing);
  if (!box)
    throw new Setback(`found ${thing.object.name || "an object"} gone from ${thing.map.path} in real play`);
  const isThere = (): boolean =>
    model.atlas.cellOf(player.state) === cell && inputFor(player, cell, thing) !== undefined;
  if (isThere()) return inputFor(player, cell, thing);
  const reach = player.content.settings.movement.reach * layout.map.tileWidth;
  const hasMet = (): boolean => {
    const now = boxOf(player, thing);
    return now !== undefined && rules.gapBetween(rules.playerBox(player, layout.map), now) <= reach / 2;
  };
  const within = (margin: number, anywhere: boolean): boolean => {
    const goals = new Set<number>();
    layout.around(box, (point) => {
      if (
        (anywhere || layout.cellOf(point) === cell) &&
        rules.gapBetween(layout.grid.box(point), box) <= margin
      )
        goals.add(point);
    });
    const { tick } = player.state;
    return (
      goals.size > 0 &&
      (walk(player, model, layout, (point) => goals.has(point), hasMet) || player.state.tick > tick)
    );
  };
  const moves = thing.object.role === "actor" && !cell.near.has(thing);
  if (!(within(reach / 2, moves) || within(reach, moves) || within(reach, true)))
    walk(player, model, layout, (point) => layout.cellOf(point) === cell);
  return playerIsHeld(player.state) ? undefined : inputFor(player, cell, thing);
}

export function waitUntil(player: Player, model: Model, what: string, holds: () => boolean): void {
  for (const until = player.state.tick + PATIENCE_TICKS; !holds(); player.send()) {
    if (playerIsHeld(player.state)) recover(player, model);
    if (player.state.tick > until) throw new Setback(`waited in vain ${what}`);
  }
}

function fightFor(player: Player, model: Model, cell: Cell, thing: Thing): void {
  const before = fallenOf(player.state, thing);
  const isDone = (): boolean => hasFallen(player, thing, before);
  for (let round = 0; round < MOST_ROUNDS && !isDone(); round++) {
    travel(player, model, cell);
    const box = boxOf(player, thing) ?? thing.object.shape;
    const goals = new Set<number>();
    cell.layout.around(box, (point) => goals.add(point));
    // The fighter finds only short ways by itself.
    const isClose = (): boolean =>
      isThreatened(player) ||
      rules.gapBetween(rules.playerBox(player, thing.map), box) < CLOSE_TILES * thing.map.tileWidth;
    walk(player, model, cell.layout, (point) => goals.has(point), round === 0 ? isClose : undefined);
    fightOnMap(player, thing, isDone);
    if (!isDone()) recover(player, model);
  }
  if (!isDone()) throw new Setback(`found no way to defeat ${thing.object.name || "a foe"}`, true);
}

function strikeDown(player: Player, model: Model, cell: Cell, thing: Thing): void {
  const memory = () => player.state.world.objects[thing.key];
  persist(player, model, cell, `defeat ${thing.object.name || "a foe"}`, () => {
    for (
      let idle = 0;
      !memory()?.gone && !playerIsHeld(player.state) && idle < 5 * TICKS_PER_SECOND;
      idle++
    ) {
      const { damage } = memory() ?? {};
      const input = approach(player, model, cell, thing);
      if (input && player.state.tick + 1 >= player.state.world.player.nextStrikeTick) player.send(input);
      else player.send();
      if (memory()?.damage !== damage) idle = 0;
    }
    return Boolean(memory()?.gone);
  });
}

/** Walks to and fro in a zone until a battle starts. */
function seekBattle(player: Player, model: Model, cell: Cell, { map, object }: Thing): void {
  const { grid } = cell.layout;
  const inside = new Set<number>();
  grid.over(object.shape, (point) => cell.layout.cellOf(point) === cell && inside.add(point));
  persist(player, model, cell, "meet a monster", () => {
    for (let laps = 0; laps < MOST_TRIES && !playerIsHeld(player.state); laps++) {
      const { x, y } = player.state.world.player;
      const goes = (far: number): boolean =>
        walk(
          player,
          model,
          cell.layout,
          (point) =>
            inside.has(point) && Math.abs(grid.spot(point).x - x) + Math.abs(grid.spot(point).y - y) >= far,
        );
      if (!goes(map.tileWidth * 3) && !playerIsHeld(player.state) && !goes(1)) break;
    }
    return object.role === "zone" && player.state.battle?.zone === object.fields.zone;
  });
}

function actOn(player: Player, model: Model, cell: Cell, { kind, subject }: Unit, thing: Thing): void {
  const name = thing.object.name || "an object";
  if (kind === "defeat")
    return (usesCombat(player.content) || thing.object.role !== "actor" ? fightFor : strikeDown)(
      player,
      model,
      cell,
      thing,
    );
  if (kind === "fight") return seekBattle(player, model, cell, thing);
  if (kind === "guard") {
    travel(player, model, cell);
    const isOnGuard = (): boolean =>
      player.content.quests.get(subject)?.tasks.some((task) => {
        const { status, count = 0 } =
          entryOf(entryOf(player.state.quests, subject)?.tasks ?? {}, task.id) ?? {};
        return (
          task.kind === "guard" &&
          status === "active" &&
          count < task.seconds * TICKS_PER_SECOND &&
          thing.object.role === "actor" &&
          task.actor === thing.object.fields.actor
        );
      }) ?? false;
    return waitUntil(player, model, `beside ${name}`, () => !isOnGuard());
  }
  persist(player, model, cell, `reach ${name}`, () => {
    if (kind === "catch") {
      const { tick } = player.state;
      const box = boxOf(player, thing);
      if (box) walk(player, model, cell.layout, (point) => cell.layout.reaches(point, box));
      const hasStruck = (): boolean =>
        (player.state.world.entities.find(({ key }) => key === thing.key)?.nextStrikeTick ?? Infinity) > tick;
      pause(player, 1);
      for (let wait = 0; wait < 5 * TICKS_PER_SECOND && !hasStruck(); wait++) pause(player, 1);
      return hasStruck();
    }
    const before = player.state.world.objects[thing.key];
    const input = approach(player, model, cell, thing);
    // An item may have been picked up by walking over it.
    if (thing.object.role === "item" && player.state.world.objects[thing.key] !== before) return true;
    if (input) player.send(input);
    return input !== undefined;
  });
}

/** Goes to where an act is done, and starts it, with nothing but a player's inputs. */
export function perform(player: Player, model: Model, { cell, point, unit, crossing, detail }: Act): void {
  if (cell && crossing)
    return persist(player, model, cell, "get across", () => takeCrossing(player, model, crossing));
  if (cell && unit?.thing)
    return actOn(
      player,
      model,
      point === undefined ? (model.atlas.cellOf(player.state) ?? cell) : cell,
      unit,
      unit.thing,
    );
  if (cell && point !== undefined) {
    persist(player, model, cell, "get there", () =>
      walk(player, model, cell.layout, (each) => cell.layout.cellOf(each) === cell),
    );
  }
  const input = unit && unit.kind !== "wait" && bagInput(player.state, unit, detail);
  if (input) player.send(input);
}
