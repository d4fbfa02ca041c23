import { TICKS_PER_SECOND } from "../../game/state";
import type { Game } from "../../game/step";
import { countItem } from "../../rpg";
import { textId, textOf } from "../languages/text";
import type { QuestProgress, QuestStatus, TaskProgress } from "../state";
import { taskGraph } from "./dependencies";
import { taskTarget, type Quest, type Task } from "./quest";
import { taskProgress, type QuestRef } from "./records";
import { owedItems } from "./tasks";

export interface TaskView {
  readonly id: string;
  readonly kind: Task["kind"];
  readonly text: string;
  readonly status: QuestStatus;
  readonly optional: boolean;
  /** Items, foes or seconds, for a task that counts them. */
  readonly progress: { readonly count: number; readonly goal: number } | undefined;
}

export interface QuestView {
  readonly id: string;
  readonly title: string;
  readonly status: QuestStatus;
  /** Those that have started, without the ones that the quest went on without. */
  readonly tasks: readonly TaskView[];
  /** The description, then an entry for each task that has one, in the order they were done. */
  readonly journal: readonly string[];
  readonly rewards: Quest["rewards"];
}

function counter(game: Game, task: Task, { status, count }: TaskProgress): TaskView["progress"] {
  const upTo = (goal: number, now: number) => ({
    count: status === "done" ? goal : Math.min(goal, now),
    goal,
  });
  if (task.kind === "fetch" || task.kind === "deliver")
    return upTo(task.count, countItem(game.state, task.item));
  if (task.kind === "kill") return upTo(task.count, count);
  const timed = task.kind === "guard" && task.seconds > 0;
  return timed ? upTo(task.seconds, Math.floor(count / TICKS_PER_SECOND)) : undefined;
}

/** What a task with no words of its own is listed as: the names of what it is about. */
function subjectOf(game: Game, task: Task): string {
  const { items, monsters, actors } = game.content;
  const name = (
    kind: "item" | "monster" | "actor",
    things: ReadonlyMap<string, { name: string }>,
  ): string => {
    const id = taskTarget(task, kind) ?? "";
    return textOf(game, things.get(id)?.name ?? "", textId(kind, id, "name"));
  };
  const names = [name("item", items), name("monster", monsters), name("actor", actors)];
  return names.filter(Boolean).join(" → ") || taskTarget(task, "area") || "…";
}

function questView(game: Game, ref: QuestRef, { status, finished, scope }: QuestProgress): QuestView {
  const { id, quest } = ref;
  const words = (text: string, ...keys: string[]): string =>
    textOf(game, text, textId("quest", id, ...keys), scope);
  // Fetched items that were lost before the return are listed as wanted again.
  const wanted =
    status === "active" && quest.tasks.some(({ kind }) => kind === "return") ? owedItems(game, ref) : [];
  const lost = wanted.filter(({ task, count }) => countItem(game.state, task.item) < count);
  const tasks = quest.tasks.flatMap((task): TaskView[] => {
    const progress = taskProgress(game, id, task.id);
    const shown = lost.some((each) => each.task === task) ? "active" : progress?.status;
    if (!progress || !shown || shown === "skipped") return [];
    const text = words(task.text, "tasks", task.id, "text") || subjectOf(game, task);
    const { kind, optional } = task;
    return [
      {
        id: task.id,
        kind,
        text,
        status: shown,
        optional,
        progress: counter(game, task, { ...progress, status: shown }),
      },
    ];
  });
  const { byId } = taskGraph(quest.tasks);
  const entries = finished.map((task) => words(byId.get(task)?.journal ?? "", "tasks", task, "journal"));
  const journal = [words(quest.description, "description"), ...entries].filter(Boolean);
  return { id, title: words(quest.title, "title") || id, status, tasks, journal, rewards: quest.rewards };
}

/** The quests that have been started, those under way first. */
export function questLog(game: Game): QuestView[] {
  const views = Object.entries(game.state.quests).flatMap(([id, progress]) => {
    const quest = game.content.quests.get(id);
    return quest ? [questView(game, { id, quest }, progress)] : [];
  });
  return views.sort((a, b) => Number(a.status !== "active") - Number(b.status !== "active"));
}
