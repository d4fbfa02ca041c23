import { field, OWN } from "../../content/field";
import type { Game, Scope, Step } from "../../game/step";
import { defineEffect, type NameOf } from "../../logic/effect";
import { defineQuery, type QueryDefinition } from "../../logic/query";
import { taskGraph } from "./dependencies";
import { canStartQuest, endQuest, endTask, progressQuest, startQuest } from "./progress";
import type { Task } from "./quest";
import { questProgress, taskProgress, type QuestRef } from "./records";
import { hasGoods, isMeeting, isMeetingWith } from "./tasks";

const category = "Quests";
const quest = field.ref("quest", { own: true });
const task = (help?: string) => field.ref("task", { within: "quest", ...(help && { help }) });
const questName = (id: string, nameOf: NameOf): string =>
  id === OWN ? "the speaker's quest" : nameOf("quest", id);

function refOf({ content }: Game, id: string): QuestRef | undefined {
  const found = content.quests.get(id);
  return found && { id, quest: found };
}

function withQuest(step: Step, id: string, action: (ref: QuestRef) => void): void {
  const ref = refOf(step, id);
  if (ref) return action(ref);
  step.emit({
    type: "warning",
    message: id ? `The quest “${id}” does not exist.` : "The speaker has no quest.",
  });
}

function endTasks(step: Step, ref: QuestRef, ids: readonly string[], status: "done" | "failed"): void {
  for (const id of ids) {
    const found = taskGraph(ref.quest.tasks).byId.get(id);
    if (!found) step.emit({ type: "warning", message: `The quest “${ref.id}” has no task “${id}”.` });
    else if (questProgress(step, ref.id)?.status === "active") endTask(step, ref, found, status);
  }
  progressQuest(step, ref);
}

/** The active tasks that the speaker could accept now. With no speaker, that anyone could. */
const readyTasks = (game: Game, ref: QuestRef, { actor }: Scope): Task[] =>
  ref.quest.tasks.filter(
    (each) =>
      taskProgress(game, ref.id, each.id)?.status === "active" &&
      isMeeting(each) &&
      (!actor || !each.actor || isMeetingWith(game, ref, each, actor)) &&
      hasGoods(game, ref, each),
  );

export const questEffects = [
  defineEffect({
    kind: "startQuest",
    label: "Start a quest",
    category,
    description: "Starts a quest, if its prerequisites are met and it has not been started.",
    fields: { quest: field.ref("quest", { own: true, writes: true }) },
    summary: (values, nameOf) => `Start ${questName(values.quest, nameOf)}`,
    run: (step, values, scope) => withQuest(step, values.quest, (ref) => startQuest(step, ref, scope)),
  }),
  defineEffect({
    kind: "advanceQuest",
    label: "Advance a quest",
    category,
    description:
      "Completes a task. With none named, any talk, return or delivery that the speaker is ready for.",
    fields: { quest, task: task("Left empty, the talk, return or delivery that is due.") },
    summary: (values, nameOf) =>
      `Advance ${questName(values.quest, nameOf)}${values.task && `: ${nameOf("task", values.task)}`}`,
    run: (step, values, scope) =>
      withQuest(step, values.quest, (ref) => {
        progressQuest(step, ref);
        endTasks(
          step,
          ref,
          values.task ? [values.task] : readyTasks(step, ref, scope).map(({ id }) => id),
          "done",
        );
      }),
  }),
  defineEffect({
    kind: "completeQuest",
    label: "Complete a quest",
    category,
    description: "Ends a quest that is under way and pays its rewards, whatever tasks are left.",
    fields: { quest },
    summary: (values, nameOf) => `Complete ${questName(values.quest, nameOf)}`,
    run: (step, values) => withQuest(step, values.quest, (ref) => endQuest(step, ref, "done")),
  }),
  defineEffect({
    kind: "failQuest",
    label: "Fail a quest",
    category,
    description: "Fails a quest that is under way, or one of its tasks.",
    fields: { quest, task: task("Left empty, the whole quest.") },
    summary: (values, nameOf) =>
      `Fail ${questName(values.quest, nameOf)}${values.task && `: ${nameOf("task", values.task)}`}`,
    run: (step, values) =>
      withQuest(step, values.quest, (ref) =>
        values.task ? endTasks(step, ref, [values.task], "failed") : endQuest(step, ref, "failed"),
      ),
  }),
];

const questIs = (
  name: string,
  state: string,
  description: string,
  holds: (game: Game, ref: QuestRef, scope: Scope) => boolean,
): QueryDefinition =>
  defineQuery({
    name,
    label: `Quest ${state}`,
    category,
    description,
    fields: { quest },
    returns: "boolean",
    summary: (values, nameOf) => `${questName(values.quest, nameOf)} ${state}`,
    ask(game, values, scope) {
      const ref = refOf(game, values.quest);
      return ref !== undefined && holds(game, ref, scope);
    },
  });

const hasStatus = (status: string) => (game: Game, ref: QuestRef) =>
  questProgress(game, ref.id)?.status === status;

const taskIs = (name: string, state: string, status: string): QueryDefinition =>
  defineQuery({
    name,
    label: `Task ${state}`,
    category,
    description: `Whether a quest's task ${state}.`,
    fields: { quest, task: task() },
    returns: "boolean",
    summary: (values, nameOf) => `${nameOf("task", values.task)} ${state}`,
    ask: (game, values) => taskProgress(game, values.quest, values.task)?.status === status,
  });

export const questQueries = [
  questIs(
    "questAvailable",
    "can be started",
    "Not yet started, and its prerequisites are met.",
    canStartQuest,
  ),
  questIs("questActive", "is under way", "Started, and neither done nor failed.", hasStatus("active")),
  questIs(
    "questReady",
    "is ready to hand in",
    "The speaker can accept a talk, return or delivery of the quest now.",
    (game, ref, scope) => readyTasks(game, ref, scope).length > 0,
  ),
  questIs("questDone", "is done", "Whether a quest has been completed.", hasStatus("done")),
  questIs("questFailed", "has failed", "Whether a quest has failed.", hasStatus("failed")),
  defineQuery({
    name: "questState",
    label: "State of a quest",
    category,
    description: "How far a quest is.",
    fields: { quest },
    returns: "text",
    options: { new: "Not started", active: "Under way", done: "Done", failed: "Failed" },
    summary: (values, nameOf) => `the state of ${questName(values.quest, nameOf)}`,
    ask: (game, values) => questProgress(game, values.quest)?.status ?? "new",
  }),
  taskIs("taskActive", "is under way", "active"),
  taskIs("taskDone", "is done", "done"),
  taskIs("taskFailed", "has failed", "failed"),
];
