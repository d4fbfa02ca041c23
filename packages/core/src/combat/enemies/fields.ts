import { field, type ValueOf, type Values } from "../../content/field";
import { defineKind } from "../../content/kind";
import { canvasFields, idField } from "../../story/graph";
import { lootField } from "../map-fields";

const link = { id: idField, to: field.text({ hidden: true }) };
const tiles = field.number({ default: 3, min: 0, max: 128, step: 0.5, unit: "tiles" });
const seconds = field.number({ default: 2, min: 0, step: 0.5, unit: "seconds" });
const percent = field.number({ default: 30, min: 0, max: 100, step: 5, unit: "%" });

export const transitionKinds = {
  sees: { label: "Sees its target", fields: link },
  lost: { label: "Has not seen it for", fields: { ...link, seconds } },
  inRange: { label: "Can hit it", fields: link },
  outOfRange: { label: "Cannot hit it", fields: link },
  nearer: { label: "It is nearer than", fields: { ...link, tiles } },
  farther: { label: "It is farther than", fields: { ...link, tiles } },
  hurt: { label: "Has been hit", fields: link },
  healthBelow: { label: "Health is below", fields: { ...link, percent } },
  after: { label: "After", fields: { ...link, seconds } },
};
const transition = field.variants(transitionKinds);
export type Transition = ValueOf<typeof transition>;

const shared = {
  id: idField,
  name: field.text({ help: "What the debugger calls it." }),
  transitions: field.list(transition, { label: "Leaves when", help: "The first that holds is taken." }),
};
const pace = (value: number) =>
  field.number({ default: value, min: 1, max: 400, step: 10, unit: "%", help: "Of the enemy's speed." });

export const enemyStateKinds = {
  idle: { label: "Idle", description: "Goes back to its place, and stands there.", fields: shared },
  patrol: {
    label: "Patrol",
    description: "Walks the path picked on the map, or else wanders near its place.",
    fields: { pace: pace(60), ...shared },
  },
  chase: {
    label: "Chase",
    description: "Finds a way round walls to its target.",
    fields: { pace: pace(100), ...shared },
  },
  attack: {
    label: "Attack",
    description: "Stands, and uses its weapon whenever it can hit.",
    fields: {
      windUp: field.number({
        default: 0.3,
        min: 0,
        step: 0.1,
        unit: "seconds",
        help: "Before its first blow.",
      }),
      ...shared,
    },
  },
  flee: { label: "Flee", description: "Runs from the player.", fields: { pace: pace(110), ...shared } },
};
const state = field.variants(enemyStateKinds);
export type EnemyState = ValueOf<typeof state>;

const behaviourFields = {
  description: field.text({ multiline: true }),
  start: field.text({ hidden: true }),
  states: field.list(state, { hidden: true }),
  ...canvasFields,
};
export type BehaviourGraph = Values<typeof behaviourFields>;

export const behaviourKind = defineKind({
  name: "behaviour",
  folder: "behaviours",
  label: "Behaviour",
  plural: "Behaviours",
  description: "A behaviour is a graph of what an enemy does, and of what makes it change its mind.",
  fields: behaviourFields,
});

export const presetLabels = {
  brute: "Brute: waits, then charges",
  hunter: "Hunter: always comes for its target",
  guard: "Guard: patrols, and gives up a chase",
  archer: "Archer: keeps its distance",
  coward: "Coward: runs when hurt",
  turret: "Turret: never moves",
};

/** The fields of an actor whose behaviour is "enemy". */
export const enemyFields = {
  preset: field.choice(presetLabels, { label: "Acts like" }),
  graph: field.ref("behaviour", {
    label: "Or own graph",
    help: "A behaviour of yours, in place of the preset.",
  }),
  weapon: field.ref("weapon", { help: "Left empty, it strikes once a second with its attack stat." }),
  speed: field.number({ default: 3, min: 0.25, max: 30, step: 0.25, unit: "tiles a second" }),
  sight: field.number({ default: 7, min: 0, max: 64, step: 0.5, unit: "tiles", help: "Walls block it." }),
  target: field.choice(
    { player: "The player", actors: "Peaceful actors with stats", both: "Whichever is nearer" },
    { label: "Goes for" },
  ),
  safeSeconds: field.number({ label: "Safe after a hit for", min: 0, step: 0.1, unit: "seconds" }),
  xp: field.integer({ label: "XP", min: 0 }),
  gold: field.integer({ min: 0 }),
  loot: lootField,
  onDefeat: field.effects({ label: "When defeated" }),
};
export type Enemy = Values<typeof enemyFields>;
