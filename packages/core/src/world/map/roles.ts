import { lightFields, mapAmbienceFields, placedEmitterFields } from "../../ambience/map-fields";
import { boosterPickupFields, breakableFields, spawnerFields } from "../../combat/map-fields";
import { field, type Fields, type Values } from "../../content/field";
import { formerIdsField } from "../../content/former-ids";
import { pictureField } from "../../rpg";
import { facingLabels } from "../geometry/facing";

export interface RoleDefinition {
  readonly label: string;
  readonly description: string;
  /** What the editor draws it in. */
  readonly color: string;
  readonly fields: Fields;
}

/** Any object can come and go during play. */
const presence = {
  when: field.condition({ label: "Only there when", help: "Left empty, it is always there." }),
  hidden: field.boolean({ label: "Hidden at first", help: "Until an effect shows it." }),
};
const lock = {
  unlocked: field.condition({ label: "Opens only when", help: "Left empty, it is never locked." }),
  lockedText: field.text({ label: "Says when locked", shown: true, default: "It is locked." }),
};
const prop = {
  drawn: field.boolean({ default: true, help: "Turn this off where the map's own tiles already show it." }),
  picture: field.optional(
    pictureField({ help: "Without one, the object's tile or a built-in picture is used." }),
  ),
};
const usedPicture = (label: string) => field.optional(pictureField({ label }));

export const objectRoles = {
  collision: {
    label: "Collision",
    description: "A wall that nobody walks through.",
    color: "#ef4444",
    fields: presence,
  },
  spawn: {
    label: "Spawn",
    description: "A named place where the player can start or arrive.",
    color: "#22c55e",
    fields: { facing: field.choice({ keep: "As before", ...facingLabels }, { label: "Player faces" }) },
  },
  portal: {
    label: "Portal",
    description: "Takes the player to another map, or elsewhere on this one.",
    color: "#a855f7",
    fields: {
      map: field.ref("map", { label: "Target map" }),
      spawn: field.ref("spawn", {
        label: "Target spawn",
        within: "map",
        help: "Left empty, the player's spawn nearest to where they last left that map.",
      }),
      ...lock,
      effects: field.effects({ label: "When taken" }),
      ...presence,
    },
  },
  trigger: {
    label: "Trigger",
    description: "Runs effects when the player walks in, or presses the interact key at it.",
    color: "#f59e0b",
    fields: {
      on: field.choice({ enter: "Walking in", interact: "The interact key" }, { label: "Set off by" }),
      once: field.boolean({ label: "Only once" }),
      effects: field.effects(),
      ...presence,
    },
  },
  area: {
    label: "Area",
    description: "A named part of the map, for quests and conditions.",
    color: "#06b6d4",
    fields: presence,
  },
  actor: {
    label: "Actor",
    description: "Places an actor on the map.",
    color: "#3b82f6",
    fields: {
      actor: field.ref("actor"),
      facing: field.choice(facingLabels),
      path: field.ref("path", { label: "Patrol path", help: "For an actor that patrols." }),
      ...presence,
    },
  },
  item: {
    label: "Item",
    description: "Something to pick up.",
    color: "#eab308",
    fields: {
      item: field.ref("item", { writes: true }),
      count: field.integer({ min: 1 }),
      on: field.choice({ touch: "Walking over it", interact: "The interact key" }, { label: "Picked up by" }),
      effects: field.effects({ label: "When picked up" }),
      ...presence,
    },
  },
  chest: {
    label: "Chest",
    description: "Gives what it holds, once.",
    color: "#d97706",
    fields: {
      item: field.ref("item", { writes: true }),
      count: field.integer({ min: 1 }),
      effects: field.effects({ label: "When opened" }),
      ...lock,
      ...prop,
      usedPicture: usedPicture("Picture when open"),
      ...presence,
    },
  },
  door: {
    label: "Door",
    description: "A wall until the player opens it.",
    color: "#b45309",
    fields: {
      ...lock,
      effects: field.effects({ label: "When opened" }),
      ...prop,
      usedPicture: usedPicture("Picture when open"),
      ...presence,
    },
  },
  sign: {
    label: "Sign",
    description: "Shows a text when read.",
    color: "#84cc16",
    fields: {
      text: field.text({ shown: true, multiline: true }),
      effects: field.effects({ label: "When read" }),
      ...prop,
      ...presence,
    },
  },
  switch: {
    label: "Switch",
    description: "A lever that the player turns on and off.",
    color: "#14b8a6",
    fields: {
      effects: field.effects({ label: "When turned on" }),
      offEffects: field.effects({ label: "When turned off" }),
      once: field.boolean({ label: "Stays on" }),
      ...prop,
      usedPicture: usedPicture("Picture when on"),
      ...presence,
    },
  },
  zone: {
    label: "Monster zone",
    description: "Walking here can start a battle.",
    color: "#ec4899",
    fields: { zone: field.ref("zone"), ...presence },
  },
  spawner: {
    label: "Spawner",
    description: "Sends waves of enemies, to fight on the map.",
    color: "#dc2626",
    fields: { ...spawnerFields, ...presence },
  },
  breakable: {
    label: "Breakable",
    description: "A wall until the player's weapon breaks it.",
    color: "#a16207",
    fields: { ...breakableFields, ...presence },
  },
  booster: {
    label: "Booster",
    description: "Starts a booster when the player walks over it.",
    color: "#38bdf8",
    fields: { ...boosterPickupFields, ...presence },
  },
  path: {
    label: "Path",
    description: "A line or polygon for actors to patrol.",
    color: "#6366f1",
    fields: {},
  },
  light: {
    label: "Light",
    description: "A lamp, a fire or a window that shines where it is dark.",
    color: "#fde047",
    fields: { ...lightFields, ...presence },
  },
  emitter: {
    label: "Particle emitter",
    description: "Runs an emitter of fire, smoke, rain or sparks at the object's middle.",
    color: "#fb923c",
    fields: { ...placedEmitterFields, ...presence },
  },
  scenery: {
    label: "Scenery",
    description: "Has no rules of its own. A tile object is drawn, and its tile's shapes block the way.",
    color: "#94a3b8",
    fields: presence,
  },
} satisfies Record<string, RoleDefinition>;

export type ObjectRole = keyof typeof objectRoles;
export type RoleValues<Role extends ObjectRole> = Values<(typeof objectRoles)[Role]["fields"]>;

/** What a tile or image layer can be for, with labels. An object layer takes the role of its objects. */
export const drawnLayerRoles = {
  ground: "Below the player",
  above: "Above the player",
  collision: "Collision",
  light: "Light",
};
export type LayerRole = ObjectRole | keyof typeof drawnLayerRoles;

/** A map's own fields. */
export const mapFields = {
  title: field.text({ shown: true, help: "What players know the place as." }),
  effects: field.effects({ label: "When the player arrives" }),
  ...mapAmbienceFields,
  formerIds: formerIdsField,
};
export type MapValues = Values<typeof mapFields>;
