import type { Game, Step } from "../../game/step";
import { amountOf, calculate } from "../formula";
import { countInBag, giveItem, hasRoomFor, takeItem } from "../inventory/bag";
import { refuse } from "../refuse";
import { giveGold } from "../stats/progress";

/** One line of a shop's counter. `available` is Infinity for what never runs out. */
export interface ShopOffer {
  readonly item: string;
  readonly price: number;
  readonly available: number;
}

const priceBy = (game: Game, formula: "buyPrice" | "sellPrice", item: string): number =>
  amountOf(
    calculate(game, game.content.settings.trade[formula], {
      price: game.content.items.get(item)?.price ?? 0,
    }),
  );

/** What a shop pays for one. */
export const sellPriceOf = (game: Game, item: string): number =>
  game.content.items.get(item)?.sellPrice ?? priceBy(game, "sellPrice", item);

/** What the shop sells now. An item listed more than once has the first price and the sum of the counts. */
export function offersOf(game: Game, shop: string): ShopOffer[] {
  const offers = new Map<string, ShopOffer>();
  for (const { item, count, price, when } of game.content.shops.get(shop)?.stock ?? []) {
    if (!game.content.items.has(item) || !game.test(when)) continue;
    const first = offers.get(item) ?? { item, price: price ?? priceBy(game, "buyPrice", item), available: 0 };
    offers.set(item, { ...first, available: first.available + (count || Infinity) });
  }
  return [...offers.values()].map((offer) => {
    const bought = game.state.purchases.find((each) => each.shop === shop && each.item === offer.item);
    return { ...offer, available: Math.max(0, offer.available - (bought?.count ?? 0)) };
  });
}

/** What the shop would buy out of the bag. */
export function wantedBy(game: Game, shop: string): ShopOffer[] {
  if (!game.content.shops.get(shop)?.buys) return [];
  const carried = new Set(game.state.bag.flatMap((stack) => (stack ? [stack.item] : [])));
  return [...carried]
    .filter((item) => !game.content.items.get(item)?.quest)
    .map((item) => ({ item, price: sellPriceOf(game, item), available: countInBag(game.state, item) }));
}

export function openShop(step: Step, shop: string): void {
  const found = step.content.shops.get(shop);
  if (!found) return step.emit({ type: "warning", message: `There is no shop "${shop}" to open.` });
  const { purchases } = step.state;
  step.set({ shop, purchases: found.restocks ? purchases.filter((each) => each.shop !== shop) : purchases });
  step.emit({ type: "shopOpened", shop });
}

export function closeShop(step: Step): void {
  const { shop } = step.state;
  if (shop === null) return;
  step.set({ shop: null });
  step.emit({ type: "shopClosed", shop });
}

export function buy(step: Step, shop: string, item: string, count: number): void {
  const offer = offersOf(step, shop).find((each) => each.item === item);
  if (!offer || offer.available < count) return refuse(step, "soldOut");
  const gold = offer.price * count;
  if (gold > step.state.gold) return refuse(step, "tooLittleGold");
  if (!hasRoomFor(step, item, count)) return refuse(step, "bagFull");

  if (offer.available !== Infinity) {
    const { purchases } = step.state;
    const before = purchases.find((each) => each.shop === shop && each.item === item);
    const others = purchases.filter((each) => each !== before);
    step.set({ purchases: [...others, { shop, item, count: count + (before?.count ?? 0) }] });
  }
  step.emit({ type: "bought", item, count, gold });
  giveGold(step, -gold);
  giveItem(step, item, count);
}

export function sell(step: Step, shop: string, item: string, count: number): void {
  const offer = wantedBy(step, shop).find((each) => each.item === item);
  if (!offer || offer.available < count) return refuse(step, "cannotSell");
  const gold = offer.price * count;
  step.emit({ type: "sold", item, count, gold });
  takeItem(step, item, count);
  giveGold(step, gold);
}
