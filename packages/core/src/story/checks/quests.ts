import type { Content } from "../../content/content";
import type { Problem } from "../../content/kind";
import { cyclesIn } from "../graph";
import { describeCycle, taskGraph, taskLabel } from "../quests/dependencies";
import { taskTarget, type Quest, type Task } from "../quests/quest";

/** What a task must name before it can be done. */
function missingTarget(task: Task): string | undefined {
  const lacks = (key: Parameters<typeof taskTarget>[1]): boolean => taskTarget(task, key) === "";
  if (lacks("item")) return "item";
  if (lacks("actor") && task.kind !== "kill" && task.kind !== "return") return "actor";
  return lacks("map") && lacks("area") ? "place" : undefined;
}

function* checkTasks(file: string, { tasks }: Quest): Generator<Problem> {
  const { byId, goals } = taskGraph(tasks);
  const error = (code: string, task: Task, message: string): Problem => ({
    severity: "error",
    code,
    file,
    part: task.id,
    message,
  });
  for (const task of tasks) {
    const name = `The task “${taskLabel(task)}”`;
    const missing = missingTarget(task);
    if (missing) yield error("task-without-target", task, `${name} names no ${missing}.`);
    if (!task.id || byId.get(task.id) !== task)
      yield error("duplicate-id", task, `${name} needs an id of its own.`);
    for (const id of task.after) {
      if (!byId.has(id)) yield error("broken-edge", task, `${name} waits for “${id}”, which does not exist.`);
    }
  }
  const [cycle] = cyclesIn(tasks, ({ after }) => after.flatMap((id) => byId.get(id) ?? []));
  if (cycle?.[0]) yield error("task-cycle", cycle[0], describeCycle(cycle.map(taskLabel), "waits for"));
  else if (goals.length === 0) {
    const message = "This quest has no task that must be done, so only an effect can complete it.";
    yield { severity: "warning", code: "quest-without-tasks", file, message };
  }
}

/** `started` holds the quests that some effect starts. */
export function* checkQuests({ quests }: Content, started: ReadonlySet<string>): Generator<Problem> {
  const fileOf = (id = ""): string => `quests/${id}.json`;
  for (const [id, quest] of quests) {
    yield* checkTasks(fileOf(id), quest);
    if (quest.automatic || started.has(id)) continue;
    const message = `Nothing starts the quest “${quest.title || id}”. Use the effect “Start a quest”, or let it start by itself.`;
    yield { severity: "warning", code: "quest-never-started", file: fileOf(id), message };
  }
  for (const cycle of cyclesIn(quests.keys(), (id) => quests.get(id)?.requires ?? [])) {
    const message = describeCycle(
      cycle.map((id) => quests.get(id)?.title || id),
      "requires",
    );
    yield { severity: "error", code: "quest-cycle", file: fileOf(cycle[0]), path: ["requires"], message };
  }
}
