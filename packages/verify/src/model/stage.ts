import type { Actor, Content, Dialog, DialogNode } from "@questloom/core";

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
  return {
    ...actor,
    behaviour: behaviour.kind === "chase" ? { ...behaviour, sight: -1 } : { kind: "stand" },
  };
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
    actors: mapValues(content.actors, stilled),
    monsters: mapValues(content.monsters, (monster) => ({
      ...monster,
      loot: monster.loot.filter(({ chance }) => chance >= 100),
    })),
  };
}
