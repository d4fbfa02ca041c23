import {
  collectionOf,
  contentKinds,
  effectDefinitions,
  OWN,
  rules,
  walkFields,
  type Effect,
  type Fields,
} from "@questloom/core";
import { addAll } from "../collections";
import { goodsOf, readExpression, readPrerequisites } from "./conditions";
import { CLOCK, ENDING, fact, GOLD, LIFE, LUCK, TELEPORT, UNFORESEEN, XP, type Fact } from "./facts";
import { actorFacts, mapsMeant, objectFacts, type Reading } from "./footprint";
import { readShop } from "./shops";

/** These change only what is shown, or how battles go, which the search leaves to the replay. */
const HARMLESS: readonly string[] = [
  "sendEvent",
  "changeStat",
  "giveStatus",
  "cureStatus",
  "playSound",
  "playMusic",
  "resumeMusic",
  "fireParticles",
  "attachMod",
  "detachMod",
  "giveBooster",
  "shake",
];

/** What winning against these monsters brings. */
export function readSpoils({ content, into }: Reading, monsters: readonly string[]): void {
  for (const id of monsters) {
    const { xp = 0, gold = 0, loot = [] } = content.monsters.get(id) ?? {};
    addAll(into.writes, [fact.kill(id), fact.kill()]);
    for (const { item } of loot) into.give(item);
    if (xp > 0) into.writes.add(XP);
    if (gold > 0) into.writes.add(GOLD);
  }
}

/** What arriving on a map runs, and where the player lands. */
export function readArrival(reading: Reading, path: string, spawn: string): void {
  const map = reading.content.maps.get(path);
  if (!map || reading.into.seen.has(`arrival ${path} ${spawn}`)) return;
  reading.into.seen.add(`arrival ${path} ${spawn}`);
  reading.into.writes.add(fact.arrive(path));
  if (!spawn && rules.playerSpawns(map).length > 1) reading.into.reads.add(fact.entry(path));
  readEffects({ ...reading, scope: {}, map: path, place: { file: path } }, map.fields.effects);
}

/** A cutscene's effects, and where it leaves its cast. */
function readCutscene(reading: Reading, id: string): void {
  const { content, into, scope } = reading;
  const cutscene = content.cutscenes.get(id);
  if (!cutscene || into.seen.has(`cutscene ${id}`)) return;
  into.seen.add(`cutscene ${id}`);
  const { cast, steps, map } = cutscene;
  for (const step of steps) if (step.kind === "effects") readEffects(reading, step.effects);
  for (const { id: role, actor, stays } of cast) {
    if (
      !stays ||
      !steps.some((step) => (step.kind === "place" || step.kind === "move") && step.role === role)
    )
      continue;
    if (actor && actor !== content.settings.player.actor) {
      for (const side of [into.reads, into.writes])
        addAll(side, actorFacts(reading, actor === OWN ? (scope.actor ?? "") : actor));
      continue;
    }
    into.writes.add(TELEPORT);
    const shown = [map, ...steps.flatMap((step) => (step.kind === "map" ? step.map : []))].filter(Boolean);
    for (const path of shown.flatMap((name) => mapsMeant(reading, name))) readArrival(reading, path, "");
  }
}

/**
 * For what the prover has no rule of its own: every expression is read, every effect may run, and so may all
 * that lies in the things it names.
 */
export function readFields(reading: Reading, fields: Fields, holder: object): void {
  const { content, into } = reading;
  walkFields(fields, holder, ({ field, value }) => {
    if (field.type === "expression") readExpression(reading, String(value));
    if (field.type === "effects") readEffects(reading, value as readonly Effect[]);
    if (field.type !== "ref" || !value || into.seen.has(`${field.to} ${value}`)) return;
    const id = String(value);
    into.seen.add(`${field.to} ${id}`);
    if (field.to === "dialog") into.dialogs.add(id);
    else if (field.to === "item" || field.to === "variable" || field.to === "quest")
      into.writes.add(fact[field.to](id));
    else if (field.to !== "actor") {
      const kind = contentKinds.find(({ name }) => name === field.to);
      const thing = kind && collectionOf(content, kind).get(id);
      if (thing) readFields(reading, kind.fields, thing);
    }
  });
}

/** The facts that an effect changes. Undefined for an effect that the prover does not know. */
function changesOf(
  reading: Reading,
  kind: string,
  values: Readonly<Record<string, unknown>>,
): Fact[] | undefined {
  const { content, demand, into, scope } = reading;
  const text = (key: string): string => String(values[key] ?? "");
  const nested = (...keys: string[]): void =>
    keys.forEach((key) => readEffects(reading, values[key] as readonly Effect[]));
  switch (kind) {
    case "if":
      readExpression(reading, text("condition"));
      nested("then", "else");
      return [];
    case "setVariable": {
      const variable = fact.variable(text("variable"));
      const onlyGrows = values.operation === "add" && Number(values.value) >= 0;
      if (values.operation !== "set" && !onlyGrows) demand.compare(variable, Infinity);
      readExpression(reading, text("value"));
      return [variable];
    }
    case "giveItem":
      into.give(text("item"));
      return [];
    case "takeItem":
      demand.spend(fact.item(text("item")), Number(values.count));
      return [fact.item(text("item"))];
    case "takeGold":
      into.takesGold = true;
      demand.spend(GOLD, Number(values.amount));
      return [GOLD];
    case "giveGold":
      return [GOLD];
    case "giveXp":
      return [XP];
    case "heal":
      into.heals = true;
      return [];
    case "hurt":
      return [LIFE];
    case "learnSpell":
      return [fact.spell(text("spell"))];
    case "openShop":
      readShop(reading, text("shop"));
      return [];
    case "startBattle": {
      const listed = values.monsters as readonly string[];
      if (listed.length === 0) into.reads.add(LUCK);
      readSpoils(reading, listed.length > 0 ? listed : (content.zones.get(text("zone"))?.monsters ?? []));
      nested("onWin", "onLose");
      return [];
    }
    case "playCutscene":
      readCutscene(reading, text("cutscene"));
      return [];
    case "startDialog":
      into.dialogs.add(text("dialog"));
      return [];
    case "startQuest":
      into.starts.add(text("quest"));
      readPrerequisites(reading, text("quest"));
      return [fact.quest(text("quest"))];
    case "advanceQuest":
      if (values.task) into.peeks.add(`${text("quest")}/${text("task")}`);
      addAll(into.reads, goodsOf(reading, text("quest")));
      return [fact.quest(text("quest"))];
    case "completeQuest":
    case "failQuest":
      return [fact.quest(text("quest"))];
    case "endGame":
      return [ENDING];
    case "setClock":
      return [CLOCK];
    case "teleport":
      for (const path of mapsMeant(reading, text("map"))) readArrival(reading, path, text("spawn"));
      return [TELEPORT];
    case "changeTiles":
    case "showLayer":
    case "hideLayer":
      return mapsMeant(reading, text("map")).map(fact.layers);
    case "showObject":
    case "hideObject":
      return objectFacts(reading, text("map"), text("object"));
    case "showActor":
    case "hideActor":
    case "follow":
    case "stopFollowing":
      return actorFacts(reading, text("actor"));
    case "pickUp":
      return scope.entity ? [fact.object(scope.entity), fact.item(scope.own?.item ?? "")] : [];
    default:
      return HARMLESS.includes(kind) ? [] : undefined;
  }
}

/** Adds what some effects read and change to the reading's footprint. Dialogs that they open are only listed. */
export function readEffects(reading: Reading, effects: readonly Effect[]): void {
  for (const effect of effects) {
    const fields = effectDefinitions.get(effect.kind)?.fields;
    if (!fields) continue;
    const values = rules.resolveValues(fields, effect, reading.scope);
    const changes = changesOf(reading, effect.kind, values);
    addAll(reading.into.writes, changes ?? [UNFORESEEN]);
    if (!changes) readFields(reading, fields, values);
  }
}
