import {
  canDiscardItem,
  gameOf,
  levelTable,
  newGame,
  objectKey,
  rules,
  type Content,
  type Place,
  type Scope,
} from "@questloom/core";
import { addAll, indexBy } from "../collections";
import { readExpression } from "./conditions";
import { readDialogs } from "./dialogs";
import { readEffects } from "./effects";
import { CLOCK, Demand, EQUIPMENT, fact, XP, type Fact } from "./facts";
import { Footprint, type Library, type Reading } from "./footprint";
import { readObject } from "./objects";
import { readQuest } from "./quests";
import { Unit, type Thing, type UnitKind } from "./unit";

/** All that can happen in a game, worked out from its content alone. */
export interface Catalogue extends Library {
  readonly units: readonly Unit[];
  /** What runs as a new game begins. */
  readonly opening: Footprint;
  readonly things: ReadonlyMap<string, Thing>;
  readonly readers: ReadonlyMap<Fact, readonly Unit[]>;
  readonly writers: ReadonlyMap<Fact, readonly Unit[]>;
  /** By `objectKey`. */
  readonly unitsAt: ReadonlyMap<string, readonly Unit[]>;
}

function readUnits(library: Library, things: Iterable<Thing>): { units: Unit[]; opening: Footprint } {
  const { content, game, demand } = library;
  const calls = [...content.dialogs].flatMap(([id, { nodes }]) =>
    nodes.flatMap((node) => (node.kind === "call" ? node.dialog || id : [])),
  );
  const called = new Set(calls);
  const units: Unit[] = [];
  const pending: Reading[] = [];
  const begin = (kind: UnitKind, place: Place, scope: Scope, subject?: string, thing?: Thing) => {
    const reading = {
      ...library,
      into: new Unit(kind, place, scope, subject, thing),
      scope,
      place,
      map: thing?.map.path,
    };
    pending.push(reading);
    units.push(reading.into);
    return reading;
  };
  const finish = (): void => pending.splice(0).forEach((reading) => readDialogs(reading, called));

  for (const thing of things) {
    const { key, map, object } = thing;
    const place = { file: map.path, part: String(object.id) };
    readObject(content, thing, (kind, subject) =>
      begin(kind, place, rules.scopeOf(game, key, object), subject, thing),
    );
  }
  for (const [id, { use, equipment }] of content.items) {
    const ofItem = (kind: UnitKind): Reading => {
      const reading = begin(kind, { file: `items/${id}.json` }, { own: { item: id } }, id);
      reading.into.reads.add(fact.item(id));
      return reading;
    };
    if (canDiscardItem(game, id)) ofItem("discard").into.writes.add(fact.item(id));
    if (equipment) ofItem("equip").into.writes.add(EQUIPMENT);
    if (!use) continue;
    const reading = ofItem("useItem");
    if (!use.keep) reading.into.writes.add(fact.item(id));
    readExpression(reading, use.when);
    readEffects(reading, use.effects);
  }
  const settings = { file: "questloom.json" };
  if (content.settings.clock.speed > 0) begin("wait", settings, {}).into.writes.add(CLOCK);
  for (const level of levelTable(content).filter(({ effects }) => effects.length > 0)) {
    const reading = begin("rule", { file: `levels/${level.id}.json` }, {});
    reading.into.reads.add(XP);
    demand.compare(XP, level.xp);
    readEffects(reading, level.effects);
  }
  const opening = { ...library, into: new Footprint(), scope: {}, place: settings };
  pending.push(opening);
  readEffects(opening, [
    ...content.settings.start.effects,
    ...(content.maps.get(game.state.world.map)?.fields.effects ?? []),
  ]);
  addAll(
    opening.into.writes,
    content.settings.hero.items.map(({ item }) => fact.item(item)),
  );
  finish();

  // A quest's effects run for whoever gave it.
  const starters = indexBy(units, ({ starts }) => starts);
  const owners = indexBy(content.actors, ([, { talk }]) => (talk?.quest ? [talk.quest] : []));
  for (const [id, quest] of content.quests) {
    const scopes = (starters.get(id) ?? []).map(({ scope }) => scope);
    const givers = [
      ...scopes.flatMap(({ actor }) => actor ?? []),
      ...(owners.get(id) ?? []).map(([actor]) => actor),
    ];
    const reading = begin("rule", { file: `quests/${id}.json` }, { own: { quest: id } }, id);
    for (const giver of scopes.length > 0 ? scopes : [{} as Scope]) {
      const scope = { ...giver, own: { ...giver.own, quest: id } };
      readQuest({ ...reading, scope }, id, quest, givers);
    }
    // One quest that starts another hands on its giver, whoever that was.
    if (
      scopes.length === 0 &&
      !quest.automatic &&
      quest.tasks.some((task) => task.kind === "return" && !task.actor)
    ) {
      addAll(
        reading.into.reads,
        units.flatMap(({ starts, scope }) => (starts.size > 0 && scope.actor ? fact.talk(scope.actor) : [])),
      );
    }
  }
  finish();
  return { units, opening: opening.into };
}

/** `revise` may change the units before they are indexed. */
export function catalogueOf(content: Content, revise = (units: Unit[]): Unit[] => units): Catalogue {
  const things = [...content.maps.values()].flatMap((map) =>
    map.objects.map((object) => ({ key: objectKey(map.path, object.id), map, object })),
  );
  const actors = indexBy(things, ({ object }) => (object.role === "actor" ? [object.fields.actor] : []));
  const placements = new Map([...actors].map(([actor, places]) => [actor, places.map(({ key }) => key)]));
  const game = gameOf(content, newGame(content, 0));
  const askedVisits = new Set<Fact>();
  // Which visits count is known only once all is read, and may make more conditions count.
  for (let asked = 0; ; asked = askedVisits.size) {
    const library = { content, game, placements, askedVisits, demand: new Demand() };
    const { units: read, opening } = readUnits(library, things);
    if (askedVisits.size > asked) continue;
    const units = revise(read);
    return {
      ...library,
      units,
      opening,
      things: new Map(things.map((thing) => [thing.key, thing])),
      readers: indexBy(units, ({ reads }) => reads),
      writers: indexBy(units, ({ writes }) => writes),
      unitsAt: indexBy(units, ({ thing }) => (thing ? [thing.key] : [])),
    };
  }
}

/** The facts that one condition asks about. */
export function factsIn(library: Library, condition: string, scope: Scope, map?: string): ReadonlySet<Fact> {
  const into = new Footprint();
  readExpression({ ...library, demand: new Demand(), into, scope, map, place: { file: "" } }, condition);
  return into.reads;
}
