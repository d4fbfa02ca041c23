import type { Game, Scope, Step } from "../../game/step";
import { giveGold, giveItem, giveXp } from "../../rpg";
import { memoised } from "../graph";
import type { TaskStatus } from "../state";
import { taskGraph } from "./dependencies";
import type { Quest, Task } from "./quest";
import { activeQuests, questProgress, taskProgress, updateQuest, updateTask, type QuestRef } from "./records";
import { handOverGoods, isAchieved } from "./tasks";

const scopeOf = (game: Game, id: string): Scope => questProgress(game, id)?.scope ?? {};
const isActive = (game: Game, id: string): boolean => questProgress(game, id)?.status === "active";
const fails = (game: Game, id: string, { failWhen }: Quest | Task): boolean =>
  failWhen.trim() !== "" && game.test(failWhen, scopeOf(game, id));

export function canStartQuest(game: Game, { id, quest }: QuestRef, scope?: Scope): boolean {
  const status = questProgress(game, id)?.status;
  if (status && (status === "active" || !quest.repeatable)) return false;
  const finished = (other: string): boolean => !other || questProgress(game, other)?.status === "done";
  return quest.requires.every(finished) && game.test(quest.when, scope);
}

export function startQuest(step: Step, ref: QuestRef, giver: Scope): void {
  const { id, quest } = ref;
  if (!canStartQuest(step, ref, giver)) return;
  const scope = { ...giver, own: { ...giver.own, quest: id } };
  updateQuest(step, id, { status: "active", tasks: {}, finished: [], scope });
  step.emit({ type: "questStarted", quest: id });
  step.run(quest.onStart, scope);
  progressQuest(step, ref);
}

function setEscort(step: Step, task: Task, kind: "follow" | "stopFollowing"): void {
  if (task.kind === "escort" && task.follows) step.run([{ kind, actor: task.actor }]);
}

function startTask(step: Step, { id }: QuestRef, task: Task): void {
  updateTask(step, id, task.id, { status: "active", fresh: true });
  step.emit({ type: "taskStarted", quest: id, task: task.id });
  setEscort(step, task, "follow");
  step.run(task.onStart, scopeOf(step, id));
}

/** Ends a task that is active or still waiting. */
export function endTask(step: Step, ref: QuestRef, task: Task, status: Exclude<TaskStatus, "active">): void {
  const { id } = ref;
  const before = taskProgress(step, id, task.id)?.status;
  if (before && before !== "active") return;
  updateTask(step, id, task.id, { status });
  if (before) setEscort(step, task, "stopFollowing");
  if (status === "failed") step.emit({ type: "taskFailed", quest: id, task: task.id });
  if (status !== "done") return;
  updateQuest(step, id, { finished: [...(questProgress(step, id)?.finished ?? []), task.id] });
  handOverGoods(step, ref, task);
  step.emit({ type: "taskCompleted", quest: id, task: task.id });
  step.run(task.onComplete, scopeOf(step, id));
}

/** Ends a quest that is under way. */
export function endQuest(step: Step, ref: QuestRef, status: "done" | "failed"): void {
  const { id, quest } = ref;
  if (!isActive(step, id)) return;
  updateQuest(step, id, { status });
  for (const task of quest.tasks) if (taskProgress(step, id, task.id)) endTask(step, ref, task, "skipped");
  step.emit({ type: status === "done" ? "questCompleted" : "questFailed", quest: id });
  if (status === "done") {
    const { gold, xp, items } = quest.rewards;
    if (gold > 0) giveGold(step, gold);
    if (xp > 0) giveXp(step, xp);
    for (const { item, count } of items) giveItem(step, item, count);
  }
  step.run(status === "done" ? quest.onComplete : quest.onFail, scopeOf(step, id));
}

function outcomeOf(game: Game, ref: QuestRef, task: Task, count: number): TaskStatus | undefined {
  if (fails(game, ref.id, task)) return "failed";
  return isAchieved(game, ref, task, count) ? "done" : undefined;
}

/** What a task's status should become now, if it should change. */
function nextStatus(game: Game, ref: QuestRef, task: Task): TaskStatus | undefined {
  const progress = taskProgress(game, ref.id, task.id);
  if (progress && progress.status !== "active") return undefined;
  const graph = taskGraph(ref.quest.tasks);
  const statusOf = ({ id }: Task): TaskStatus | undefined => taskProgress(game, ref.id, id)?.status;
  const followers = graph.followers.get(task) ?? [];
  const isMeans = !task.optional && !graph.goals.includes(task);
  if (isMeans && followers.every((each) => each.optional || statusOf(each))) return "skipped";
  if (progress) return outcomeOf(game, ref, task, progress.count);
  const earlier = (graph.awaited.get(task) ?? []).map(statusOf);
  const done = (status: TaskStatus | undefined): boolean => status === "done";
  const lost = (status: TaskStatus | undefined): boolean => status === "failed" || status === "skipped";
  const any = task.needs === "any" && earlier.length > 0;
  if (any ? earlier.some(done) : earlier.every(done)) return "active";
  if (!(any ? earlier.every(lost) : earlier.some(lost))) return undefined;
  return task.optional ? "skipped" : "failed";
}

/** Starts, completes and fails a quest's tasks, and then the quest, as far as the state allows. */
export function progressQuest(step: Step, ref: QuestRef): void {
  const { id, quest } = ref;
  const { goals } = taskGraph(quest.tasks);
  const has = (status: TaskStatus) => (task: Task) => taskProgress(step, id, task.id)?.status === status;
  // A task changes at most twice. The bound is for effects that restart a repeatable quest.
  for (let pass = 0, changed = true; changed && pass <= 2 * quest.tasks.length + 1; pass++) {
    if (!isActive(step, id)) return;
    if (goals.length > 0 && goals.every(has("done"))) return endQuest(step, ref, "done");
    if (goals.some(has("failed")) || fails(step, id, quest)) return endQuest(step, ref, "failed");
    changed = false;
    for (const task of quest.tasks) {
      const status = isActive(step, id) && nextStatus(step, ref, task);
      if (status === "active") startTask(step, ref, task);
      else if (status) endTask(step, ref, task, status);
      changed ||= Boolean(status);
    }
  }
}

const automaticQuests = memoised((quests: ReadonlyMap<string, Quest>) => {
  const all = Array.from(quests, ([id, quest]) => ({ id, quest })).filter(({ quest }) => quest.automatic);
  return { all, conditional: all.filter(({ quest }) => quest.when) };
});

function startUnstarted(step: Step, quests: readonly QuestRef[]): void {
  for (const ref of quests) if (!questProgress(step, ref.id)) startQuest(step, ref, {});
}

export function progressQuests(step: Step): void {
  startUnstarted(step, automaticQuests(step.content.quests).all);
  for (const ref of activeQuests(step)) progressQuest(step, ref);
}

/** The tasks that can end with no event to tell of it: by a condition, by time, or by where someone walks. */
const watchedTasks = memoised((tasks: Quest["tasks"]) =>
  tasks.filter(
    ({ kind, failWhen }) => failWhen || kind === "condition" || kind === "guard" || kind === "escort",
  ),
);

/** As `progressQuests`, for a tick in which nothing has happened: cheap, since most quests wait for events. */
export function watchQuests(step: Step): void {
  startUnstarted(step, automaticQuests(step.content.quests).conditional);
  for (const ref of activeQuests(step)) {
    const isDue = (task: Task): boolean => {
      const progress = taskProgress(step, ref.id, task.id);
      return progress?.status === "active" && outcomeOf(step, ref, task, progress.count) !== undefined;
    };
    if (fails(step, ref.id, ref.quest) || watchedTasks(ref.quest.tasks).some(isDue)) progressQuest(step, ref);
  }
}
