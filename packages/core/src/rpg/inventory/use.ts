import type { Game, Step } from "../../game/step";
import { castSpell } from "../battle/spells";
import type { FighterId } from "../state";
import { takeFromSlot } from "./bag";

/** Whether the item can be used now. One that casts a spell at enemies needs a battle. */
export function canUseItem(game: Game, item: string): boolean {
  const use = game.content.items.get(item)?.use;
  if (!use) return false;
  const target = game.content.spells.get(use.spell)?.target ?? "self";
  return (target === "self" || game.state.battle !== null) && game.test(use.when);
}

/** Uses one item of a bag slot. `target` is the enemy, for an item that casts a spell. */
export function useItem(step: Step, slot: number, user: FighterId, target: number): void {
  const item = step.state.bag[slot]?.item ?? "";
  const use = step.content.items.get(item)?.use;
  if (!use) return;
  step.emit({ type: "itemUsed", item });
  if (!use.keep) takeFromSlot(step, slot, 1);
  castSpell(step, use.spell, user, target);
  step.run(use.effects, { own: { item } });
}
