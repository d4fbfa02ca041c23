import { field, type Field, type Values } from "../../content/field";
import { formerIdsField } from "../../content/former-ids";
import { defineKind } from "../../content/kind";
import { pictureField } from "../picture";
import { bonusFields, statsFields } from "../stats/fields";

const percent = (label: string, byDefault: number, help?: string): Field<number> =>
  field.number({ label, min: 0, max: 100, unit: "%", default: byDefault, ...(help && { help }) });

const blowLocals = {
  attack: "The attacker's attack",
  strength: "The attacker's strength",
  intelligence: "The attacker's intelligence",
  defence: "The target's defence",
  targetIntelligence: "The target's intelligence",
  targetHp: "The target's HP",
  targetMaxHp: "The target's max HP",
  roll: "A random number from 0 to 1",
};
export type BlowLocals = Record<keyof typeof blowLocals, number>;

const blowFormula = (label: string, formula: string, help: string): Field<string> =>
  field.expression({ label, help, returns: "number", locals: blowLocals, default: formula });

const spellFields = {
  name: field.text({ shown: true }),
  description: field.text({ shown: true, multiline: true }),
  icon: pictureField(),
  mpCost: field.integer({ label: "MP cost", min: 0, default: 3 }),
  target: field.choice(
    { enemy: "One enemy", enemies: "All enemies", self: "The caster" },
    { help: "A spell on the caster heals, and can be cast outside battle too. The others do damage." },
  ),
  power: blowFormula("Power", "6 + intelligence + roll * 3", "The HP taken or healed. Empty for none."),
  status: field.ref("status", { label: "Gives status" }),
  statusChance: percent("Status chance", 100),
  cures: field.list(field.ref("status"), { help: "Statuses that it takes off its target." }),
  sound: field.file("audio"),
  particles: field.ref("emitter", { help: "Fired on whoever it hurts or heals." }),
  formerIds: formerIdsField,
};
export type Spell = Values<typeof spellFields>;

export const spellKind = defineKind({
  name: "spell",
  folder: "spells",
  label: "Spell",
  plural: "Spells",
  description: "Spells harm, heal or give a status, at a cost in MP. Heroes and monsters cast them.",
  fields: spellFields,
  starter: (name) => ({ name }),
});

const statusFields = {
  name: field.text({ shown: true }),
  icon: pictureField(),
  turns: field.integer({
    min: 1,
    default: 3,
    help: "How many of its bearer's turns it lasts. It always ends with the battle.",
  }),
  hpPerTurn: field.expression({
    label: "HP per turn",
    returns: "number",
    locals: { bearerHp: "The bearer's HP", bearerMaxHp: "The bearer's max HP" },
    help: "Below 0 it hurts, as poison does; above 0 it heals.",
  }),
  skipsTurn: field.boolean({ label: "Its bearer can't act" }),
  bonus: field.group(bonusFields, { help: "Added to its bearer's stats. May be below 0." }),
  formerIds: formerIdsField,
};
export type Status = Values<typeof statusFields>;

export const statusKind = defineKind({
  name: "status",
  folder: "statuses",
  label: "Status",
  plural: "Statuses",
  description: "A status, such as poison or sleep, affects a fighter for a few turns.",
  fields: statusFields,
  starter: (name) => ({ name }),
});

const monsterFields = {
  name: field.text({ shown: true }),
  picture: pictureField(),
  stats: field.group(statsFields),
  xp: field.integer({ label: "XP reward", min: 0, default: 5 }),
  gold: field.integer({ label: "Gold reward", min: 0, default: 3 }),
  loot: field.list(
    field.group({
      item: field.ref("item", { writes: true }),
      count: field.integer({ min: 1 }),
      chance: percent("Chance", 25),
    }),
  ),
  spells: field.list(field.group({ spell: field.ref("spell"), chance: percent("Chance", 30) }), {
    help: "Each turn it tries these in order, while it has the MP. Otherwise it attacks.",
  }),
  formerIds: formerIdsField,
};
export type Monster = Values<typeof monsterFields>;

export const monsterKind = defineKind({
  name: "monster",
  folder: "monsters",
  label: "Monster",
  plural: "Monsters",
  description: "Monsters are fought in turn-based battles, which a zone or an effect starts.",
  fields: monsterFields,
  starter: (name) => ({ name }),
});

const zoneFields = {
  name: field.text({ help: "Only you see it." }),
  monsters: field.list(field.ref("monster"), {
    help: "Each is equally likely. List one twice to meet it twice as often.",
  }),
  fewest: field.integer({ label: "Fewest at once", min: 1, max: 8 }),
  most: field.integer({ label: "Most at once", min: 1, max: 8 }),
  chance: percent("Battle chance", 15, "Tried again and again while the player walks in the zone."),
  when: field.condition({ label: "Active when" }),
  canRun: field.boolean({ label: "The hero can run", default: true }),
  backdrop: field.file("image", { help: "Shown behind the monsters." }),
  music: field.file("audio", { help: "For its battles, in place of the usual music." }),
  formerIds: formerIdsField,
};
export type Zone = Values<typeof zoneFields>;

export const zoneKind = defineKind({
  name: "zone",
  folder: "zones",
  label: "Monster zone",
  plural: "Monster zones",
  description: "A zone says which monsters attack in a part of a map, and how often.",
  fields: zoneFields,
  starter: (name) => ({ name }),
});

const DAMAGE = "max(1, (attack + strength / 2 - defence / 2) * (0.85 + roll * 0.3))";

export const battleSettings = field.group(
  {
    heroDamage: blowFormula("Damage of the hero's blow", DAMAGE, "Rounded, and never below 0."),
    monsterDamage: blowFormula("Damage of a monster's blow", DAMAGE, "Rounded, and never below 0."),
    actionSeconds: field.number({
      label: "Time a turn takes",
      min: 0,
      max: 10,
      step: 0.1,
      unit: "s",
      default: 0.6,
    }),
    checkSeconds: field.number({
      label: "Walking time between battle chances",
      min: 0,
      step: 0.1,
      unit: "s",
      default: 1,
    }),
    restSeconds: field.number({
      label: "Safe walking time after a battle",
      min: 0,
      step: 0.1,
      unit: "s",
      default: 3,
    }),
    escapeChance: percent("Chance to escape", 65),
    caughtChance: percent(
      "Chance to be caught",
      100,
      "Of all tries to run, how many give the monsters a turn. Escaping comes first; on the rest, nothing happens.",
    ),
    itemsTakeTurn: field.boolean({
      label: "Using an item takes the turn",
      default: true,
      help: "When it does not, the hero can also change equipment in battle.",
    }),
    withoutMp: field.choice(
      { weaker: "Attacks without that gear", losesTurn: "Loses the turn" },
      { label: "With too little MP for a wand, the hero" },
    ),
    backdrop: field.file("image", { help: "Shown behind the monsters, unless their zone has its own." }),
  },
  { label: "Battles" },
);
