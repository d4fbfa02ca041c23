import { addAll } from "../collections";
import { readExpression } from "./conditions";
import { fact, GOLD } from "./facts";
import { Footprint, type Reading } from "./footprint";

/** Reads a price formula, and tells whether it depends on the item's price alone. */
function readFormula(reading: Reading, formula: string): boolean {
  const alone = new Footprint();
  readExpression({ ...reading, into: alone }, formula);
  alone.reads.delete(fact.variable("price"));
  addAll(reading.into.reads, alone.reads);
  reading.into.mindsWealth ||= alone.mindsWealth;
  return alone.reads.size === 0;
}

/** The most that the settings' formula may ask for an item. */
function mostAskedFor(reading: Reading, item: string): number {
  const { content, game } = reading;
  const formula = content.settings.trade.buyPrice;
  if (!readFormula(reading, formula)) return Infinity;
  return Math.ceil(Number(game.evaluate(formula, {}, { price: content.items.get(item)?.price ?? 0 }) ?? 0));
}

export function readShop(reading: Reading, id: string): void {
  const { content, demand, into } = reading;
  const shop = content.shops.get(id);
  if (!shop) return;
  into.shops.add(id);
  into.writes.add(GOLD);
  into.takesGold = true;
  for (const { item, count, price, when } of shop.stock) {
    into.give(item);
    demand.sell(fact.item(item), price ?? mostAskedFor(reading, item));
    if (count > 0 && !shop.restocks) into.writes.add(fact.stock(id));
    readExpression(reading, when);
  }
  if (!shop.buys) return;
  readFormula(reading, content.settings.trade.sellPrice);
  for (const [item, { quest }] of content.items) if (!quest) into.writes.add(fact.item(item));
}
