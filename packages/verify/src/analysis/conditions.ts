import {
  bareQuery,
  findDialogNode,
  levelTable,
  operandsOf,
  parseExpression,
  queryDefinitions,
  rules,
  type Expression,
  type QueryDefinition,
} from "@questloom/core";
import { addAll } from "../collections";
import { CLOCK, EQUIPMENT, fact, GOLD, LUCK, WHERE, XP, type Fact } from "./facts";
import { actorFacts, objectFacts, type Reading } from "./footprint";

const COMPARISONS: readonly string[] = ["==", "!=", "<", "<=", ">", ">="];
const DICE = /^(random|dice)/;
const HOURS = Array.from({ length: 24 }, (_, hour) => hour);

type Values = Readonly<Record<string, unknown>>;

/** What asking whether a quest can start reads. */
export function readPrerequisites(reading: Reading, id: string): void {
  const quest = reading.content.quests.get(id);
  if (!quest || reading.into.seen.has(`prerequisites ${id}`)) return;
  reading.into.seen.add(`prerequisites ${id}`);
  addAll(reading.into.reads, quest.requires.map(fact.quest));
  readExpression(reading, quest.when);
}

/** The items that a quest may ask the player to hand over. */
export const goodsOf = ({ content }: Reading, id: string): Fact[] =>
  content.quests
    .get(id)
    ?.tasks.flatMap((task) =>
      task.kind === "fetch" || task.kind === "deliver" ? fact.item(task.item) : [],
    ) ?? [];

/** `threshold` is the number that the answer is compared with: Infinity if it is put to any other use. */
function queryFacts(reading: Reading, query: QueryDefinition, values: Values, threshold: number): Fact[] {
  const { content, demand } = reading;
  const text = (key: string): string => String(values[key] ?? "");
  const counted = (name: Fact, limit = threshold): Fact[] => (demand.compare(name, limit), [name]);
  const { name } = query;
  if (values.item) reading.into.peeks.add(fact.item(text("item")));
  if (values.task) reading.into.peeks.add(`${text("quest")}/${text("task")}`);
  if (query.category === "Arithmetic")
    return DICE.test(name) ? [LUCK, fact.doubt(`a roll of ${name}()`)] : [];
  if (/^(quest(Active|Done|Failed|State)|task(Active|Done|Failed))$/.test(name))
    return [fact.quest(text("quest"))];
  switch (name) {
    case "has":
      return counted(fact.item(text("item")), Number(values.count));
    case "count":
      return counted(fact.item(text("item")));
    case "equipped":
      return [fact.item(text("item")), EQUIPMENT];
    case "hasRoom":
      // The bag is taken to have room.
      return [];
    case "gold":
      reading.into.mindsWealth = true;
      return counted(GOLD);
    case "xp":
      return counted(XP);
    case "level":
      return counted(XP, (levelTable(content)[Math.floor(threshold)] ?? levelTable(content).at(-1))?.xp ?? 0);
    case "knows":
      for (const level of levelTable(content))
        if (level.spells.includes(text("spell"))) counted(XP, level.xp);
      return [fact.spell(text("spell")), XP];
    case "questAvailable":
      readPrerequisites(reading, text("quest"));
      return [fact.quest(text("quest"))];
    case "questReady":
      return [fact.quest(text("quest")), ...goodsOf(reading, text("quest"))];
    case "visited":
    case "visits": {
      const visit = fact.visit(
        text("dialog"),
        findDialogNode(content.dialogs.get(text("dialog")), text("node"))?.id ?? "",
      );
      reading.askedVisits.add(visit);
      return counted(visit, name === "visited" ? 0 : threshold);
    }
    case "onMap":
      return [WHERE];
    case "inArea":
      return [WHERE, fact.arrive("", text("area"))];
    case "isUsed":
      return objectFacts(reading, text("map"), text("object"));
    case "isFollowing":
    case "isDefeated":
      return actorFacts(reading, text("actor"));
    case "timeOfDay":
      addAll(
        demand.hours,
        content.settings.clock.phases.map(({ from }) => from % 24),
      );
      return [CLOCK];
    case "hour":
      addAll(
        demand.hours,
        Number.isFinite(threshold) ? [0, Math.floor(threshold) % 24, Math.floor(threshold + 1) % 24] : HOURS,
      );
      return [CLOCK];
    case "dayNumber":
      demand.hours.add(0);
      return counted(CLOCK);
    default:
      return [fact.doubt(`the condition “${query.label}”`)];
  }
}

function readQuery(
  reading: Reading,
  query: QueryDefinition,
  args: readonly Expression[],
  threshold: number,
): void {
  for (const argument of args) readNode(reading, argument, Infinity);
  if (query.category !== "Arithmetic" && args.some(({ type }) => type !== "literal")) {
    reading.into.reads.add(fact.doubt(`a worked-out argument of ${query.name}()`));
  }
  const given = Object.keys(query.fields).map((key, index) => {
    const argument = args[index];
    return [key, argument?.type === "literal" ? argument.value : undefined];
  });
  const values = rules.resolveValues(query.fields, Object.fromEntries(given), reading.scope);
  addAll(reading.into.reads, queryFacts(reading, query, values, threshold));
}

function readVariable(reading: Reading, id: string, threshold: number): void {
  const value = reading.content.variables.get(id)?.value;
  if (value?.kind !== "formula") {
    reading.into.reads.add(fact.variable(id));
    reading.demand.compare(fact.variable(id), threshold);
  } else if (!reading.into.seen.has(`formula ${id}`)) {
    reading.into.seen.add(`formula ${id}`);
    readExpression(reading, value.formula);
  }
}

const numberIn = (node: Expression): number =>
  node.type === "literal" && typeof node.value === "number" ? node.value : Infinity;

function readNode(reading: Reading, node: Expression, threshold: number): void {
  if (node.type === "binary" && COMPARISONS.includes(node.operator)) {
    readNode(reading, node.left, numberIn(node.right));
    readNode(reading, node.right, numberIn(node.left));
  } else if (node.type === "call") {
    const query = queryDefinitions.get(node.name);
    if (query) readQuery(reading, query, node.args, threshold);
  } else if (node.type === "name" || node.type === "variable") {
    const query = node.type === "name" && bareQuery(node.name);
    if (query) readQuery(reading, query, [], threshold);
    else readVariable(reading, node.name, threshold);
  } else for (const operand of operandsOf(node)) readNode(reading, operand, Infinity);
}

function treeOf(source: string): Expression | undefined {
  return source.trim() ? parseExpression(source).expression : undefined;
}

/** Adds what an expression asks about to the reading's footprint. */
export function readExpression(reading: Reading, source = ""): void {
  const tree = treeOf(source);
  if (tree) readNode(reading, tree, Infinity);
}

const asksForGold = ({ operator, left, right }: Expression & { type: "binary" }): boolean =>
  (operator === ">=" || operator === ">") &&
  left.type === "name" &&
  left.name === "gold" &&
  Number.isFinite(numberIn(right));

function readOfferNode(reading: Reading, node: Expression): void {
  if (node.type === "binary" && (node.operator === "and" || node.operator === "or")) {
    for (const side of operandsOf(node)) readOfferNode(reading, side);
  } else if (node.type === "binary" && asksForGold(node)) {
    reading.into.reads.add(GOLD);
    reading.demand.compare(GOLD, numberIn(node.right));
  } else readNode(reading, node, Infinity);
}

/** As `readExpression`, for the condition of something that the player is free to pass by. */
export function readOffer(reading: Reading, source: string): void {
  const tree = treeOf(source);
  if (tree) readOfferNode(reading, tree);
}
