import { currentId } from "../../content/former-ids";
import { TICKS_PER_SECOND, type GameEvent } from "../../game/state";
import type { Step } from "../../game/step";
import type { System } from "../../game/system";
import { currentScope } from "../scope";
import { taskGraph } from "./dependencies";
import { endTask, progressQuests, watchQuests } from "./progress";
import { activeQuests, taskProgress, updateTask } from "./records";
import { eventCounts } from "./tasks";
import { questEffects, questQueries } from "./vocabulary";

/** These come often, and change nothing that a quest could wait for. */
const IDLE_EVENTS = new Set<GameEvent["type"]>(["walkedInZone", "nodeEntered", "warning"]);

function countEvent(step: Step, event: GameEvent): void {
  for (const ref of activeQuests(step)) {
    for (const task of ref.quest.tasks) {
      const progress = taskProgress(step, ref.id, task.id);
      if (progress?.status !== "active" || progress.fresh) continue;
      const protectedActor = task.kind === "escort" || task.kind === "guard" ? task.actor : undefined;
      if (event.type === "actorDefeated" && event.actor === protectedActor)
        endTask(step, ref, task, "failed");
      else if (eventCounts(step, ref, task, event))
        updateTask(step, ref.id, task.id, { count: progress.count + 1 });
    }
  }
}

function countTimeOnGuard(step: Step): void {
  for (const { id, quest } of activeQuests(step)) {
    for (const task of quest.tasks) {
      if (task.kind !== "guard") continue;
      const progress = taskProgress(step, id, task.id);
      if (progress?.status !== "active" || progress.count >= task.seconds * TICKS_PER_SECOND) continue;
      const onGuard =
        !step.playerIsHeld() && step.state.world.entities.some(({ actor }) => actor === task.actor);
      if (onGuard) updateTask(step, id, task.id, { count: progress.count + 1 });
    }
  }
}

function reconcile(step: Step): void {
  const { content, state } = step;
  const kept = Object.entries(state.quests).flatMap(([saved, progress]) => {
    const id = currentId(content.quests, saved) ?? saved;
    const quest = content.quests.get(id);
    if (!quest) {
      step.emit({ type: "warning", message: `The quest “${saved}” is gone, and has left the log.` });
      return [];
    }
    const { byId } = taskGraph(quest.tasks);
    const tasks = Object.fromEntries(Object.entries(progress.tasks).filter(([task]) => byId.has(task)));
    const finished = progress.finished.filter((task) => byId.has(task));
    return [[id, { ...progress, tasks, finished, scope: currentScope(content, progress.scope) }] as const];
  });
  step.set({ quests: Object.fromEntries(kept) });
  progressQuests(step);
}

export const questSystem: System = {
  effects: questEffects,
  queries: questQueries,
  start: progressQuests,
  update(step) {
    countTimeOnGuard(step);
    watchQuests(step);
  },
  react(step, event) {
    if (IDLE_EVENTS.has(event.type)) return;
    if (event.type === "taskStarted" && taskProgress(step, event.quest, event.task)?.fresh) {
      updateTask(step, event.quest, event.task, {});
    }
    countEvent(step, event);
    progressQuests(step);
  },
  reconcile,
};
