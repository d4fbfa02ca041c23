import type { Atlas } from "../geometry/atlas";
import { addAll } from "../collections";
import { factsIn, type Catalogue } from "./catalogue";
import { DEADLOCK, ENDING, fact, GOLD, LIFE, splitFact, TELEPORT, UNFORESEEN, type Fact } from "./facts";
import type { Thing, Unit } from "./unit";

/** The facts that can bear on some goals, and the units that can change them. The rest is left out of a search. */
export interface Cone {
  readonly facts: ReadonlySet<Fact>;
  readonly units: ReadonlySet<Unit>;
  /** What it rests on that the prover cannot follow. */
  readonly doubts: readonly string[];
}

/** The facts that decide whether an object is there. */
export function presenceFacts(catalogue: Catalogue, { key, map, object }: Thing): Fact[] {
  const scope = catalogue.unitsAt.get(key)?.[0]?.scope ?? {};
  return [
    fact.object(key),
    ...factsIn(catalogue, "when" in object.fields ? object.fields.when : "", scope, map.path),
  ];
}

/** What decides where the player can go, and whether the game goes on. Every goal depends on it. */
function groundFacts(catalogue: Catalogue, atlas: Atlas): Fact[] {
  const facts = [ENDING, LIFE, DEADLOCK, TELEPORT, UNFORESEEN];
  for (const map of catalogue.content.maps.values()) {
    const { features, gates } = atlas.layoutOf(map);
    const isRebuilt = catalogue.writers.has(fact.layers(map.path));
    if (isRebuilt) facts.push(fact.layers(map.path));
    for (const feature of features) {
      if (feature.kind === "portal") facts.push(...(feature.unit?.reads ?? []));
      else if (feature.kind === "solid" && (isRebuilt || gates.has(feature)))
        facts.push(...presenceFacts(catalogue, feature.thing));
    }
  }
  return facts;
}

/** Prices count only where something that is needed is for sale, and other items only where gold is needed. */
function tradeFacts(
  { content }: Catalogue,
  id: string,
  facts: ReadonlySet<Fact>,
  isThrifty: boolean,
): Fact[] {
  const { stock = [], buys } = content.shops.get(id) ?? {};
  const needed = stock.some(({ item }) => facts.has(fact.item(item))) ? [GOLD, fact.stock(id)] : [];
  if (isThrifty || !facts.has(GOLD)) return needed;
  const sold = buys ? [...content.items].filter(([, { quest }]) => !quest).map(([item]) => item) : [];
  return [...needed, ...[...sold, ...stock.map(({ item }) => item)].map(fact.item)];
}

/** A thrifty cone leaves out the items that matter only for what they cost or fetch. */
export function coneOf(catalogue: Catalogue, atlas: Atlas, wanted: Iterable<Fact>, isThrifty = false): Cone {
  const facts = new Set([...wanted, ...groundFacts(catalogue, atlas)]);
  const units = new Set(catalogue.units.filter(({ kind }) => kind === "portal"));
  for (let size = 0; size < facts.size;) {
    for (const name of facts) {
      for (const unit of catalogue.writers.get(name) ?? [])
        if (!units.has(unit)) addAll(facts, (units.add(unit), unit.reads));
    }
    size = facts.size;
    for (const { shops } of units)
      for (const shop of shops) addAll(facts, tradeFacts(catalogue, shop, facts, isThrifty));
  }
  const doubts = [...facts].map(splitFact).flatMap(([kind, why]) => (kind === "doubt" ? why : []));
  return { facts, units: new Set(catalogue.units.filter((unit) => units.has(unit))), doubts };
}
