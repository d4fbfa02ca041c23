import {
  findMap,
  mapParts,
  type Content,
  type GameMap,
  type GameObject,
  type NameOf,
  type Task,
} from "@questloom/core";

/** What a task is about, in words. Undefined while something that it needs is not chosen. */
export function describeTarget(task: Task, nameOf: NameOf): string | undefined {
  const actor = "actor" in task && task.actor ? nameOf("actor", task.actor) : undefined;
  const items = "item" in task && task.item ? `${task.count} × ${nameOf("item", task.item)}` : undefined;
  const place =
    ("map" in task && [task.area, task.map && nameOf("map", task.map)].filter(Boolean).join(" in ")) ||
    undefined;
  switch (task.kind) {
    case "talk":
      return actor && `To ${actor}`;
    case "fetch":
      return items;
    case "kill":
      return `${task.count} × ${task.monster ? nameOf("monster", task.monster) : (actor ?? "any monster")}`;
    case "discover":
      return place;
    case "return":
      return `To ${actor ?? "the quest's giver"}`;
    case "deliver":
      return items && actor && `${items} to ${actor}`;
    case "escort":
      return actor && place && `${actor} to ${place}`;
    case "guard":
      return actor && `${actor} for ${task.seconds} seconds`;
    case "condition":
      return task.condition ? "" : "When an effect advances it";
  }
}

/** What picking this object of a map would set in the task. Undefined if it is of no use to it. */
export function valuesFrom(
  { actors }: Content,
  task: Task,
  map: GameMap,
  object: GameObject,
): object | undefined {
  if (object.role === "item" || object.role === "chest") {
    return "item" in task && object.fields.item ? { item: object.fields.item } : undefined;
  }
  if (object.role === "actor") {
    const { actor } = object.fields;
    const item = actors.get(actor)?.pickup?.item;
    if (item && "item" in task) return { item };
    return actor && "actor" in task ? { actor, ...(task.kind === "kill" && { monster: "" }) } : undefined;
  }
  const isArea = "area" in task && mapParts(map, "area").some(({ id }) => id === object.id);
  return isArea ? { map: map.path, area: object.name } : undefined;
}

export const holdsValues = (task: Task, values: object | undefined): boolean =>
  values !== undefined && Object.entries(values).every(([key, value]) => task[key as keyof Task] === value);

/** The map to open the picker on: where the task's target is, or else the first with something to pick. */
export function likelyMap(content: Content, task: Task): string | undefined {
  const named = "map" in task && task.map ? findMap(content.maps, task.map) : undefined;
  const first = (test: (values: object | undefined) => boolean): string | undefined =>
    [...content.maps.values()].find((map) =>
      map.objects.some((object) => test(valuesFrom(content, task, map, object))),
    )?.path;
  return (
    named ?? first((values) => holdsValues(task, values)) ?? first(Boolean) ?? [...content.maps.keys()][0]
  );
}
