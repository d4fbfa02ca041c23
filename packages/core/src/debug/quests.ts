import type { Step } from "../game/step";
import { countItem, giveItem } from "../rpg";
import type { QuestStatus, Task } from "../story";
import { reachedFrom } from "../story/graph";
import { taskGraph } from "../story/quests/dependencies";
import { endQuest, endTask, progressQuest, startQuest } from "../story/quests/progress";
import { questProgress, taskProgress, type QuestRef } from "../story/quests/records";
import { giverOf } from "./speakers";

function refsOf({ content }: Step, ids: readonly string[]): QuestRef[] {
  return ids.flatMap((id) => {
    const quest = content.quests.get(id);
    return quest ? [{ id, quest }] : [];
  });
}

function forget(step: Step, ref: QuestRef): void {
  // Ending its tasks first lets go of anyone who is being escorted.
  for (const task of ref.quest.tasks) endTask(step, ref, task, "skipped");
  const others = Object.entries(step.state.quests).filter(([id]) => id !== ref.id);
  step.set({ quests: Object.fromEntries(others) });
}

function startAfresh(step: Step, ref: QuestRef): void {
  const { id, quest } = ref;
  const scope = questProgress(step, id)?.scope ?? giverOf(step.content, id)?.scope ?? {};
  forget(step, ref);
  startQuest(step, { id, quest: { ...quest, requires: [], when: "" } }, scope);
}

export function setQuestStatus(step: Step, id: string, status: QuestStatus | "new"): void {
  const [ref] = refsOf(step, [id]);
  if (!ref) return;
  if (status === "new") return forget(step, ref);
  if (status === "active" || questProgress(step, id)?.status !== "active") startAfresh(step, ref);
  if (status !== "active") endQuest(step, ref, status);
}

/** Gives the items that the task is about, since later tasks may ask for them. */
function completeTask(step: Step, ref: QuestRef, task: Task): void {
  if (task.kind === "fetch" || task.kind === "deliver") {
    const missing = task.count - countItem(step.state, task.item);
    if (missing > 0) giveItem(step, task.item, missing);
  }
  endTask(step, ref, task, "done");
  progressQuest(step, ref);
}

export function goToTask(step: Step, id: string, taskId: string): void {
  const [ref] = refsOf(step, [id]);
  const graph = ref && taskGraph(ref.quest.tasks);
  const target = graph?.byId.get(taskId);
  if (!ref || !graph || !target)
    return step.emit({ type: "warning", message: `The quest “${id}” has no task “${taskId}”.` });

  const required = reachedFrom(ref.quest.requires, (each) => step.content.quests.get(each)?.requires ?? []);
  for (const each of [...required].reverse())
    if (each !== id && questProgress(step, each)?.status !== "done") setQuestStatus(step, each, "done");
  startAfresh(step, ref);

  const earlier = [...reachedFrom([target], (task) => graph.awaited.get(task) ?? [])];
  for (let left = earlier.length; left > 0 && !taskProgress(step, id, taskId); left--) {
    const due = earlier.find((task) => taskProgress(step, id, task.id)?.status === "active");
    if (due) completeTask(step, ref, due);
  }
}
