import { TICKS_PER_SECOND, type GameEvent } from "../../game/state";
import type { Game, Step } from "../../game/step";
import { countItem, takeItem } from "../../rpg";
import { findMap } from "../../world/map/find-map";
import type { Task, TaskOf } from "./quest";
import { questProgress, taskProgress, updateTask, type QuestRef } from "./records";

/** The tasks that end in a conversation. */
type Meeting = TaskOf<"talk" | "return" | "deliver">;
export const isMeeting = (task: Task): task is Meeting =>
  task.kind === "talk" || task.kind === "return" || task.kind === "deliver";

/** The fetched items that a return task would take, with how many of each are still owed. */
export const owedItems = (game: Game, { id, quest }: QuestRef): { task: TaskOf<"fetch">; count: number }[] =>
  quest.tasks.flatMap((task) => {
    const progress = taskProgress(game, id, task.id);
    if (task.kind !== "fetch" || !task.handOver || progress?.status !== "done") return [];
    return progress.count < task.count ? [{ task, count: task.count - progress.count }] : [];
  });

/** Whether the player carries what the other side of the meeting expects. */
export function hasGoods(game: Game, ref: QuestRef, task: Meeting): boolean {
  if (task.kind === "talk") return true;
  if (task.kind === "deliver") return countItem(game.state, task.item) >= task.count;
  const wanted = new Map<string, number>();
  for (const { task, count } of owedItems(game, ref)) {
    if (!task.optional) wanted.set(task.item, (wanted.get(task.item) ?? 0) + count);
  }
  return [...wanted].every(([item, count]) => countItem(game.state, item) >= count);
}

/** Takes what a return or a delivery hands over. Fetched items that were delivered are owed no more. */
export function handOverGoods(step: Step, ref: QuestRef, done: Task): void {
  if (done.kind !== "return" && done.kind !== "deliver") return;
  let delivered = done.kind === "deliver" ? takeItem(step, done.item, done.count) : 0;
  for (const { task, count } of owedItems(step, ref)) {
    if (done.kind === "return") takeItem(step, task.item, count);
    else if (task.item !== done.item) continue;
    const settled = done.kind === "return" ? count : Math.min(count, delivered);
    delivered -= settled;
    updateTask(step, ref.id, task.id, { count: task.count - count + settled });
  }
}

/** Whether `actor` is whom the meeting is with. */
export function isMeetingWith(game: Game, { id }: QuestRef, task: Meeting, actor: string): boolean {
  if (task.actor) return task.actor === actor;
  const giver = questProgress(game, id)?.scope.actor;
  return task.kind === "return" && (giver === actor || game.content.actors.get(actor)?.talk?.quest === id);
}

function isAt(
  game: Game,
  place: TaskOf<"discover" | "escort">,
  map: string,
  areas: readonly string[],
): boolean {
  if (!place.map) return areas.includes(place.area);
  return (!place.area || areas.includes(place.area)) && findMap(game.content.maps, place.map) === map;
}

/** A follower keeps its distance, so it may never step into a small area. Being at the player's heels will do. */
function hasArrived(game: Game, task: TaskOf<"escort">): boolean {
  const { entities, map, player, objects } = game.state.world;
  const reach = (game.content.settings.actors.followGap + 1) * (game.content.maps.get(map)?.tileWidth ?? 0);
  return entities.some(({ actor, key, areas, x, y }) => {
    if (actor !== task.actor) return false;
    const near = Math.max(Math.abs(x - player.x), Math.abs(y - player.y)) <= reach;
    return isAt(game, task, map, near && objects[key]?.following ? [...areas, ...player.areas] : areas);
  });
}

/** Whether an event brings an active task one step nearer its end. */
export function eventCounts(game: Game, ref: QuestRef, task: Task, event: GameEvent): boolean {
  switch (event.type) {
    case "monsterDefeated":
      return task.kind === "kill" && (task.monster ? task.monster === event.monster : !task.actor);
    case "actorDefeated":
      return task.kind === "kill" && task.actor === event.actor;
    case "areaEntered":
      return task.kind === "discover" && isAt(game, task, event.map, [event.area]);
    case "actorArrived":
      return (
        task.kind === "escort" && task.actor === event.actor && isAt(game, task, event.map, [event.area])
      );
    case "talked":
      return (
        isMeeting(task) &&
        task.by === "talking" &&
        isMeetingWith(game, ref, task, event.actor) &&
        hasGoods(game, ref, task)
      );
    default:
      return false;
  }
}

/** Whether an active task, whose events have been counted up to `count`, is done. */
export function isAchieved(game: Game, ref: QuestRef, task: Task, count: number): boolean {
  const { world, dialog } = game.state;
  const scope = questProgress(game, ref.id)?.scope;
  switch (task.kind) {
    case "talk":
    case "return":
    case "deliver":
      return count > 0 && !dialog && hasGoods(game, ref, task);
    case "fetch":
      return countItem(game.state, task.item) >= task.count;
    case "kill":
      return count >= task.count;
    // The state is asked too, for whoever was there before the task began.
    case "discover":
      return count > 0 || isAt(game, task, world.map, world.player.areas);
    case "escort":
      return count > 0 || hasArrived(game, task);
    case "guard":
      return count >= task.seconds * TICKS_PER_SECOND && game.test(task.until, scope);
    case "condition":
      return task.condition.trim() !== "" && game.test(task.condition, scope);
  }
}
