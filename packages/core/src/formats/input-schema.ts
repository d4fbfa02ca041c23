import * as z from "zod";
import { effectSchema } from "../content/schema";
import type { Input } from "../game/state";
import { equipmentSlots } from "../rpg/inventory/fields";
import { statNames } from "../rpg/stats/fields";
import { battleActions, scopeSchema, valueSchema } from "./state-schema";

const [id, flag, number] = [z.string(), z.boolean(), z.number()];
const point = { x: number, y: number };
const slot = z.enum(equipmentSlots);
const place = z.union([number, slot]);
const scope = scopeSchema.optional();

type MembersOf<Type> = Omit<Extract<Input, { type: Type }>, "type">;

/** Typed by the inputs themselves, so one that is added there must be added here. */
const MEMBERS: {
  [Type in Input["type"]]: { [Key in keyof MembersOf<Type>]-?: z.ZodType<MembersOf<Type>[Key]> };
} = {
  walk: point,
  walkTo: point,
  interact: {},
  warp: { map: id, ...point },
  advanceDialog: {},
  choose: { choice: id },
  closeDialog: {},
  setLanguage: { language: id },
  startDialog: { dialog: id, node: id.optional(), scope },
  setVariable: { variable: id, value: valueSchema },
  runEffects: { effects: z.array(effectSchema), scope },
  moveItem: { from: place, to: place },
  equipItem: { slot: number },
  unequipItem: { slot },
  useItem: { slot: number },
  discardItem: { slot: number },
  castSpell: { spell: id },
  buy: { item: id, count: number },
  sell: { item: id, count: number },
  closeShop: {},
  battleAction: { action: z.discriminatedUnion("kind", battleActions) },
  leaveBattle: {},
  aim: { ...point, firing: flag },
  reload: {},
  selectWeapon: { weapon: id },
  skipCutscene: {},
  setAmount: { of: z.enum(["gold", "xp", "hp", "mp", ...statNames]), amount: number },
  setItemCount: { item: id, count: number },
  setQuestStatus: { quest: id, status: z.enum(["new", "active", "done", "failed"]) },
  goToTask: { quest: id, task: id },
  setTime: { clock: number },
  setGhost: { ghost: flag },
};

const cases = Object.entries(MEMBERS).map(([type, members]) =>
  z.object({ type: z.literal(type), ...members }),
);

/** An input as a replay holds it. */
export const inputSchema = z.discriminatedUnion("type", cases as [(typeof cases)[number]]);
