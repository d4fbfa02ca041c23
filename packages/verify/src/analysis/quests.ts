import type { Quest, Task } from "@questloom/core";
import { addAll } from "../collections";
import { readExpression, readPrerequisites } from "./conditions";
import { readEffects } from "./effects";
import { fact, GOLD, XP, type Fact } from "./facts";
import { actorFacts, mapsMeant, type Reading } from "./footprint";

/** The facts and events that bring a task to its end. `givers` are those who may have given its quest. */
export function awaitedBy(reading: Reading, task: Task, givers: readonly string[]): Fact[] {
  switch (task.kind) {
    case "talk":
    case "return":
    case "deliver": {
      const actors = task.by === "effect" ? [] : task.actor ? [task.actor] : givers;
      return [...(task.kind === "deliver" ? [fact.item(task.item)] : []), ...actors.map(fact.talk)];
    }
    case "fetch":
      return [fact.item(task.item)];
    case "kill":
      return [
        ...(task.actor ? [fact.defeat(task.actor)] : []),
        ...(task.monster || !task.actor ? [fact.kill(task.monster)] : []),
      ];
    case "discover":
    case "escort":
      return task.area
        ? [fact.arrive("", task.area)]
        : mapsMeant(reading, task.map).map((path) => fact.arrive(path));
    case "guard":
    case "condition":
      return [];
    default:
      return [fact.doubt("a kind of task that is new")];
  }
}

/** Reads all that a quest waits for, and all that it does by itself. */
export function readQuest(reading: Reading, id: string, quest: Quest, givers: readonly string[]): void {
  const { into, demand } = reading;
  const { gold, xp, items } = quest.rewards;
  into.reads.add(fact.quest(id));
  addAll(into.writes, [fact.quest(id), ...(gold ? [GOLD] : []), ...(xp ? [XP] : [])]);
  for (const { item } of items) into.give(item);
  if (quest.automatic) readPrerequisites(reading, id);
  readExpression(reading, quest.failWhen);
  readEffects(reading, [...quest.onStart, ...quest.onComplete, ...quest.onFail]);
  for (const task of quest.tasks) {
    addAll(into.reads, awaitedBy(reading, task, givers));
    readExpression(reading, task.failWhen);
    readEffects(reading, [...task.onStart, ...task.onComplete]);
    if (task.kind === "condition") readExpression(reading, task.condition);
    if (task.kind === "guard") readExpression(reading, task.until);
    if (task.kind === "guard" || task.kind === "escort") into.reads.add(fact.defeat(task.actor));
    if (task.kind === "fetch" || task.kind === "deliver") {
      demand.spend(fact.item(task.item), task.count);
      into.writes.add(fact.item(task.item));
    }
    if (task.kind === "escort") {
      const escorted = actorFacts({ ...reading, scope: {} }, task.actor);
      for (const side of [into.reads, into.writes]) addAll(side, escorted);
      if (!task.follows) into.reads.add(fact.doubt("an escorted actor who finds their own way"));
    }
  }
}
