import { entryOf } from "../../game/record";
import type { Game, Step } from "../../game/step";
import type { QuestProgress, TaskProgress } from "../state";
import type { Quest } from "./quest";

/** A quest, with its id. */
export interface QuestRef {
  readonly id: string;
  readonly quest: Quest;
}

export const questProgress = ({ state }: Game, id: string): QuestProgress | undefined =>
  entryOf(state.quests, id);

export const taskProgress = (game: Game, id: string, task: string): TaskProgress | undefined =>
  entryOf(questProgress(game, id)?.tasks ?? {}, task);

export function updateQuest(step: Step, id: string, patch: Partial<QuestProgress>): void {
  const progress = questProgress(step, id) ?? { status: "active", tasks: {}, finished: [], scope: {} };
  step.set({ quests: { ...step.state.quests, [id]: { ...progress, ...patch } } });
}

/** Also ends the task's being `fresh`, unless the patch says otherwise. */
export function updateTask(step: Step, id: string, task: string, patch: Partial<TaskProgress>): void {
  const { status = "active", count = 0 } = taskProgress(step, id, task) ?? {};
  updateQuest(step, id, {
    tasks: { ...questProgress(step, id)?.tasks, [task]: { status, count, ...patch } },
  });
}

/** The quests that are under way. */
export function activeQuests({ content, state }: Game): QuestRef[] {
  const active: QuestRef[] = [];
  for (const id in state.quests) {
    const quest = state.quests[id]?.status === "active" && content.quests.get(id);
    if (quest) active.push({ id, quest });
  }
  return active;
}
