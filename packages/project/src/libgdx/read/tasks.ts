import type { JsonObject } from "../../json/values";
import { plain } from "../names";
import { asCount, asRecord, asText } from "../source/values";
import { facingOf } from "./actors";
import type { Cast, Entity } from "./cast";
import type { ImportedItems } from "./items";
import type { GameMaps, Mark, SourceMap } from "./maps";
import type { Session } from "./session";
import { spriteBox, type Wiring } from "./wiring";

export interface World {
  readonly cast: Cast;
  readonly items: ImportedItems;
  readonly maps: GameMaps;
  readonly wiring: Wiring;
}

export interface SourceTask {
  readonly file: string;
  /** The quest's id here, and its `questID`, after which the maps' objects are named. */
  readonly quest: string;
  readonly questKey: string;
  readonly id: string;
  readonly record: JsonObject;
}

export const propertyOf = (task: JsonObject, key: string): string =>
  asText(asRecord(task.taskProperties)[key]).trim();

/** A target is an entity's file or its id. */
function entityNamed(session: Session, { entities }: Cast, target: string): Entity | undefined {
  const file = session.game.find(target);
  return entities.get(target) ?? [...entities.values()].find((entity) => entity.file === file);
}

/** The task's objects: on the map that it names, or with none named, on the first map that has any. */
function marksOf(
  { questKey, id, record }: SourceTask,
  maps: GameMaps,
  role: Mark["role"],
): { map?: SourceMap; marks: Mark[] } {
  const isTasks = (mark: Mark): boolean =>
    mark.role === role &&
    plain(mark.name) === plain(questKey) &&
    mark.resolved.properties.some(
      ({ name, value }) => plain(name) === "taskid" && String(value).trim() === id,
    );
  const map =
    maps.named(propertyOf(record, "TARGET_LOCATION")) ?? maps.used.find(({ marks }) => marks.some(isTasks));
  return { map, marks: map?.marks.filter(isTasks) ?? [] };
}

/** A fetch is done when none of its pickups is left, whatever its TARGET_NUM says. */
function fetchTask(
  session: Session,
  task: SourceTask,
  { cast, items, maps, wiring }: World,
  isShared: boolean,
): object | undefined {
  const target = propertyOf(task.record, "TARGET_TYPE");
  const pickup = entityNamed(session, cast, target);
  const item = items.get(pickup ? asText(pickup.record.itemTypeID) : target)?.id;
  if (!item) return undefined;
  const { marks } = marksOf(task, maps, "questItem");
  const stated = asCount(propertyOf(task.record, "TARGET_NUM"));
  if (marks.length === 0 || (stated > 0 && stated !== marks.length))
    session.note(
      "warning",
      task.file,
      `Task ${task.id} asks for ${stated || 1}, and the maps have places for ${marks.length}.`,
    );
  const ids = [task.quest, task.id].map((each) => JSON.stringify(each)).join(", ");
  // Another task's items can complete this one at once, and its own must still be there to hand over.
  const when = isShared ? `taskActive(${ids}) or taskDone(${ids})` : `taskActive(${ids})`;
  for (const mark of marks) {
    if (pickup?.isActor)
      wiring.give(
        mark,
        "actor",
        { actor: pickup.id, facing: facingOf(pickup), when },
        spriteBox(mark, pickup.size),
      );
    else wiring.give(mark, "item", { item, when });
  }
  return { kind: "fetch", item, count: marks.length || stated || 1 };
}

function discoverTask(session: Session, task: SourceTask, { maps, wiring }: World): object | undefined {
  const { map, marks } = marksOf(task, maps, "questArea");
  const area = marks.length > 0 ? `${task.quest} task ${task.id}` : "";
  for (const mark of marks) wiring.give(mark, "area", {}, { name: area });
  if (map && !area)
    session.note("guessed", task.file, `Task ${task.id} has no area, so all of ${map.path} counts.`);
  return map && { kind: "discover", map: map.path, area };
}

/** The kinds that the book names, but leaves for its readers to write. */
function readersTask(
  session: Session,
  { record }: SourceTask,
  type: string,
  { cast, maps }: World,
): object | undefined {
  const entity = entityNamed(session, cast, propertyOf(record, "TARGET_TYPE"));
  if (type === "KILL")
    return {
      kind: "kill",
      monster: entity?.isMonster ? entity.id : "",
      count: asCount(propertyOf(record, "TARGET_NUM"), 1),
    };
  if (!entity?.isActor) return undefined;
  const map = maps.named(propertyOf(record, "TARGET_LOCATION"))?.path;
  if (type === "ESCORT") return map === undefined ? undefined : { kind: "escort", actor: entity.id, map };
  if (type === "GUARD") return { kind: "guard", actor: entity.id };
  return type === "DELIVERY" || type.startsWith("TALK") ? { kind: "talk", actor: entity.id } : undefined;
}

/** A task's kind and targets. Its objects on the maps are wired to it. */
export function goalOf(session: Session, task: SourceTask, world: World, isShared: boolean): object {
  const type = asText(task.record.questType).toUpperCase();
  if (type === "RETURN") return { kind: "return", by: "effect" };
  let goal: object | undefined;
  if (type === "FETCH") goal = fetchTask(session, task, world, isShared);
  else if (type === "DISCOVER") goal = discoverTask(session, task, world);
  else {
    goal = readersTask(session, task, type, world);
    if (goal)
      session.note(
        "guessed",
        task.file,
        `Task ${task.id} is a ${type}, for which the book has no rule. Check what it asks.`,
      );
  }
  if (!goal)
    session.note(
      "warning",
      task.file,
      `The target of task ${task.id} (${type}) is not known, so only an effect can complete it.`,
    );
  return goal ?? { kind: "condition" };
}
