import type { Actor, Content, Dialog, DialogNode, GameMap, GameObject } from "@questloom/core";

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

/** Spawners send nobody of their own accord, and loot is handed out by the act that earns it. */
function calmed(map: GameMap): GameMap {
  const objects = map.objects.map((object): GameObject => {
    if (object.role === "spawner") return { ...object, fields: { ...object.fields, range: -1 } };
    return object.role === "breakable" ? { ...object, fields: { ...object.fields, loot: [] } } : object;
  });
  return objects.some((object, index) => object !== map.objects[index]) ? { ...map, objects } : map;
}

/** The game as the search plays it: the same rules, but nothing happens by chance or by the passing of time. */
export function stagedContent(content: Content): Content {
  const { settings } = content;
  return {
    ...content,
    settings: { ...settings, clock: { ...settings.clock, speed: 0 } },
    dialogs: mapValues(content.dialogs, (dialog): Dialog => ({
      ...dialog,
      nodes: dialog.nodes.map(withoutChance),
    })),
    cutscenes: mapValues(content.cutscenes, (cutscene) => ({ ...cutscene, skippable: true })),
    maps: mapValues(content.maps, calmed),
    actors: mapValues(content.actors, stilled),
    monsters: mapValues(content.monsters, (monster) => ({
      ...monster,
      loot: monster.loot.filter(({ chance }) => chance >= 100),
    })),
  };
}
