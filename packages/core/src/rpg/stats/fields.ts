import { field, type Field, type Values } from "../../content/field";
import { defineKind } from "../../content/kind";

export const statLabels = {
  maxHp: "Max HP",
  maxMp: "Max MP",
  attack: "Attack",
  defence: "Defence",
  strength: "Strength",
  intelligence: "Intelligence",
};
export type StatName = keyof typeof statLabels;
export type Stats = Readonly<Record<StatName, number>>;
export const statNames = Object.keys(statLabels) as readonly StatName[];

export const mapStats = <T>(valueOf: (stat: StatName) => T): Record<StatName, T> =>
  Object.fromEntries(statNames.map((stat) => [stat, valueOf(stat)])) as Record<StatName, T>;

const statHelp: Record<StatName, string> = {
  maxHp: "Health when unhurt.",
  maxMp: "Magic points, which spells use up.",
  attack: "Adds to the damage of a blow.",
  defence: "Lessens the damage taken.",
  strength: "Adds to the damage of a blow, unless you change the formula.",
  intelligence: "Makes spells stronger, unless you change their formulas.",
};

const statsStartingAt = (defaults: Stats): Record<StatName, Field<number>> =>
  mapStats((stat) =>
    field.integer({
      label: statLabels[stat],
      help: statHelp[stat],
      min: stat === "maxHp" ? 1 : 0,
      default: defaults[stat],
    }),
  );

/** The stats of a monster or an actor. */
export const statsFields = statsStartingAt({
  maxHp: 12,
  maxMp: 0,
  attack: 5,
  defence: 1,
  strength: 0,
  intelligence: 0,
});

const heroStatsFields = statsStartingAt({
  maxHp: 30,
  maxMp: 10,
  attack: 3,
  defence: 1,
  strength: 4,
  intelligence: 4,
});

/** What gear or a status adds to each stat. */
export const bonusFields = mapStats((stat) => field.integer({ label: statLabels[stat] }));

const levelFields = {
  xp: field.integer({
    label: "XP needed",
    min: 0,
    help: "The total XP at which this level is reached. Levels are numbered in this order, from 1.",
  }),
  stats: field.group(heroStatsFields, { help: "The hero's stats at this level, without equipment." }),
  spells: field.list(field.ref("spell"), { label: "Spells learned" }),
  effects: field.effects({ label: "On reaching it" }),
};
export type Level = Values<typeof levelFields>;

export const levelKind = defineKind({
  name: "level",
  folder: "levels",
  label: "Level",
  plural: "Levels",
  description: "Levels make the hero stronger as they gain XP.",
  fields: levelFields,
});

export const heroSettings = field.group(
  {
    name: field.text({ shown: true, default: "Hero", help: "What battles and the bag call the player." }),
    stats: field.group(heroStatsFields, { help: "Used while the project has no levels." }),
    gold: field.integer({ label: "Starting gold", min: 0 }),
    xp: field.integer({ label: "Starting XP", min: 0 }),
    items: field.list(
      field.group({
        item: field.ref("item", { writes: true }),
        count: field.integer({ min: 1 }),
        equipped: field.boolean({ help: "Whether the hero starts out wearing or holding it." }),
      }),
      { label: "Starting items" },
    ),
    spells: field.list(field.ref("spell"), { label: "Starting spells" }),
    refillOnLevelUp: field.boolean({ label: "A new level refills HP and MP", default: true }),
  },
  { label: "Hero", help: "What the player starts with." },
);
