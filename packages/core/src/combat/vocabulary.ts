import { field } from "../content/field";
import { defineEffect, type EffectDefinition } from "../logic/effect";
import { defineQuery, type QueryDefinition } from "../logic/query";
import { giveBooster } from "./boosters";
import { combatOf } from "./state";
import { armOf, carriedWeapons, changeArm } from "./weapons/armoury";
import { attachMod } from "./weapons/hero";

const category = "Combat";

export const combatEffects: readonly EffectDefinition[] = [
  defineEffect({
    kind: "attachMod",
    label: "Attach a mod",
    category,
    description: "Puts a mod on one of the hero's weapons.",
    fields: {
      mod: field.ref("mod", { writes: true }),
      weapon: field.ref("weapon", { help: "Left empty, the one in hand, or else the first that it fits." }),
    },
    summary: ({ mod }, nameOf) => `Attach ${nameOf("mod", mod)}`,
    run: (step, { mod, weapon }) => attachMod(step, mod, weapon),
  }),
  defineEffect({
    kind: "detachMod",
    label: "Take off a mod",
    category,
    description: "Takes a mod off every weapon that it was attached to.",
    fields: { mod: field.ref("mod") },
    summary: ({ mod }, nameOf) => `Take off ${nameOf("mod", mod)}`,
    run(step, { mod }) {
      for (const [weapon, { mods }] of Object.entries(combatOf(step.state).arms))
        changeArm(step, weapon, { mods: mods.filter((each) => each !== mod) });
    },
  }),
  defineEffect({
    kind: "giveBooster",
    label: "Give a booster",
    category,
    description: "Starts a booster, or starts its time again.",
    fields: { booster: field.ref("booster", { writes: true }) },
    summary: ({ booster }, nameOf) => `Give the booster ${nameOf("booster", booster)}`,
    run: (step, { booster }) => giveBooster(step, booster),
  }),
];

export const combatQueries: readonly QueryDefinition[] = [
  defineQuery({
    name: "hasMod",
    label: "Has a mod",
    category,
    description: "Whether a mod has been attached to a weapon that the hero has.",
    returns: "boolean",
    fields: { mod: field.ref("mod") },
    summary: ({ mod }, nameOf) => `a weapon has ${nameOf("mod", mod)}`,
    ask: (game, { mod }) => carriedWeapons(game).some((weapon) => armOf(game, weapon).mods.includes(mod)),
  }),
  defineQuery({
    name: "hasBooster",
    label: "Has a booster",
    category,
    description: "Whether a booster is running.",
    returns: "boolean",
    fields: { booster: field.ref("booster") },
    summary: ({ booster }, nameOf) => `${nameOf("booster", booster)} is running`,
    ask: ({ state }, { booster }) => combatOf(state).boosters.some((each) => each.booster === booster),
  }),
];
