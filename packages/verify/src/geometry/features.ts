import {
  feetOf,
  objectKey,
  rules,
  type Box,
  type Content,
  type GameLayer,
  type GameMap,
  type WorldShape,
} from "@questloom/core";
import type { Catalogue } from "../analysis/catalogue";
import { fact } from "../analysis/facts";
import type { Thing, Unit } from "../analysis/unit";

/** Something on a map that walking may depend on, other than its lasting walls. */
export interface Feature {
  readonly thing: Thing;
  /** A wall that comes and goes, a portal, or what is set off by walking in. */
  readonly kind: "solid" | "portal" | "sensor";
  readonly shapes: readonly WorldShape[];
  /** What walking into it does. */
  readonly unit?: Unit;
}

/** A thing that the player has to get near. */
export interface Target {
  readonly thing: Thing;
  /** Where it is, or passes on its rounds. */
  readonly boxes: readonly Box[];
  /** Where a wandering actor may stray. */
  readonly roam?: Box;
}

export interface Features {
  readonly walls: readonly WorldShape[];
  readonly features: readonly Feature[];
  readonly targets: readonly Target[];
}

function actorTarget({ content }: Catalogue, thing: Thing, actor: string, pathName: string): Target {
  const { map, object } = thing;
  const size = rules.bodySizeOf(content, map, actor);
  const home = rules.boxAt(feetOf(object.shape), size);
  const behaviour = content.actors.get(actor)?.behaviour;
  const path =
    behaviour?.kind === "patrol" &&
    map.objects.find(({ role, name }) => role === "path" && name === pathName);
  if (path)
    return {
      thing,
      boxes: [home, ...rules.outlineOf(path.shape).map((corner) => rules.boxAt(corner, size))],
      roam: path.shape,
    };
  const tiles =
    behaviour && ("radius" in behaviour ? behaviour.radius || 4 : "sight" in behaviour && behaviour.sight);
  return { thing, boxes: [home], ...(tiles && { roam: rules.grow(home, tiles * map.tileWidth) }) };
}

/** Whether a thing is an actor who stands still, and whom nobody walks through. */
export function standsSolid(content: Content, { object }: Thing): boolean {
  const actor = object.role === "actor" ? content.actors.get(object.fields.actor) : undefined;
  return actor !== undefined && actor.body?.solid !== false && (actor.behaviour?.kind ?? "stand") === "stand";
}

/** Sorts a map's objects by what they mean to someone who walks there. */
export function featuresOf(catalogue: Catalogue, map: GameMap, layers: readonly GameLayer[]): Features {
  const { content, things, writers, readers, unitsAt } = catalogue;
  const solidIds = rules.solidObjectIds(map);
  const [walls, features, targets]: [WorldShape[], Feature[], Target[]] = [[], [], []];
  const passing = new Set<number>();
  for (const { id } of map.objects) {
    const thing = things.get(objectKey(map.path, id)) as Thing;
    const { object, key } = thing;
    const units = unitsAt.get(key) ?? [];
    const isTakenAway = (writers.get(fact.object(key)) ?? []).some(
      (unit) => unit.thing !== thing || object.role === "actor" || object.role === "breakable",
    );
    const comesAndGoes =
      object.role === "door" ||
      isTakenAway ||
      ("when" in object.fields && (object.fields.when.trim() || object.fields.hidden));
    const touch = rules.touchShapeOf(map, object);
    const target =
      object.role === "actor"
        ? actorTarget(catalogue, thing, object.fields.actor, object.fields.path)
        : { thing, boxes: [touch] };
    if (units.some(({ kind }) => kind !== "portal" && kind !== "enter")) targets.push(target);

    if (object.role === "actor") {
      const stands = standsSolid(content, thing);
      if (stands && comesAndGoes) features.push({ thing, kind: "solid", shapes: target.boxes });
      else if (stands) walls.push(...target.boxes);
    } else if (solidIds.has(id) && comesAndGoes) {
      passing.add(id);
      const alone = rules.buildWalls(map, [], new Set([...solidIds].filter((other) => other !== id)));
      features.push({
        thing,
        kind: "solid",
        shapes: alone.shapes.filter(rules.grow(object.shape, map.tileWidth), () => true),
      });
    }
    for (const unit of units) {
      const matters = [...unit.writes].some((name) => !name.startsWith("area:") || readers.has(name));
      if (unit.kind === "portal") features.push({ thing, kind: "portal", shapes: [touch], unit });
      else if (unit.kind === "enter" && matters)
        features.push({ thing, kind: "sensor", shapes: [touch], unit });
    }
  }
  const lasting = rules.buildWalls(map, layers, passing).shapes.filter(map.bounds, () => true);
  return { walls: [...walls, ...lasting], features, targets };
}
