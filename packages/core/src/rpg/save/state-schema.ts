import * as z from "zod/mini";
import { equipmentSlots } from "../inventory/fields";
import { statNames } from "../stats/fields";

const id = z.string();
const whole = z.int().check(z.gte(0));
const stack = { item: id, count: z.int().check(z.gte(1)) };
const fighter = { hp: whole, mp: whole, statuses: z.array(z.object({ status: id, turns: z.int() })) };
const effects = z.array(z.object({ kind: id }));

const hero = z.object({
  ...fighter,
  xp: whole,
  bonus: z.record(z.enum(statNames), z.number()),
  equipment: z.record(z.enum(equipmentSlots), id),
  spells: z.array(id),
});

const battle = z.object({
  monsters: z.array(z.object({ ...fighter, monster: id })),
  zone: id,
  canRun: z.boolean(),
  turn: z.object({ side: z.enum(["party", "monsters"]), index: whole }),
  action: z.nullable(z.object({ kind: z.enum(["attack", "spell", "item", "run", "skip"]) })),
  wait: whole,
  result: z.nullable(
    z.object({
      outcome: z.enum(["won", "lost", "escaped"]),
      xp: z.number(),
      gold: z.number(),
      loot: z.array(z.object(stack)),
    }),
  ),
  onWin: effects,
  onLose: effects,
  scope: z.object({}),
});

const cutsceneRun = z.object({ id, tick: whole, scope: z.object({}), chain: z.array(id) });

/** The hero's part of a state, and where they stand. It only judges: a saved state is used as it is, with its other keys. */
export const savedStateSchema = z.object({
  tick: whole,
  random: whole,
  world: z.object({ map: id, player: z.object({ x: z.number(), y: z.number() }) }),
  party: z.array(hero).check(z.minLength(1)),
  bag: z.array(z.nullable(z.object(stack))),
  gold: whole,
  shop: z.nullable(id),
  purchases: z.array(z.object({ ...stack, shop: id })),
  battle: z.nullable(battle),
  dangerTicks: z.int(),
  gameOver: z.boolean(),
  cutscene: z.nullable(cutsceneRun),
  cutsceneQueue: z.array(cutsceneRun),
});
