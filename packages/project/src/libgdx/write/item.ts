import { statLabels, statNames, type Item } from "@questloom/core";
import type { JsonObject } from "../../json/values";
import { ATTRIBUTE, USE } from "../item-bits";
import { originOf, restore } from "../origin";
import { fixedText, loseAll, type Lose } from "./writing";

/** More than any hero has, for a heal that has no amount. */
const FULL_HEAL = 9999;
const HEALS: Readonly<Record<string, number>> = { hp: USE.hp, mp: USE.mp, both: USE.hp | USE.mp };

interface Use {
  readonly bits: number;
  readonly value: number;
}

function gearUse({ slot, bonus, mpCost }: NonNullable<Item["equipment"]>, lose: Lose): Use {
  const isHeld = slot === "hand" || slot === "bothHands";
  const stat = isHeld && (bonus.attack !== 0 || bonus.defence === 0) ? "attack" : "defence";
  for (const other of statNames.filter((each) => each !== stat && bonus[each] !== 0))
    lose(`Left out: its bonus to ${statLabels[other]}.`);
  if (mpCost > 0 && mpCost !== bonus.attack) lose("A wand costs as much MP as it adds to the attack.");
  const [oneHand, twoHands] = mpCost > 0 ? [USE.wand, USE.twoHandedWand] : [USE.weapon, USE.twoHandedWeapon];
  const held = stat === "defence" ? USE.shield : slot === "hand" ? oneHand : twoHands;
  return { bits: isHeld ? held : USE[slot], value: bonus[stat] };
}

function consumedUse({ effects, spell, when, keep }: NonNullable<Item["use"]>, lose: Lose): Use {
  const heal = effects.find(({ kind }) => kind === "heal");
  loseAll(lose, {
    "its effects besides one heal": effects.filter((effect) => effect !== heal),
    "its spell": spell,
    "when it can be used": when,
    "that it is not used up": keep,
  });
  if (heal && heal.amount === undefined) lose(`A full heal is written as ${FULL_HEAL}.`);
  return heal
    ? { bits: HEALS[String(heal.points)] ?? 0, value: Number(heal.amount ?? FULL_HEAL) }
    : { bits: 0, value: 0 };
}

/** An item as the book's `InventoryItem`. */
export function writeItem(id: string, item: Item, lose: Lose): JsonObject {
  const { equipment, use, stack, description } = item;
  const gear = equipment && gearUse(equipment, lose);
  const consumed = use && consumedUse(use, lose);
  const isImported = originOf(item).file !== undefined;
  if (!isImported)
    lose(`The Java game needs ${id} in its ItemTypeID, and a region of that name in its atlas.`);
  loseAll(lose, {
    "its name, since it has a description": !isImported && item.name && description,
    "its own sell price": item.sellPrice,
    "its stack size": stack > 1,
    "the amount that it heals, since it is also gear": gear && consumed && gear.value !== consumed.value,
  });
  const record = {
    itemAttributes:
      (use ? ATTRIBUTE.consumable : 0) |
      (gear ? ATTRIBUTE.equippable : 0) |
      (stack === 1 ? 0 : ATTRIBUTE.stackable),
    itemUseType: (gear?.bits ?? 0) | (consumed?.bits ?? 0) | (item.quest ? USE.quest : 0),
    itemUseTypeValue: (gear ?? consumed)?.value ?? 0,
    itemTypeID: id,
    itemShortDescription: fixedText(description || item.name, lose),
    itemValue: item.price,
  };
  return restore(record, originOf(item));
}
