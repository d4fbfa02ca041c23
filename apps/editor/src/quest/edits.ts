import { defaultsOf, explainTaskCycle, taskKinds, type Quest, type Task } from "@questloom/core";
import type { Point } from "@questloom/tiled";
import {
  copiesFor,
  drawnWithout,
  store,
  storedEdits,
  storedIn,
  visit,
  wholePoint,
  withPlaces,
  type GraphEdits,
  type GraphNode,
  type Layout,
  type Link,
} from "../graph";
import { newId, withEntry } from "../store";
import { FINISH, questGraph, START } from "./nodes";

export const taskIn = (file: string, id: string | undefined): Task | undefined =>
  storedIn<Quest>(file).tasks.find((task) => task.id === id);

export function changeTask(file: string, task: Task, label = "Edit task"): void {
  const quest = storedIn<Quest>(file);
  store(file, label, { ...quest, tasks: withEntry(quest.tasks, task) }, task.id);
}

export const newTask = (kind: Task["kind"], after: readonly string[] = []): Task =>
  ({ kind, ...defaultsOf(taskKinds[kind].fields), id: newId(), after }) as Task;

/** The task as another kind, keeping every value that both kinds have. */
export function asKind(task: Task, kind: Task["kind"]): Task {
  const kept = Object.entries(task).filter(
    ([key]) => key in taskKinds[kind].fields || !(key in taskKinds[task.kind].fields),
  );
  return { ...newTask(kind), ...Object.fromEntries(kept), kind } as Task;
}

export function addTask(file: string, kind: Task["kind"], at: Point, after?: string): void {
  const quest = storedIn<Quest>(file);
  const index = quest.tasks.findIndex(({ id }) => id === after);
  const task = newTask(kind, after !== undefined && index >= 0 ? [after] : []);
  const tasks = quest.tasks.toSpliced(index >= 0 ? index + 1 : quest.tasks.length, 0, task);
  store(
    file,
    "Add task",
    { ...quest, tasks, layout: withPlaces(questGraph(file), { [task.id]: wholePoint(at) }) },
    task.id,
  );
  visit(file, task.id, "text");
}

/** Makes `to` wait for `from`. Throws the reason if that would make a loop. */
export function connect(file: string, { from, to }: Pick<Link, "from" | "to">): void {
  if (to === FINISH)
    throw new Error(
      "There is no need: a quest is finished when its last tasks are done, unless they are optional.",
    );
  const task = taskIn(file, to);
  if (!task || task.after.includes(from)) return;
  if (from === START)
    return task.after.length > 0 ? changeTask(file, { ...task, after: [] }, "Join tasks") : undefined;
  const reason = explainTaskCycle(storedIn<Quest>(file), to, from);
  if (reason) throw new Error(reason);
  changeTask(file, { ...task, after: [...task.after, from] }, "Join tasks");
}

/** Deletes tasks and links. What waited for a deleted task waits for what that waited for. */
export function remove(file: string, ids: readonly string[], links: readonly Link[] = []): void {
  const quest = storedIn<Quest>(file);
  const gone = new Set(ids.filter((id) => id !== START && id !== FINISH));
  if (gone.size + links.length === 0) return;
  const rejoined = (task: Task): Task => {
    const kept = task.after.filter((id) => !links.some(({ from, to }) => from === id && to === task.id));
    const reached = new Set(kept);
    for (const id of reached)
      if (gone.has(id)) taskIn(file, id)?.after.forEach((earlier) => reached.add(earlier));
    const after = [...reached].filter((id) => !gone.has(id));
    return after.join() === task.after.join() ? task : { ...task, after };
  };
  const tasks = quest.tasks.filter(({ id }) => !gone.has(id)).map(rejoined);
  store(file, "Delete", { ...quest, tasks, ...drawnWithout(questGraph(file), gone) }, ids[0] ?? links[0]?.to);
}

function paste(file: string, copied: readonly GraphNode[], places: Layout): string[] {
  const quest = storedIn<Quest>(file);
  const { ids, copies, drawn } = copiesFor<Task>(questGraph(file), copied, places);
  const added = copies.map((task) => ({ ...task, after: task.after.flatMap((id) => ids.get(id) ?? []) }));
  store(file, "Paste", { ...quest, tasks: [...quest.tasks, ...added], ...drawn }, added[0]?.id);
  return [...ids.values()];
}

export const questEdits = (file: string): GraphEdits =>
  storedEdits(() => questGraph(file), {
    connect: (link) => connect(file, link),
    remove: (nodes, links) => remove(file, nodes, links),
    add: (kind, at, after) => addTask(file, kind as Task["kind"], at, after?.from),
    clipboard: { format: "quest", paste: (nodes, layout) => paste(file, nodes, layout) },
  });
