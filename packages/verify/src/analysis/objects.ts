import { findMap, objectRoles, rules, type Actor, type Content, type Enemy } from "@questloom/core";
import { addAll } from "../collections";
import { readExpression, readOffer } from "./conditions";
import { readArrival, readEffects, readFields, readSpoils } from "./effects";
import { fact, GOLD, XP } from "./facts";
import type { Reading } from "./footprint";
import { readShop } from "./shops";
import type { Thing, Unit, UnitKind } from "./unit";

/** Makes a unit of one object, and gives the reading that fills it. */
type Begin = (kind: UnitKind, subject?: string) => Reading & { readonly into: Unit };

function need(
  reading: Reading & { readonly into: Unit },
  condition: string,
  read: typeof readOffer = readExpression,
): void {
  if (condition.trim()) reading.into.needs.push(condition);
  read(reading, condition);
}

/** What falls when a thing is defeated or broken. */
export function lootOf(content: Content, { object }: Thing): Enemy["loot"] {
  if (object.role === "breakable") return object.fields.loot;
  const behaviour = "actor" in object.fields ? content.actors.get(object.fields.actor)?.behaviour : undefined;
  return behaviour?.kind === "enemy" ? behaviour.loot : [];
}

function readDefeat(reading: Reading, thing: Thing): void {
  const { content, into } = reading;
  const { fields } = thing.object;
  into.writes.add(fact.object(thing.key));
  for (const { item } of lootOf(content, thing)) if (item) into.give(item);
  if ("effects" in fields) readEffects(reading, fields.effects);
  if (!("actor" in fields)) return;
  into.writes.add(fact.defeat(fields.actor));
  const behaviour = content.actors.get(fields.actor)?.behaviour;
  if (behaviour?.kind !== "enemy") return;
  addAll(into.writes, [...(behaviour.gold ? [GOLD] : []), ...(behaviour.xp ? [XP] : [])]);
  readEffects({ ...reading, scope: { entity: thing.key, actor: fields.actor } }, behaviour.onDefeat);
}

function readActor(
  begin: Begin,
  thing: Thing,
  id: string,
  { talk, shop, pickup, behaviour, stats }: Actor,
): void {
  const { key } = thing;
  if (talk || shop || pickup) {
    const reading = begin("use");
    const { into } = reading;
    if (talk || shop) into.writes.add(fact.talk(id));
    for (const { dialog, when } of talk?.dialogs ?? []) {
      into.dialogs.add(dialog);
      readExpression(reading, when);
      const label = `The dialog “${dialog}”`;
      if (when.trim())
        into.guards.push({
          condition: when,
          scope: into.scope,
          place: { file: `actors/${id}.json` },
          label,
          writes: into.writes,
        });
    }
    if (shop) readShop(reading, shop);
    if (pickup) into.writes.add(fact.object(key));
    if (pickup) into.give(pickup.item);
  }
  if (stats && (behaviour?.kind === "chase" || behaviour?.kind === "enemy"))
    readDefeat(begin("defeat"), thing);
  if (behaviour?.kind === "chase" && behaviour.onCatch.length > 0 && behaviour.target !== "actors") {
    const reading = begin("catch");
    readEffects(reading, behaviour.onCatch);
    if (reading.into.writes.has(fact.kill())) readDefeat(reading, thing);
  }
}

/** Whether a portal lies so near another that, once unlocked, it may be taken in place of that one. */
const hidesPortal = ({ map, object }: Thing): boolean =>
  object.role === "portal" &&
  map.objects.some(
    (other) =>
      other !== object &&
      other.role === "portal" &&
      rules.gapBetween(other.shape, object.shape) < 2 * map.tileWidth,
  );

/** Makes the units of one map object. */
export function readObject(content: Content, thing: Thing, start: Begin): void {
  const { key, map, object } = thing;
  const begin: Begin = (kind, subject) => {
    const reading = start(kind, subject);
    reading.into.reads.add(fact.object(key));
    if ("when" in object.fields) need(reading, object.fields.when);
    if ("unlocked" in object.fields)
      need(reading, object.fields.unlocked, hidesPortal(thing) ? readExpression : readOffer);
    return reading;
  };
  const usable = (kind: UnitKind, isSpent: boolean): Unit => {
    const reading = begin(kind);
    if (isSpent) reading.into.writes.add(fact.object(key));
    if ("item" in object.fields) reading.into.give(object.fields.item);
    if ("effects" in object.fields) readEffects(reading, object.fields.effects);
    if ("offEffects" in object.fields) readEffects(reading, object.fields.offEffects);
    return reading.into;
  };
  switch (object.role) {
    case "actor": {
      const actor = content.actors.get(object.fields.actor);
      if (actor) readActor(begin, thing, object.fields.actor, actor);
      for (const [id, { tasks }] of content.quests) {
        if (!tasks.some((task) => task.kind === "guard" && task.actor === object.fields.actor)) continue;
        const { into } = begin("guard", id);
        into.writes.add(fact.quest(id));
      }
      break;
    }
    case "portal": {
      const reading = begin("portal");
      const target = findMap(content.maps, object.fields.map || map.path, map.path);
      if (target) readArrival(reading, target, object.fields.spawn);
      if (rules.playerSpawns(map).length > 1) reading.into.writes.add(fact.entry(map.path));
      readEffects({ ...reading, map: target }, object.fields.effects);
      break;
    }
    case "trigger":
      if (object.fields.on === "interact") usable("use", object.fields.once);
      usable("enter", object.fields.once).writes.add(fact.arrive(map.path, object.name || key));
      break;
    case "area":
      if (object.name) usable("enter", false).writes.add(fact.arrive(map.path, object.name));
      break;
    case "item":
      usable("use", true);
      if (object.fields.on === "touch") usable("enter", true);
      break;
    case "chest":
    case "door":
    case "switch":
    case "sign":
      usable("use", object.role !== "sign");
      break;
    case "zone": {
      const zone = content.zones.get(object.fields.zone);
      if (!zone || zone.chance === 0) break;
      const reading = begin("fight");
      need(reading, zone.when);
      readSpoils(reading, zone.monsters);
      break;
    }
    case "spawner": {
      const reading = begin("defeat");
      readDefeat(reading, thing);
      const { behaviour, talk } = content.actors.get(object.fields.actor) ?? {};
      const effects = behaviour?.kind === "chase" ? behaviour.onCatch : [];
      if (!talk && effects.length === 0) break;
      const other = begin("catch");
      readEffects(other, effects);
      addAll(other.into.dialogs, talk?.dialogs.map(({ dialog }) => dialog) ?? []);
      addAll(other.into.writes, [fact.talk(object.fields.actor)]);
      other.into.reads.add(fact.doubt("meeting an actor whom a spawner sends"));
      break;
    }
    case "breakable": {
      const reading = begin("defeat");
      readDefeat(reading, thing);
      for (const { item } of content.weapons.values()) if (item) reading.into.reads.add(fact.item(item));
      break;
    }
    case "booster":
    case "light":
    case "emitter":
    case "collision":
    case "scenery":
    case "spawn":
    case "path":
      break;
    default: {
      // A role that the prover does not know could do anything that its fields name.
      const { role, fields } = object as Thing["object"];
      const reading = begin("use");
      readFields(reading, objectRoles[role].fields, fields);
      reading.into.reads.add(fact.doubt(`an object of the kind “${objectRoles[role].label}”`));
    }
  }
}
