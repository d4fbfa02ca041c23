import { expect, it } from "vitest";
import { playerIsHeld } from "../../game/systems";
import { testContent, type ContentSpec } from "../../testing";
import { bagOf, give, refusals, rpgGame, rpgSpec } from "../testing/fixture";
import { shopSystem } from "./system";
import { offersOf, sellPriceOf } from "./trade";

const open = { kind: "openShop", shop: "store" };
const inShop = (changes?: ContentSpec, amount = 100) =>
  rpgGame(changes).run([{ kind: "giveGold", amount }, open]);
const buy = (item: string, count = 1) => ({ type: "buy", item, count }) as const;
const sell = (item: string, count = 1) => ({ type: "sell", item, count }) as const;

it("holds the player, and trades only while it is open", () => {
  const play = inShop().send(buy("potion", 3));
  expect(playerIsHeld(play.state)).toBe(true);
  play.send({ type: "closeShop" }, buy("potion"), sell("potion"));
  expect([playerIsHeld(play.state), play.state.gold, bagOf(play)[0]]).toEqual([false, 70, "potion×3"]);
});

it("opens the speaker's own shop", () => {
  expect(rpgGame().run({ kind: "openShop", shop: "@own" }, { own: { shop: "store" } }).state.shop).toBe(
    "store",
  );
});

it("refuses without the gold, the stock or the room", () => {
  const play = inShop().send(buy("potion", 11), buy("sword", 2), buy("key"));
  give(play, "wand×4").send(buy("potion"));
  expect([refusals(play), play.state.gold]).toEqual([
    ["tooLittleGold", "soldOut", "soldOut", "bagFull"],
    100,
  ]);
});

it.each([0, -1, 0.5, NaN, Infinity])("ignores a count of %s", (count) => {
  const play = give(inShop(), "potion").send(buy("potion", count), sell("potion", count));
  expect([play.state.gold, bagOf(play)[0]]).toEqual([100, "potion"]);
});

it.each([
  [true, 2],
  [false, 1],
])("when restocking is %s, two visits give %i swords", (restocks, swords) => {
  const play = inShop({ shops: { store: { restocks } } }, 500).send(buy("sword"), buy("sword"), {
    type: "closeShop",
  });
  expect(play.run(open).send(buy("sword")).ask('count("sword")')).toBe(swords);
});

it("offers by condition, at a price of its own, and adds up repeated lines", () => {
  const stock = [
    { item: "wand", count: 1, price: 7 },
    { item: "wand", count: 2 },
    { item: "axe", when: "gold > 100" },
  ];
  expect(offersOf(inShop({ shops: { store: { stock } } }).game, "store")).toEqual([
    { item: "wand", price: 7, available: 3 },
  ]);
});

it("buys at half price, but not quest items, worn gear or more than there is", () => {
  const play = give(inShop(), "potion×2", "key", "sword").send({ type: "equipItem", slot: 2 });
  play.send(sell("potion", 3), sell("key"), sell("sword"), sell("potion", 2));
  expect([play.state.gold, refusals(play)]).toEqual([110, ["cannotSell", "cannotSell", "cannotSell"]]);
});

it("buys nothing if the shop does not buy", () => {
  expect(give(inShop({ shops: { store: { buys: false } } }), "potion").send(sell("potion")).state.gold).toBe(
    100,
  );
});

it("takes its prices from the formulas, unless the item has its own", () => {
  const trade = { buyPrice: "price * 2", sellPrice: "floor(0.33 * price) + 2" };
  const { game } = inShop({ settings: { trade }, items: { pebble: { sellPrice: 0 } } });
  expect([
    offersOf(game, "store")[1]?.price,
    sellPriceOf(game, "sword"),
    sellPriceOf(game, "pebble"),
  ]).toEqual([100, 18, 0]);
});

it("closes when an edit removes it", () => {
  expect(inShop().edit({ ...rpgSpec(), shops: {} }).state.shop).toBeNull();
});

it("warns of a shop that does nothing", () => {
  const content = testContent({ shops: { idle: { buys: false }, pawn: {} } });
  expect([...shopSystem.check!(content)]).toMatchObject([{ file: "shops/idle.json" }]);
});
