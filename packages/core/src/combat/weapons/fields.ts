import { field, type Values } from "../../content/field";
import { formerIdsField } from "../../content/former-ids";
import { defineKind } from "../../content/kind";
import { pictureField } from "../../rpg";

const named = { name: field.text({ shown: true }), icon: pictureField() };
const starter = (name: string) => ({ name });

const weaponFields = {
  ...named,
  attack: field.choice({ melee: "Melee arc", projectile: "Projectile" }, { label: "Kind" }),
  starting: field.boolean({ label: "Hero starts with it" }),
  item: field.ref("item", {
    label: "Comes with item",
    help: "The hero has the weapon while they carry this item, so chests, shops and quests can give it.",
  }),
  damage: field.number({ default: 5, min: 0, help: "Of each hit, before the target's defence." }),
  rate: field.number({ default: 2, min: 0.05, max: 60, step: 0.5, unit: "a second" }),
  range: field.number({ default: 1.5, min: 0.1, max: 128, step: 0.5, unit: "tiles" }),
  arc: field.number({ default: 120, min: 1, max: 360, step: 10, unit: "°", help: "How wide a swing is." }),
  speed: field.number({ default: 12, min: 0.25, max: 6000, unit: "tiles a second" }),
  spread: field.number({
    min: 0,
    max: 360,
    unit: "°",
    help: "One shot strays within this angle. Several fan out across it.",
  }),
  shots: field.integer({ min: 1, max: 64, help: "Projectiles in each attack." }),
  pierce: field.integer({ min: 0, max: 100, help: "How many targets a projectile passes through." }),
  knockback: field.number({ default: 0.5, min: 0, max: 16, step: 0.25, unit: "tiles" }),
  magazine: field.integer({ min: 0, help: "Attacks between reloads. With 0, it never reloads." }),
  reload: field.number({ default: 1, min: 0, step: 0.1, unit: "seconds" }),
  ammunition: field.ref("item", {
    help: "Each of the hero's attacks uses one. Left empty, it never runs out.",
  }),
  addsAttack: field.boolean({
    label: "Adds attack stat",
    help: "Its wielder's attack is added to the damage.",
  }),
  modSlots: field.integer({
    default: 2,
    min: 0,
    help: "With all of them full, a new mod replaces the oldest.",
  }),
  mods: field.list(field.ref("mod"), { label: "Built-in mods", help: "These take no slot." }),
  color: field.color({ label: "Colour", default: "#ffe9a8", help: "Of its swings and projectiles." }),
  projectile: field.optional(
    pictureField({ label: "Projectile picture", help: "Draw it flying to the right." }),
  ),
  sound: field.file("audio"),
  formerIds: formerIdsField,
};
export type Weapon = Values<typeof weaponFields>;

export const weaponKind = defineKind({
  name: "weapon",
  folder: "weapons",
  label: "Weapon",
  plural: "Weapons",
  description: "Weapons are what the hero and enemies fight with on the map: swords, bows, wands, guns.",
  fields: weaponFields,
  starter,
});

const change = (label: string) => field.number({ label, min: -100, max: 10_000, step: 5, unit: "%" });

/** What a mod changes by a percentage. */
export const scaledFields = {
  damage: change("Damage"),
  rate: change("Rate"),
  range: change("Range"),
  arc: change("Arc"),
  speed: change("Speed"),
  spread: change("Spread"),
  knockback: change("Knockback"),
  magazine: change("Magazine"),
  reload: change("Reload time"),
};

const modFields = {
  ...named,
  ...scaledFields,
  shots: field.integer({ label: "Extra shots", min: 0, max: 63 }),
  pierce: field.integer({ label: "Extra piercing", min: 0, max: 100 }),
  fits: field.list(field.ref("weapon"), { help: "With none listed, it fits every weapon." }),
  formerIds: formerIdsField,
};
export type Mod = Values<typeof modFields>;

export const modKind = defineKind({
  name: "mod",
  folder: "mods",
  label: "Mod",
  plural: "Mods",
  description: "Mods attach to a weapon and change it. Give one with the effect “Attach a mod”.",
  fields: modFields,
  starter,
});

const boosterFields = {
  ...named,
  stat: field.choice(
    {
      damage: "Weapon damage",
      rate: "Weapon rate",
      range: "Weapon range",
      speed: "Walking speed",
      protection: "Protection from hits",
    },
    { label: "Changes" },
  ),
  amount: field.number({ label: "By", default: 50, min: -100, max: 1000, step: 5, unit: "%" }),
  seconds: field.number({ label: "Lasts", default: 10, min: 0.1, unit: "seconds" }),
  color: field.color({ label: "Colour", default: "#5fd0ff" }),
  formerIds: formerIdsField,
};
export type Booster = Values<typeof boosterFields>;

export const boosterKind = defineKind({
  name: "booster",
  folder: "boosters",
  label: "Booster",
  plural: "Boosters",
  description: "Boosters are pickups that make the hero stronger, faster or safer for a time.",
  fields: boosterFields,
  starter,
});
