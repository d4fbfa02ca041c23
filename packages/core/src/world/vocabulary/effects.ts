import { field } from "../../content/field";
import type { Step } from "../../game/step";
import { defineEffect, type EffectDefinition } from "../../logic/effect";
import { behaviourOf, changeEntity } from "../actors/entities";
import { grow, overlaps } from "../geometry/shape";
import type { GameMap } from "../map/game-map";
import { updatePresence } from "../objects/presence";
import { pickUpActor } from "../objects/use";
import { travelTo } from "../player/travel";
import { remember, rememberMap } from "../scene";
import { actorField, actorKeys, mapField, mapNamed, objectField, objectKeys } from "./targets";

const category = "World";
const layerField = (label: string, help?: string) => field.ref("layer", { within: "map", label, help });
const tileLayer = (map: GameMap, name: string) =>
  map.layers.filter((layer) => layer.kind === "tile").find((layer) => layer.name === name);

function setShown(step: Step, keys: readonly string[], shown: boolean) {
  for (const key of keys) {
    const isBack = shown && step.state.world.objects[key]?.gone;
    remember(step, key, isBack ? { shown, gone: false, damage: 0 } : { shown });
  }
  updatePresence(step);
}

const showingAndHiding = (verb: "show" | "hide", Verb: string, more: string) => [
  defineEffect({
    kind: `${verb}Actor`,
    label: `${Verb} an actor`,
    category,
    description: `${Verb}s the speaker, or an actor wherever it is placed.${more}`,
    fields: { actor: actorField },
    summary: ({ actor }, nameOf) => `${Verb} ${nameOf("actor", actor)}`,
    run: (step, { actor }, scope) => setShown(step, actorKeys(step, actor, scope), verb === "show"),
  }),
  defineEffect({
    kind: `${verb}Object`,
    label: `${Verb} an object`,
    category,
    description: `${Verb}s a named wall, portal, item or other object of a map.${more}`,
    fields: { map: mapField, object: objectField },
    summary: ({ object }) => `${Verb} “${object}”`,
    run: (step, { map, object }) => setShown(step, objectKeys(step, map, object), verb === "show"),
  }),
  defineEffect({
    kind: `${verb}Layer`,
    label: `${Verb} a layer`,
    category,
    description: `${Verb}s a tile or image layer, with its collision: a bridge, a roof, a flood.`,
    fields: { map: mapField, layer: layerField("Layer") },
    summary: ({ layer }) => `${Verb} the layer “${layer}”`,
    run(step, { map, layer }) {
      const path = mapNamed(step, map)?.path;
      if (!path) return;
      rememberMap(step, path, {
        layers: { ...step.state.world.maps[path]?.layers, [`#${layer}`]: verb === "show" },
      });
      updatePresence(step, true);
    },
  }),
];

/** The cells whose middles lie in the map's objects of this name. */
function* cellsOf(map: GameMap, name: string) {
  const { tileWidth, tileHeight, bounds } = map;
  for (const { shape } of map.objects.filter((object) => object.name === name)) {
    for (
      let row = Math.floor(Math.max(shape.top, bounds.top) / tileHeight);
      row * tileHeight < Math.min(shape.bottom, bounds.bottom);
      row++
    ) {
      for (
        let column = Math.floor(Math.max(shape.left, bounds.left) / tileWidth);
        column * tileWidth < Math.min(shape.right, bounds.right);
        column++
      ) {
        const [x, y] = [(column + 0.5) * tileWidth, (row + 0.5) * tileHeight];
        if (overlaps(grow({ left: x, top: y, right: x, bottom: y }, 0.5), shape))
          yield [column, row] as const;
      }
    }
  }
}

export const worldEffects: readonly EffectDefinition[] = [
  defineEffect({
    kind: "teleport",
    label: "Teleport",
    category,
    description: "Moves the player, and any followers, to a spawn.",
    fields: {
      map: mapField,
      spawn: field.ref("spawn", { within: "map", help: "Left empty, the map's player spawn." }),
    },
    summary: ({ map, spawn }, nameOf) =>
      `Teleport to ${[map && nameOf("map", map), spawn].filter(Boolean).join(", ") || "the spawn"}`,
    run: (step, { map, spawn }) => travelTo(step, map || step.state.world.map, spawn),
  }),
  defineEffect({
    kind: "changeTiles",
    label: "Change tiles",
    category,
    description: "Erases a layer's tiles inside an area, or replaces them with those of another layer.",
    fields: {
      map: mapField,
      layer: layerField("Layer"),
      area: field.ref("area", { within: "map" }),
      from: layerField(
        "Copy from",
        "Paint how it looks afterwards on a hidden layer. Left empty, the tiles are erased.",
      ),
    },
    summary: ({ layer, area, from }) => `${from ? "Change" : "Erase"} the tiles of “${layer}” in “${area}”`,
    run(step, values) {
      const map = mapNamed(step, values.map);
      const layer = map && tileLayer(map, values.layer);
      if (!map || !layer || !values.area) return;
      const source = values.from ? tileLayer(map, values.from) : undefined;
      const tiles = { ...step.state.world.maps[map.path]?.tiles };
      for (const [column, row] of cellsOf(map, values.area))
        tiles[`${layer.id},${column},${row}`] = source?.grid.get(column, row) ?? 0;
      rememberMap(step, map.path, { tiles });
      updatePresence(step, true);
    },
  }),
  ...showingAndHiding("show", "Show", " One that was taken or defeated comes back."),
  ...showingAndHiding("hide", "Hide", ""),
  defineEffect({
    kind: "follow",
    label: "Follow the player",
    category,
    description: "Makes an actor walk behind the player, from map to map.",
    fields: { actor: actorField },
    summary: ({ actor }, nameOf) => `${nameOf("actor", actor)} follows the player`,
    run(step, { actor }, scope) {
      const keys = actorKeys(step, actor, scope);
      const key = step.state.world.entities.find((entity) => keys.includes(entity.key))?.key ?? keys[0];
      if (!key) return;
      remember(step, key, { following: true });
      changeEntity(step, key, { thinkTick: 0, areas: [] });
      updatePresence(step, true);
    },
  }),
  defineEffect({
    kind: "stopFollowing",
    label: "Stop following",
    category,
    description: "Makes a follower stay where it is.",
    fields: { actor: actorField },
    summary: ({ actor }, nameOf) => `${nameOf("actor", actor)} stops following`,
    run(step, { actor }, scope) {
      const { entities, map } = step.state.world;
      const keys = actorKeys(step, actor, scope);
      for (const entity of entities) {
        if (!keys.includes(entity.key) || behaviourOf(step, entity).kind !== "follow") continue;
        const { key, x, y, home } = entity;
        remember(step, key, { following: false, movedTo: { map, x, y } });
        changeEntity(step, key, { home: { ...home, x, y }, path: [], moving: false });
      }
    },
  }),
  defineEffect({
    kind: "pickUp",
    label: "Pick up the speaker",
    category: "Items",
    description:
      "Puts the speaker in the bag as its pickup item, if there is room, and takes it off the map.",
    fields: {},
    summary: () => "Pick up the speaker",
    run: (step, _values, scope) => pickUpActor(step, scope),
  }),
];
