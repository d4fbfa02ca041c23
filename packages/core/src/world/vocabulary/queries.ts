import { field } from "../../content/field";
import { defineQuery, type QueryDefinition } from "../../logic/query";
import { behaviourOf } from "../actors/entities";
import { actorField, actorKeys, mapField, mapNamed, objectField, objectKeys } from "./targets";

const test = { category: "World", returns: "boolean" } as const;

export const worldQueries: readonly QueryDefinition[] = [
  defineQuery({
    ...test,
    name: "onMap",
    label: "On a map",
    description: "Whether the player is on this map.",
    fields: { map: field.ref("map") },
    summary: ({ map }, nameOf) => `the player is in ${nameOf("map", map)}`,
    ask: (game, { map }) => mapNamed(game, map)?.path === game.state.world.map,
  }),
  defineQuery({
    ...test,
    name: "inArea",
    label: "In an area",
    description: "Whether the player stands in a named area or trigger.",
    fields: { map: mapField, area: field.ref("area", { within: "map" }) },
    summary: ({ area }) => `the player is in “${area}”`,
    ask: (game, { map, area }) =>
      mapNamed(game, map)?.path === game.state.world.map && game.state.world.player.areas.includes(area),
  }),
  defineQuery({
    ...test,
    name: "isUsed",
    label: "Is open or on",
    description: "Whether a chest or door has been opened, or a switch is on.",
    fields: { map: mapField, object: objectField },
    summary: ({ object }) => `“${object}” is open or on`,
    ask: (game, { map, object }) =>
      objectKeys(game, map, object).some((key) => game.state.world.objects[key]?.used),
  }),
  defineQuery({
    ...test,
    name: "isFollowing",
    label: "Is following",
    description: "Whether an actor is following the player.",
    fields: { actor: actorField },
    summary: ({ actor }, nameOf) => `${nameOf("actor", actor)} is following`,
    ask: (game, { actor }) =>
      game.state.world.entities.some(
        (entity) => entity.actor === actor && behaviourOf(game, entity).kind === "follow",
      ),
  }),
  defineQuery({
    ...test,
    name: "isDefeated",
    label: "Is defeated",
    description: "Whether an actor has been defeated, everywhere that it is placed.",
    fields: { actor: actorField },
    summary: ({ actor }, nameOf) => `${nameOf("actor", actor)} is defeated`,
    ask(game, { actor }, scope) {
      const keys = actorKeys(game, actor, scope);
      return keys.length > 0 && keys.every((key) => game.state.world.objects[key]?.gone);
    },
  }),
];
