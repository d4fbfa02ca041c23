import { memoised, reachedFrom } from "../graph";
import type { Quest, Task } from "./quest";

interface TaskGraph {
  readonly byId: ReadonlyMap<string, Task>;
  /** What a task waits for. A task that must be done does not wait for all of the optional ones. */
  readonly awaited: ReadonlyMap<Task, readonly Task[]>;
  readonly followers: ReadonlyMap<Task, readonly Task[]>;
  /** The tasks that decide the quest: they must be done, and no other such task comes after them. */
  readonly goals: readonly Task[];
}

export const taskGraph = memoised((tasks: Quest["tasks"]): TaskGraph => {
  const byId = new Map(tasks.map((task) => [task.id, task]));
  const awaited = new Map<Task, Task[]>();
  const followers = new Map(tasks.map((task) => [task, [] as Task[]]));
  for (const task of tasks) {
    const earlier = task.after
      .flatMap((id) => byId.get(id) ?? [])
      .filter(({ optional }) => !optional || task.optional || task.needs === "any");
    awaited.set(task, earlier);
    for (const each of earlier) followers.get(each)?.push(task);
  }
  const goals = tasks.filter(
    (task) => !task.optional && followers.get(task)?.every(({ optional }) => optional),
  );
  return { byId, awaited, followers, goals };
});

export const taskLabel = ({ text, kind }: Task): string => text || `the ${kind} task`;

/** “A” waits for “B”, which waits for “A”. */
export const describeCycle = (names: readonly string[], verb: string): string =>
  `“${names[0]}” ${verb} ${[...names.slice(1), names[0]].map((name) => `“${name}”`).join(`, which ${verb} `)}.`;

/** Why the task `id` may not wait for the task `afterId`. Undefined if it may. */
export function explainTaskCycle(
  quest: Pick<Quest, "tasks">,
  id: string,
  afterId: string,
): string | undefined {
  if (id === afterId) return "A task cannot wait for itself.";
  const { byId } = taskGraph(quest.tasks);
  const waiter = new Map<string, string>();
  const reached = reachedFrom([afterId], (each) => {
    const earlier = byId.get(each)?.after ?? [];
    for (const other of earlier) if (!waiter.has(other) && other !== afterId) waiter.set(other, each);
    return earlier;
  });
  if (!reached.has(id)) return undefined;
  const chain: string[] = [];
  for (let each = waiter.get(id); each !== undefined; each = waiter.get(each)) chain.unshift(each);
  const names = [id, ...chain].flatMap((each) => byId.get(each) ?? []).map(taskLabel);
  return `That would make a loop that can never start: ${describeCycle(names, "waits for")}`;
}
