import type { Content } from "../../content/content";
import { entryOf } from "../../game/record";
import type { Game, Step } from "../../game/step";
import { memoised } from "../graph";
import type { QuestProgress, StoryState, TaskProgress } from "../state";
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

const activeAmong = memoised((quests: Content["quests"]) =>
  memoised((started: StoryState["quests"]) =>
    Object.entries(started).flatMap(([id, { status }]) => {
      const quest = status === "active" && quests.get(id);
      return quest ? [{ id, quest }] : [];
    }),
  ),
);

/** The quests that are under way. */
export const activeQuests = ({ content, state }: Game): readonly QuestRef[] =>
  activeAmong(content.quests)(state.quests);
