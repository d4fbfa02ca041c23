import { field, type ValueOf } from "../content/field";
import { pictureField } from "../rpg";

export const lootField = field.list(
  field.group({
    item: field.ref("item", { writes: true }),
    count: field.integer({ min: 1 }),
    booster: field.ref("booster", { label: "Or booster" }),
    chance: field.number({ default: 100, min: 0, max: 100, unit: "%" }),
  }),
  { help: "Falls on the ground, for the player to walk over." },
);
export type Loot = ValueOf<typeof lootField>;

export const spawnerFields = {
  actor: field.ref("actor", { label: "Sends" }),
  count: field.integer({ label: "In each wave", default: 3, min: 1, max: 1000 }),
  waves: field.integer({ default: 1, min: 0, help: "With 0, they never end." }),
  next: field.choice(
    { cleared: "Once the last is defeated", timed: "Whether or not it is" },
    { label: "Next wave" },
  ),
  seconds: field.number({ label: "Pause before it", default: 2, min: 0, unit: "seconds" }),
  most: field.integer({ label: "Most at once", default: 30, min: 1, max: 1000 }),
  range: field.number({
    label: "Wakes within",
    min: 0,
    unit: "tiles",
    help: "It only sends while the player is this near. With 0, anywhere on the map will do.",
  }),
  effects: field.effects({ label: "When all are defeated" }),
};

export const breakableFields = {
  hp: field.integer({ label: "HP", default: 5, min: 1 }),
  loot: lootField,
  effects: field.effects({ label: "When broken" }),
  picture: field.optional(pictureField({ help: "Without one, the object's tile or a crate is drawn." })),
};

export const boosterPickupFields = { booster: field.ref("booster") };
