import { bareMapName, type Quest, type Task } from "@questloom/core";
import type { JsonObject } from "../../json/values";
import { originOf, restore } from "../origin";
import { asRecord, asText } from "../source/values";
import { classTag, fixedText, loseAll, type Lose, type Writing } from "./writing";

const QUEST_TYPES: Readonly<Record<Task["kind"], string>> = {
  fetch: "FETCH",
  discover: "DISCOVER",
  return: "RETURN",
  kill: "KILL",
  deliver: "DELIVERY",
  guard: "GUARD",
  escort: "ESCORT",
  talk: "DELIVERY",
  condition: "DISCOVER",
};

function targetOf(task: Task): string {
  if (task.kind === "fetch") return `scripts/${task.item}.json`;
  if (task.kind === "deliver") return task.item;
  if (task.kind === "discover") return task.area;
  if (task.kind === "kill") return task.monster || task.actor;
  return task.kind === "condition" ? "" : task.actor;
}

export function writeProperties(task: Task): JsonObject {
  const values = {
    IS_TASK_COMPLETE: "false",
    TARGET_TYPE: targetOf(task),
    TARGET_NUM: "count" in task ? String(task.count) : "",
    TARGET_LOCATION: "map" in task ? bareMapName(task.map).toUpperCase() : "",
  };
  const wrapped = Object.entries(values)
    .filter(([, value]) => value)
    .map(([key, value]) => [key, { class: "java.lang.String", value }]);
  return restore(Object.fromEntries(wrapped), originOf(task).properties);
}

/** What the Java game needs besides the file, before a task that was made here can be done there. */
function unmetNeed(task: Task, target: string): string | undefined {
  if (target !== targetOf(task) || asRecord(originOf(task).kept).questType) return undefined;
  switch (task.kind) {
    case "return":
      return undefined;
    case "fetch":
      return `It needs the pickup ${target}, a TARGET_LOCATION, and objects on that map's quest item layer.`;
    case "discover":
      return "It needs an object on its map's quest discover layer.";
    case "talk":
    case "condition":
      return `There is no ${task.kind} task, so it is written as ${QUEST_TYPES[task.kind]}.`;
    default:
      return `The book's code does nothing for ${QUEST_TYPES[task.kind]}, and only one target is written.`;
  }
}

export function writeTask(task: Task, writing: Writing): JsonObject {
  const lose: Lose = (what) => writing.lose(`Task ${task.id}: ${what}`);
  const taskProperties = writeProperties(task);
  const need = unmetNeed(task, asText(taskProperties.TARGET_TYPE));
  if (need) lose(need);
  loseAll(lose, {
    "that it is optional": task.optional,
    "that any one task before it will do": task.needs === "any" && task.after.length > 1,
    "when it fails": task.failWhen,
    "its journal entry": task.journal,
    "its effects": [...task.onStart, ...task.onComplete],
    "that the player keeps the items": task.kind === "fetch" && !task.handOver,
  });
  const taskPhrase = fixedText(task.text, lose);
  return restore(
    { taskProperties, id: task.id, taskPhrase, questType: QUEST_TYPES[task.kind] },
    originOf(task),
  );
}

/** A quest as the book's `QuestGraph`. */
export function writeQuest(id: string, quest: Quest, writing: Writing): JsonObject {
  const { tasks, rewards } = quest;
  loseAll(writing.lose, {
    "its description": quest.description,
    "the quests to finish first": quest.requires,
    "its conditions": quest.when || quest.failWhen,
    "that it starts by itself": quest.automatic,
    "that it can be repeated": quest.repeatable,
    "the items of its reward": rewards.items,
    "its effects": [...quest.onStart, ...quest.onComplete, ...quest.onFail],
  });
  const dependenciesOf = (task: Task): JsonObject[] =>
    task.after.map((destinationId) => ({ ...classTag(writing), sourceId: task.id, destinationId }));
  const record = {
    questTitle: fixedText(quest.title, writing.lose),
    questID: asText(originOf(quest).id) || id,
    goldReward: rewards.gold,
    xpReward: rewards.xp,
    isQuestComplete: "FALSE",
    questTasks: Object.fromEntries(tasks.map((task) => [task.id, writeTask(task, writing)])),
    questTaskDependencies: Object.fromEntries(tasks.map((task) => [task.id, dependenciesOf(task)])),
  };
  return restore(record, originOf(quest));
}
