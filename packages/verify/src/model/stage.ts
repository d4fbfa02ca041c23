import {
  objectKey,
  type Actor,
  type Content,
  type Dialog,
  type DialogNode,
  type GameMap,
  type GameObject,
} from "@questloom/core";
import type { Catalogue } from "../analysis/catalogue";
import { fact } from "../analysis/facts";
import type { Unit } from "../analysis/unit";

const mapValues = <T>(things: ReadonlyMap<string, T>, change: (thing: T) => T): Map<string, T> =>
  new Map(Array.from(things, ([id, thing]) => [id, change(thing)]));

/** A pick by chance becomes a silent line with a choice for each way, so that the search takes them all. */
function withoutChance(node: DialogNode): DialogNode {
  if (node.kind !== "random" || node.pick !== "chance") return node;
  const choices = node.cases
    .filter(({ weight }) => weight > 0)
    .map(({ id, when, once, next }) => ({
      id,
      when,
      once,
      next,
      text: "",
      unavailable: "hide" as const,
      effects: [],
      close: false,
    }));
  return { kind: "line", id: node.id, speaker: "", text: "", choices, next: node.next };
}

function stilled(actor: Actor): Actor {
  const { behaviour } = actor;
  if (!behaviour || behaviour.kind === "follow") return actor;
  if (behaviour.kind === "enemy")
    return { ...actor, behaviour: { ...behaviour, preset: "turret", graph: "", sight: -1, loot: [] } };
  return {
    ...actor,
    behaviour: behaviour.kind === "chase" ? { ...behaviour, sight: -1 } : { kind: "stand" },
  };
}

/** Bystanders are left out, spawners send nobody of their own accord, and loot is handed out by the act that earns it. */
function calmed({ readers, writers }: Catalogue, map: GameMap): GameMap {
  const matters = ({ role, id }: GameObject): boolean => {
    const own = fact.object(objectKey(map.path, id));
    const counts = ({ thing, writes, heals }: Unit): boolean =>
      thing?.object.id !== id ||
      thing.map !== map ||
      heals ||
      [...writes].some((name) => !name.startsWith("talk:") || readers.has(name));
    return role !== "actor" || writers.has(own) || Boolean(readers.get(own)?.some(counts));
  };
  const objects = map.objects.filter(matters).map((object): GameObject => {
    if (object.role === "spawner") return { ...object, fields: { ...object.fields, range: -1 } };
    return object.role === "breakable" ? { ...object, fields: { ...object.fields, loot: [] } } : object;
  });
  return map.objects.some((object, index) => object !== objects[index]) ? { ...map, objects } : map;
}

/** The game as the search plays it: the same rules, but nothing happens by chance or by the passing of time. */
export function stagedContent(catalogue: Catalogue): Content {
  const { content } = catalogue;
  const { settings } = content;
  return {
    ...content,
    settings: { ...settings, clock: { ...settings.clock, speed: 0 } },
    dialogs: mapValues(content.dialogs, (dialog): Dialog => ({
      ...dialog,
      nodes: dialog.nodes.map(withoutChance),
    })),
    cutscenes: mapValues(content.cutscenes, (cutscene) => ({ ...cutscene, skippable: true })),
    maps: mapValues(content.maps, (map) => calmed(catalogue, map)),
    actors: mapValues(content.actors, stilled),
    monsters: mapValues(content.monsters, (monster) => ({
      ...monster,
      loot: monster.loot.filter(({ chance }) => chance >= 100),
    })),
  };
}
