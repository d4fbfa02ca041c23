import type { Content } from "../content/content";
import type { Problem } from "../content/kind";
import { warningIn } from "../rpg/problem";
import { reachedFrom } from "../story/graph";
import { actorKind } from "../world/actors/actor";
import { behaviourKind, enemyStateKinds } from "./enemies/fields";
import { stateIn } from "./enemies/presets";
import { spawnersOf } from "./spawners";
import { weaponKind } from "./weapons/fields";

function* checkGraphs({ behaviours }: Content): Iterable<Problem> {
  for (const [id, graph] of behaviours) {
    const byId = new Map(graph.states.map((state) => [state.id, state]));
    const reached = reachedFrom([stateIn(graph, undefined)], (state) =>
      (state?.transitions ?? []).map(({ to }) => byId.get(to)),
    );
    for (const state of graph.states) {
      const called = `The state “${state.name || enemyStateKinds[state.kind].label}”`;
      const warn = (code: string, message: string) => ({
        ...warningIn(behaviourKind, id, [], code, message),
        part: state.id,
      });
      if (!reached.has(state)) yield warn("unreachable-state", `${called} is never reached.`);
      if (state.transitions.some(({ to }) => !byId.has(to)))
        yield warn("loose-transition", `${called} has a transition that leads nowhere.`);
    }
  }
}

export function* checkCombat(content: Content): Iterable<Problem> {
  const wielded = new Set<string>();
  for (const [id, { behaviour, stats }] of content.actors) {
    if (behaviour?.kind !== "enemy") continue;
    wielded.add(behaviour.weapon);
    if (!stats)
      yield warningIn(
        actorKind,
        id,
        ["stats"],
        "enemy-without-stats",
        `The enemy “${id}” has no stats, so it cannot be hurt.`,
      );
  }
  for (const [id, { starting, item }] of content.weapons) {
    if (starting || item || wielded.has(id)) continue;
    const message = `Nobody has the weapon “${id}”. Let the hero start with it, or give it an item or an enemy.`;
    yield warningIn(weaponKind, id, ["starting"], "unused-weapon", message);
  }
  for (const map of content.maps.values()) {
    for (const { id, fields } of spawnersOf(map)) {
      if (fields.actor) continue;
      yield {
        severity: "warning",
        code: "empty-object",
        message: "A spawner names no actor.",
        file: map.path,
        part: String(id),
      };
    }
  }
  yield* checkGraphs(content);
}
