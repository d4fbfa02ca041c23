import { entryOf, type Task } from "@questloom/core";
import { fact } from "../analysis/facts";
import type { Unit } from "../analysis/unit";
import { closure } from "../collections";
import type { Model } from "../model/model";
import type { Move, Situation } from "../model/move";

/** A quest that asks for several items, of which nothing can tell in what order they are collected. */
export interface ShoppingList {
  readonly rule: Unit;
  /** The pickups for each of its fetch tasks, by the task's id. */
  readonly pickups: ReadonlyMap<string, readonly Unit[]>;
}

/** The pickups of one task, which are taken before those of the other tasks. */
export interface Gathering {
  readonly rule: Unit;
  readonly first: readonly Unit[];
}

/** The units that give a task's item, if they do nothing else and nobody else looks at it. */
function pickupsOf(
  { catalogue, cone, atlas }: Model,
  rule: Unit,
  task: string,
  item: string,
): Unit[] | undefined {
  const [held, quest] = [fact.item(item), fact.quest(rule.subject)];
  const pickups = (catalogue.writers.get(held) ?? []).filter((unit) => unit !== rule);
  const onlyGives = ({ thing, reads, writes, kind }: Unit): boolean => {
    if (!thing || (kind !== "use" && kind !== "enter")) return false;
    const own = fact.object(thing.key);
    const users = [...(catalogue.readers.get(own) ?? []), ...(catalogue.writers.get(own) ?? [])];
    return (
      writes.has(own) &&
      [...writes].every((name) => name === own || name === held || !cone.facts.has(name)) &&
      [...reads].every((name) => name === own || name === quest) &&
      users.every((user) => user.thing === thing) &&
      !catalogue.writers.has(fact.layers(thing.map.path)) &&
      ![...atlas.layoutOf(thing.map).gates].some((gate) => gate.thing === thing)
    );
  };
  const watchers = [
    ...(catalogue.readers.get(held) ?? []),
    ...(catalogue.readers.get(quest) ?? []),
    ...(catalogue.writers.get(quest) ?? []),
  ];
  const peeks = (unit: Unit): boolean =>
    unit.peeks.has(held) ||
    (unit !== rule && unit.kind === "rule" && unit.reads.has(held)) ||
    (unit.peeks.has(`${rule.subject}/${task}`) && !pickups.includes(unit));
  return pickups.every(onlyGives) && !watchers.some((unit) => cone.units.has(unit) && peeks(unit))
    ? pickups
    : undefined;
}

function listOf(model: Model, rule: Unit): ShoppingList | undefined {
  const { tasks = [] } = model.content.quests.get(rule.subject) ?? {};
  const fetches = tasks.filter((task) => task.kind === "fetch");
  const isPlain = ({ optional, failWhen, onStart, onComplete, after }: Task): boolean =>
    !optional &&
    !failWhen.trim() &&
    onStart.length + onComplete.length === 0 &&
    String(after) === String(fetches[0]?.after);
  if (fetches.length < 2 || !fetches.every(isPlain) || tasks.some(({ needs }) => needs === "any"))
    return undefined;
  // Every other task must come before all the fetching, or wait for all of it.
  const earlier = (task: Task): Set<Task> =>
    closure([task], ({ after }) => tasks.filter(({ id }) => after.includes(id)));
  const isApart = (task: Task): boolean =>
    earlier(fetches[0] as Task).has(task) || fetches.every((fetch) => earlier(task).has(fetch));
  if (
    new Set(fetches.map(({ item }) => item)).size < fetches.length ||
    !tasks.every((task) => task.kind === "fetch" || isApart(task))
  )
    return undefined;
  const pickups = new Map(fetches.map(({ id, item }) => [id, pickupsOf(model, rule, id, item) ?? []]));
  return [...pickups.values()].every(({ length }) => length > 0) ? { rule, pickups } : undefined;
}

export const shoppingLists = (model: Model): ShoppingList[] =>
  [...model.cone.units].flatMap((unit) => (unit.kind === "rule" ? (listOf(model, unit) ?? []) : []));

/** The pickups that may be put off, because the same quest lacks something else that is at hand. */
export function waitingPickups(
  lists: readonly ShoppingList[],
  { state }: Situation,
  movesOf: (unit: Unit) => readonly Move[],
): Map<Unit, Gathering> {
  const waiting = new Map<Unit, Gathering>();
  for (const { rule, pickups } of lists) {
    const progress = entryOf(state.quests, rule.subject);
    if (progress?.status !== "active") continue;
    const isAtHand = ([task, units]: [string, readonly Unit[]]): boolean =>
      entryOf(progress.tasks, task)?.status === "active" && units.some((unit) => movesOf(unit).length > 0);
    const [, first] = [...pickups].find(isAtHand) ?? [];
    const gathering = first && { rule, first };
    if (gathering)
      for (const units of pickups.values())
        if (units !== first) for (const unit of units) waiting.set(unit, gathering);
  }
  return waiting;
}
