import * as z from "zod";
import type { Combat } from "../combat/state";
import { effectSchema } from "../content/schema";
import type { GameState } from "../game/state";
import { equipmentSlots } from "../rpg/inventory/fields";
import { statNames } from "../rpg/stats/fields";
import type { Battle, Hero } from "../rpg/state";
import { FACINGS } from "../world/geometry/facing";
import type { World } from "../world/state";

/*
 * The state as saves and replays hold it. These schemas only judge: a state that passes is used as it is. They
 * are typed by the state's own types, so a part that is added there must be added here.
 */

const [id, flag, number] = [z.string(), z.boolean(), z.number()];
const whole = z.int().min(0);
const listOf = z.array;
const byId = <Value extends z.ZodType>(value: Value) => z.record(id, value);

export const valueSchema = z.union([flag, number, z.string()]);
export const scopeSchema = z.object({
  actor: id.optional(),
  entity: id.optional(),
  own: byId(id).optional(),
});
export const battleActions = [
  z.object({ kind: z.literal("attack"), target: number }),
  z.object({ kind: z.literal("spell"), spell: id, target: number }),
  z.object({ kind: z.literal("item"), item: id, target: number }),
  z.object({ kind: z.literal("run") }),
] as const;

const position = { dialog: id, node: id, section: id };
const quest = z.object({
  status: z.enum(["active", "done", "failed"]),
  tasks: byId(z.object({ status: z.enum(["active", "done", "failed", "skipped"]), count: number })),
  finished: listOf(id),
  scope: scopeSchema,
});

const stack = { item: id, count: z.int().min(1) };
const fighter = { hp: whole, mp: whole, statuses: listOf(z.object({ status: id, turns: z.int() })) };
const hero: z.ZodType<Hero> = z.object({
  ...fighter,
  xp: whole,
  bonus: z.record(z.enum(statNames), number),
  equipment: z.record(z.enum(equipmentSlots), id),
  spells: listOf(id),
});
const battle: z.ZodType<Battle> = z.object({
  monsters: listOf(z.object({ ...fighter, monster: id })),
  zone: id,
  canRun: flag,
  turn: z.object({ side: z.enum(["party", "monsters"]), index: whole }),
  action: z.discriminatedUnion("kind", [...battleActions, z.object({ kind: z.literal("skip") })]).nullable(),
  wait: whole,
  result: z
    .object({
      outcome: z.enum(["won", "lost", "escaped"]),
      xp: number,
      gold: number,
      loot: listOf(z.object(stack)),
    })
    .nullable(),
  onWin: z.array(effectSchema),
  onLose: z.array(effectSchema),
  scope: scopeSchema,
});

/** Far past the edge of the largest map, and small enough to be counted in steps. */
const coordinate = number.min(-(2 ** 40)).max(2 ** 40);
const spot = z.object({ x: coordinate, y: coordinate });
const facing = z.enum(FACINGS);
const walker = spot.extend({
  facing,
  moving: flag,
  path: listOf(spot),
  areas: listOf(id),
  nextStrikeTick: number,
});
const mind = z.object({ state: id, since: number, seenTick: number, spent: number, push: spot.nullable() });
const objectMemory = z.object({
  shown: flag,
  gone: flag,
  used: flag,
  damage: number,
  hurtTick: number,
  defeated: number,
  following: flag,
  movedTo: spot.extend({ map: id }),
});
const world: z.ZodType<World> = z.object({
  map: id,
  player: walker.extend({
    heading: spot,
    goal: id.nullable(),
    inside: listOf(number),
    arrival: spot.extend({ from: id }).nullable(),
    bumped: flag,
    ghost: flag.optional(),
  }),
  entities: listOf(
    walker.extend({
      key: id,
      actor: id,
      home: spot.extend({ facing }),
      thinkTick: number,
      corner: whole,
      target: id.nullable(),
      mind: mind.optional(),
    }),
  ),
  absent: listOf(number),
  objects: byId(objectMemory.partial()),
  maps: byId(z.object({ leftAt: spot, tiles: byId(number), layers: byId(flag) }).partial()),
  foe: id.nullable(),
});

const force = z.object({ weapon: id, damage: number, knockback: number, hostile: flag });
const combat: z.ZodType<Combat> = z.object({
  weapon: id,
  arms: byId(z.object({ mods: listOf(id), spent: number })),
  aim: spot,
  firing: flag,
  readyTick: number,
  reloadTick: number,
  safeUntil: number,
  push: spot.nullable(),
  boosters: listOf(z.object({ booster: id, ticks: number })),
  projectiles: listOf(
    spot.extend({ dx: coordinate, dy: coordinate, life: number, pierce: number, passed: listOf(id), force }),
  ),
  swings: listOf(spot.extend({ weapon: id, toward: spot, radius: number, arc: number, tick: number })),
  drops: listOf(spot.extend({ item: id, count: number, booster: id })),
  pauses: byId(number),
});

const cutsceneRun = z.object({ id, tick: whole, scope: scopeSchema, chain: listOf(id) });

export const stateSchema = z.object({
  tick: whole,
  random: whole,
  variables: byId(valueSchema),
  dialog: z
    .object({ ...position, scope: scopeSchema, callers: listOf(z.object(position)), random: whole })
    .nullable(),
  dialogQueue: listOf(z.object({ dialog: id, node: id, scope: scopeSchema })),
  visits: byId(byId(whole)),
  quests: byId(quest),
  language: id,
  ending: z.object({ text: z.string() }).nullable(),
  world,
  clock: number,
  party: z.tuple([hero], hero),
  bag: listOf(z.object(stack).nullable()),
  gold: whole,
  shop: id.nullable(),
  purchases: listOf(z.object({ ...stack, shop: id })),
  battle: battle.nullable(),
  dangerTicks: z.int(),
  gameOver: flag,
  combat: combat.optional(),
  cutscene: cutsceneRun.nullable(),
  cutsceneQueue: listOf(cutsceneRun),
}) satisfies z.ZodType<GameState>;
