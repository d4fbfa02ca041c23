import { field, type Values } from "../../content/field";
import { formerIdsField } from "../../content/former-ids";
import { defineKind } from "../../content/kind";
import { pictureField } from "../picture";
import { bonusFields } from "../stats/fields";

export const equipmentSlots = ["head", "chest", "feet", "mainHand", "offHand"] as const;
export type EquipmentSlot = (typeof equipmentSlots)[number];

const itemFields = {
  name: field.text({ shown: true }),
  description: field.text({ shown: true, multiline: true }),
  icon: pictureField(),
  price: field.integer({
    min: 0,
    unit: "gold",
    default: 10,
    help: "What the shops' price formulas start from.",
  }),
  sellPrice: field.optional(
    field.integer({ min: 0, unit: "gold", help: "What shops pay for it, in place of the formula." }),
  ),
  stack: field.integer({
    label: "Stack size",
    min: 0,
    default: 99,
    help: "How many fit in one slot of the bag. 0 means no limit.",
  }),
  quest: field.boolean({ label: "Quest item", help: "A quest item can't be sold or thrown away." }),
  equipment: field.optional(
    field.group(
      {
        slot: field.choice(
          { hand: "Either hand", bothHands: "Both hands", head: "Head", chest: "Chest", feet: "Feet" },
          { label: "Worn on" },
        ),
        bonus: field.group(bonusFields, { help: "Added to the hero's stats while it is equipped." }),
        mpCost: field.integer({ label: "MP per attack", min: 0, help: "For wands and their like." }),
      },
      { help: "Lets the hero wear or hold it." },
    ),
  ),
  use: field.optional(
    field.group(
      {
        effects: field.effects({ help: "What using it does, such as healing." }),
        spell: field.ref("spell", { label: "Casts", help: "A spell that it casts at no MP cost." }),
        when: field.condition({ label: "Usable when" }),
        keep: field.boolean({ label: "Not used up" }),
      },
      { help: "Lets the hero use it from the bag and in battle." },
    ),
  ),
  formerIds: formerIdsField,
};
export type Item = Values<typeof itemFields>;

export const itemKind = defineKind({
  name: "item",
  folder: "items",
  label: "Item",
  plural: "Items",
  description: "Items are what the hero carries: gear, potions, keys and things that quests ask for.",
  fields: itemFields,
  starter: (name) => ({ name }),
});

export const bagSettings = field.group(
  {
    slots: field.integer({
      min: 1,
      max: 500,
      default: 30,
      help: "A full bag stops pickups and purchases. Gifts and loot are never lost: they get extra slots.",
    }),
    canDiscard: field.boolean({ label: "Items can be thrown away", default: true }),
  },
  { label: "Bag" },
);
