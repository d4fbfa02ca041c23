import { enemyFields } from "../../combat/enemies/fields";
import { field, type ValueOf, type Values } from "../../content/field";
import { formerIdsField } from "../../content/former-ids";
import { defineKind } from "../../content/kind";
import { pictureField, statsFields } from "../../rpg";

const pixels = (value: number, more: { label?: string; help?: string } = {}) =>
  field.number({ default: value, min: 1, max: 1024, unit: "px", ...more });
const speed = (value: number) =>
  field.number({ default: value, min: 0.25, max: 30, step: 0.25, unit: "tiles a second" });
const tiles = (value: number, help: string) =>
  field.number({ default: value, help, min: 0, max: 64, step: 0.5, unit: "tiles" });
const seconds = (value: number, label: string) =>
  field.number({ default: value, label, min: 0, step: 0.1, unit: "seconds" });

const frame = field.group({
  column: field.integer(),
  row: field.integer(),
  image: field.optional(field.file("image", { label: "Other sheet" })),
  flip: field.optional(field.boolean({ label: "Mirrored", default: true })),
});
const fourWays = (label: string, help: string) =>
  field.optional(
    field.group(
      { down: field.list(frame), left: field.list(frame), right: field.list(frame), up: field.list(frame) },
      { label, help },
    ),
  );

const look = field.group(
  {
    image: field.file("image", {
      label: "Sprite sheet",
      help: "Unless you pick frames below, its rows are walking down, left, right and up.",
    }),
    frameWidth: pixels(16),
    frameHeight: pixels(16),
    column: field.integer({ label: "First column", help: "For a sheet that holds several characters." }),
    row: field.integer({ label: "First row" }),
    frameCount: field.integer({ label: "Frames in a row", help: "0 takes all, up to the sheet's edge." }),
    frameSeconds: field.number({
      label: "Time per frame",
      default: 0.15,
      min: 0.02,
      step: 0.05,
      unit: "seconds",
    }),
    offsetY: field.number({ label: "Drawn lower by", help: "For art with room under the feet.", unit: "px" }),
    walk: fourWays("Walking frames", "A way left empty uses the frames for down."),
    idle: fourWays("Standing frames", "Without them, the actor stands on its first walking frame."),
  },
  { help: "How the actor is drawn. Without a look, a built-in figure stands in." },
);

const behaviour = field.variants(
  {
    stand: { label: "Stand", fields: {} },
    wander: {
      label: "Wander",
      fields: {
        speed: speed(2),
        radius: tiles(4, "How far it strays from its place. 0 is no limit."),
        seconds: seconds(1, "Time between choices"),
        restChance: field.number({ label: "Chance to rest", default: 50, min: 0, max: 100, unit: "%" }),
      },
    },
    patrol: {
      label: "Patrol a path",
      fields: {
        speed: speed(2),
        ending: field.choice(
          { repeat: "Go round again, or turn back", stop: "Stop" },
          { label: "At the path's end", help: "Draw the path on the map, and pick it on the placed actor." },
        ),
        seconds: seconds(0, "Rest at each corner"),
      },
    },
    follow: { label: "Follow the player", fields: {} },
    chase: {
      label: "Chase (hostile)",
      fields: {
        speed: speed(3),
        target: field.choice(
          { player: "The player", actors: "Peaceful actors with stats", both: "Whichever is nearer" },
          { label: "Goes for" },
        ),
        sight: tiles(6, "It notices targets this near."),
        seconds: seconds(1, "Time between blows"),
        onCatch: field.effects({
          label: "When it catches the player",
          help: "Start a battle here: if the player wins it, this actor is defeated.",
        }),
      },
    },
    flee: {
      label: "Flee from the player",
      fields: { speed: speed(3), sight: tiles(4, "It runs when the player is this near.") },
    },
    enemy: { label: "Enemy (fights in real time)", fields: enemyFields },
  },
  { help: "What the actor does when left alone." },
);

const actorFields = {
  name: field.text({ shown: true }),
  portrait: field.optional(pictureField({ help: "Shown beside the actor's lines." })),
  look: field.optional(look),
  body: field.optional(
    field.group(
      {
        width: pixels(10),
        height: pixels(8),
        solid: field.boolean({ default: true, help: "Others cannot walk through it." }),
      },
      { help: "The hitbox at the actor's feet. Without one, it is solid and a little under a tile wide." },
    ),
  ),
  behaviour: field.optional(behaviour),
  talk: field.optional(
    field.group(
      {
        dialogs: field.list(field.group({ dialog: field.ref("dialog"), when: field.condition() }), {
          help: "The first whose condition holds is the one that opens.",
          default: [{ dialog: "", when: "" }],
        }),
        quest: field.ref("quest", {
          label: "Own quest",
          help: "What its dialogs mean by the speaker's quest.",
        }),
      },
      { help: "Lets the player talk to the actor." },
    ),
  ),
  shop: field.optional(field.ref("shop", { help: "Opens from its dialogs, or at once if it has none." })),
  stats: field.optional(
    field.group(statsFields, { help: "With stats, the actor can be hurt and defeated." }),
  ),
  pickup: field.optional(
    field.group(
      { item: field.ref("item", { writes: true }), count: field.integer({ min: 1 }) },
      { help: "The player takes the actor as this item: from its dialogs, or at once if it has none." },
    ),
  ),
  formerIds: formerIdsField,
};

export type Actor = Values<typeof actorFields>;
export type ActorLook = ValueOf<typeof look>;
export type ActorFrame = ValueOf<typeof frame>;
export type Behaviour = ValueOf<typeof behaviour>;

export const actorKind = defineKind({
  name: "actor",
  folder: "actors",
  label: "Actor",
  plural: "Actors",
  description: "Anyone who stands on a map: the hero, a villager, a shopkeeper, a wolf.",
  fields: actorFields,
  starter: (name) => ({ name }),
});
