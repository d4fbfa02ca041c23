import type { Game, Step } from "../../game/step";
import type { System } from "../../game/system";
import { warningIn } from "../problem";
import { refuse } from "../refuse";
import type { ItemStack } from "../state";
import { changeHero, HERO } from "../stats/fighters";
import { setBag, stackLimit, stow, takeFromSlot } from "./bag";
import { bestSlotFor, equip, isPlace, moveItem, slotsFor, unequip } from "./equipment";
import { equipmentSlots, itemKind } from "./fields";
import { canUseItem, useItem } from "./use";
import { inventoryEffects, inventoryQueries } from "./vocabulary";

export const canChangeEquipment = ({ content, state }: Game): boolean =>
  !state.battle || !content.settings.battle.itemsTakeTurn;

export const canDiscardItem = ({ content }: Game, item: string): boolean =>
  content.settings.bag.canDiscard && !content.items.get(item)?.quest;

const itemAt = ({ state }: Game, slot: number): string => state.bag[slot]?.item ?? "";

function mendBag(step: Step): void {
  const { content } = step;
  const loose: ItemStack[] = [];
  const exists = (item: string): boolean => {
    if (content.items.has(item)) return true;
    step.emit({ type: "warning", message: `The item "${item}" no longer exists, so the hero has lost it.` });
    return false;
  };
  const bag = step.state.bag.map((stack) => {
    if (!stack || !exists(stack.item)) return null;
    const count = Math.min(stack.count, stackLimit(content, stack.item));
    if (count < stack.count) loose.push({ ...stack, count: stack.count - count });
    return { ...stack, count };
  });
  setBag(step, bag);
  step.state.party.forEach((hero, index) => {
    const equipment = { ...hero.equipment };
    for (const slot of equipmentSlots) {
      const item = equipment[slot];
      const handsFull =
        slot === "offHand" && content.items.get(equipment.mainHand)?.equipment?.slot === "bothHands";
      if (!item || (slotsFor(content, item).includes(slot) && !handsFull)) continue;
      equipment[slot] = "";
      if (exists(item)) loose.push({ item, count: 1 });
    }
    changeHero(step, { equipment }, index);
  });
  for (const stack of loose) stow(step, stack);
}

export const inventorySystem: System = {
  effects: inventoryEffects,
  queries: inventoryQueries,
  reconcile: mendBag,

  start(step) {
    for (const { item, count, equipped } of step.content.settings.hero.items) {
      if (!step.content.items.has(item)) continue;
      stow(step, { item, count });
      const slot = step.state.bag.findIndex((stack) => stack?.item === item);
      if (equipped) equip(step, slot, bestSlotFor(step, item));
    }
    changeHero(step, { hp: Infinity, mp: Infinity });
  },

  input(step, input) {
    if (step.state.gameOver) return;
    switch (input.type) {
      case "moveItem": {
        const staysInBag = typeof input.from === "number" && typeof input.to === "number";
        if (!staysInBag && !canChangeEquipment(step)) return refuse(step, "cannotEquip");
        return moveItem(step, input.from, input.to);
      }
      case "equipItem":
        if (!canChangeEquipment(step)) return refuse(step, "cannotEquip");
        return equip(step, input.slot, bestSlotFor(step, itemAt(step, input.slot)));
      case "unequipItem":
        if (!canChangeEquipment(step)) return refuse(step, "cannotEquip");
        return isPlace(step, input.slot) ? unequip(step, input.slot) : undefined;
      case "useItem":
        // In battle, using an item is one of the hero's actions.
        if (step.state.battle) return;
        if (!canUseItem(step, itemAt(step, input.slot))) return refuse(step, "cannotUse");
        return useItem(step, input.slot, HERO, 0);
      case "discardItem":
        if (!canDiscardItem(step, itemAt(step, input.slot))) return refuse(step, "cannotDiscard");
        return takeFromSlot(step, input.slot, Infinity);
    }
  },

  *check(content) {
    for (const [id, { use }] of content.items) {
      if (use && use.effects.length === 0 && !use.spell) {
        yield warningIn(
          itemKind,
          id,
          ["use"],
          "item-does-nothing",
          "This item can be used, but using it does nothing.",
        );
      }
    }
  },
};
