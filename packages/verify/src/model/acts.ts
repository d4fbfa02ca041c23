import {
  breakObject,
  carriedWeapons,
  defeatNextOf,
  entryOf,
  giveItem,
  type Entity,
  gameSystems,
  rules,
  runStep,
  statsOf,
  TICKS_PER_SECOND,
  type Content,
  type EquipmentSlot,
  type Game,
  type GameState,
  type Input,
  type Spot,
  type Step,
  type TickResult,
} from "@questloom/core";
import { lootOf } from "../analysis/objects";
import type { Thing, Unit } from "../analysis/unit";
import type { Cell, Crossing } from "../geometry/layout";
import { DAY, HOUR } from "./lens";
import type { Model } from "./model";
import { ALL_DROPS, type Act } from "./move";

/** Whether an object is there, on whichever map the player is. */
export function isPresent(game: Game, { key, object }: Thing): boolean {
  if (!("when" in object.fields)) return true;
  const { gone, shown = !object.fields.hidden } = game.state.world.objects[key] ?? {};
  return (
    !gone && shown && (!object.fields.when || game.test(object.fields.when, rules.scopeOf(game, key, object)))
  );
}

/** Whether something that can be solid is in the way now. */
export function isInTheWay(game: Game, thing: Thing): boolean {
  const { used, following, movedTo } = game.state.world.objects[thing.key] ?? {};
  return !(used && thing.object.role === "door") && !following && !movedTo && isPresent(game, thing);
}

/** The input of a unit that needs only the bag. Undefined if there is nothing to do it with. */
export function bagInput(
  { bag, party }: GameState,
  { kind, subject }: Unit,
  detail?: string,
): Input | undefined {
  const worn = Object.entries(party[0].equipment).find(([, item]) => item === subject)?.[0] as
    EquipmentSlot | undefined;
  if (detail === "off") return worn && { type: "unequipItem", slot: worn };
  const slot = bag.findLastIndex((stack) => stack?.item === subject);
  return slot < 0
    ? undefined
    : { type: kind === "discard" ? "discardItem" : kind === "equip" ? "equipItem" : "useItem", slot };
}

export function rested(content: Content, state: GameState): GameState {
  const [hero, ...others] = state.party;
  const { maxHp } = statsOf(content, hero);
  return hero.hp === maxHp ? state : { ...state, party: [{ ...hero, hp: maxHp }, ...others] };
}

function movePlayer(step: Step, feet: Spot): void {
  const { world } = step.state;
  step.set({ world: { ...world, player: { ...world.player, ...feet } } });
}

/** Puts the player at a point, as if they had walked there with nothing happening on the way. */
function place(step: Step, { layout }: Cell, point: number): void {
  const { world } = step.state;
  const player = {
    ...world.player,
    ...layout.grid.spot(point),
    heading: { x: 0, y: 0 },
    path: [],
    goal: null,
    arrival: null,
    bumped: false,
  };
  step.set({ world: { ...world, map: layout.map.path, entities: [], absent: [], player } });
  rules.updatePresence(step, true);
  const under = rules.objectsAt(step, layout.map, rules.playerBox(step, layout.map));
  const now = step.state.world;
  step.set({
    world: {
      ...now,
      player: { ...now.player, inside: under.map(({ id }) => id), areas: rules.areaNames(under) },
    },
  });
}

function cross(step: Step, { from, point, side, meets }: Crossing): void {
  const portals = meets.flatMap(({ thing }) =>
    thing.object.role === "portal" && isPresent(step, thing) ? thing.object : [],
  );
  const { grid } = from.layout;
  if (portals.length > 0) portals.some((portal) => rules.takePortal(step, portal));
  else if (from.layout.cellOf(grid.beside(point, side)))
    movePlayer(step, grid.spot(grid.beside(point, side)));
}

function standGuard(step: Step, id: string, actor: string): void {
  const progress = entryOf(step.state.quests, id);
  if (!progress) return;
  const tasks = { ...progress.tasks };
  for (const task of step.content.quests.get(id)?.tasks ?? []) {
    if (task.kind !== "guard" || task.actor !== actor || entryOf(tasks, task.id)?.status !== "active")
      continue;
    tasks[task.id] = { status: "active", count: Math.ceil(task.seconds * TICKS_PER_SECOND) };
  }
  step.set({ quests: { ...step.state.quests, [id]: { ...progress, tasks } } });
}

/** `luck` says which of the drops that are left to chance fall. */
function defeat(step: Step, content: Content, thing: Thing, entity: Entity | undefined, luck: string): void {
  const { key, object } = thing;
  const before = step.state.world.objects[key];
  if (object.role === "spawner") defeatNextOf(step, key);
  else if (entity && rules.verbOf(step, key, object, entity) === "strike") rules.defeat(step, entity);
  else if (object.role === "breakable" && carriedWeapons(step).length > 0) breakObject(step, key);
  const hasFallen =
    object.role === "spawner"
      ? (before?.defeated ?? 0) < (object.fields.count * object.fields.waves || Infinity)
      : step.state.world.objects[key] !== before;
  for (const { item, count, chance } of hasFallen ? lootOf(content, thing) : []) {
    if (item && (chance >= 100 || (chance > 0 && (luck === ALL_DROPS || luck === item))))
      giveItem(step, item, count);
  }
}

function actOn(step: Step, content: Content, unit: Unit, thing: Thing, detail = ""): void {
  const { key, object } = thing;
  const { world } = step.state;
  const entity = world.entities.find((each) => each.key === key);
  if (object.role === "actor" ? !entity : world.absent.includes(object.id)) return;
  const verb = rules.verbOf(step, key, object, entity);
  const behaviour = entity && rules.behaviourOf(step, entity);
  if (unit.kind === "use" && verb && verb !== "strike") rules.useObject(step, key, object);
  else if (unit.kind === "defeat") defeat(step, content, thing, entity, detail);
  else if (unit.kind === "guard" && entity) standGuard(step, unit.subject, entity.actor);
  else if (unit.kind === "catch" && behaviour?.kind === "chase") {
    step.run(behaviour.onCatch, unit.scope);
    if (step.state.battle) step.set({ world: { ...step.state.world, foe: key } });
  } else if (object.role === "zone" && unit.needs.every((condition) => step.test(condition))) {
    const { zone } = object.fields;
    step.run([{ kind: "startBattle", monsters: [detail], zone, canRun: false }]);
  }
}

/** Starts an act, through the game's own rules. */
export function begin(
  { stage, content, catalogue }: Model,
  state: GameState,
  { cell, point, unit, crossing, detail }: Act,
): TickResult {
  return runStep(stage, state, (step) => {
    if (cell && point !== undefined) place(step, cell, point);
    if (crossing) cross(step, crossing);
    else if (unit?.thing) actOn(step, content, unit, unit.thing, detail);
    else if (unit?.kind === "wait") {
      const waits = [...catalogue.demand.hours].map(
        (hour) => (Math.round(hour * HOUR) - (state.clock % DAY) + DAY) % DAY || DAY,
      );
      step.set({ clock: state.clock + Math.min(DAY, ...waits) });
    } else if (unit?.kind === "squander") step.set({ gold: 0 });
    else if (unit) {
      const input = bagInput(step.state, unit, detail);
      if (input) for (const system of gameSystems) system.input?.(step, input);
    }
  });
}
