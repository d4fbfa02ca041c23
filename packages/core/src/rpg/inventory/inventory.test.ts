import { describe, expect, it } from "vitest";
import { testContent, type TestGame } from "../../testing";
import type { ItemPlace } from "../state";
import { bagOf, fight, give, refusals, rpgContent, rpgGame, rpgSpec } from "../testing/fixture";
import { inventorySystem } from "./system";

const move = (play: TestGame, from: ItemPlace, to: ItemPlace) => play.send({ type: "moveItem", from, to });
const hands = ({ state }: TestGame) => [state.party[0].equipment.mainHand, state.party[0].equipment.offHand];

describe("the bag", () => {
  it("fills stacks before slots, up to each item's limit", () => {
    expect(bagOf(give(rpgGame(), "potion×3", "pebble×5000", "potion×4"))).toEqual([
      "potion×5",
      "pebble×5000",
      "potion×2",
      "",
    ]);
  });

  it("keeps a gift to a full bag in an extra slot, which goes when it is emptied", () => {
    const play = give(rpgGame(), "sword×3", "potion");
    expect([
      play.ask('hasRoom("key")'),
      play.ask('hasRoom("potion", 4)'),
      play.ask('hasRoom("potion", 5)'),
    ]).toEqual([false, true, false]);
    expect(bagOf(give(play, "key"))).toHaveLength(5);
    expect(bagOf(play.run({ kind: "takeItem", item: "key" }))).toHaveLength(4);
  });

  it("bounds the slots that an absurd gift takes, and loses none of it", () => {
    const play = give(rpgGame(), "sword×1000000");
    expect(play.state.bag.length).toBeLessThan(600);
    expect(play.ask('count("sword")')).toBe(1_000_000);
  });

  it("warns of an item that does not exist", () => {
    const play = give(rpgGame(), "constructor");
    expect(bagOf(play)).toEqual(["", "", "", ""]);
    expect(play.warnings).toContain('There is no item "constructor" to give.');
  });

  it("moves, swaps and stacks", () => {
    const play = give(rpgGame(), "potion×7", "key");
    expect(bagOf(move(play, 2, 3))).toEqual(["potion×5", "potion×2", "", "key"]);
    expect(bagOf(move(play, 3, 0))).toEqual(["key", "potion×2", "", "potion×5"]);
    expect(bagOf(move(play, 3, 1))).toEqual(["key", "potion×5", "", "potion×2"]);
  });

  it.each([-1, 4, 0.5, "length", "__proto__"])("ignores a move to or from %s", (place) => {
    const play = give(rpgGame(), "sword");
    move(move(play, 0, place as ItemPlace), place as ItemPlace, 0);
    expect(bagOf(play)).toEqual(["sword", "", "", ""]);
  });

  it("takes from the bag first, then from the equipment", () => {
    const play = move(give(rpgGame(), "sword×2"), 0, "mainHand");
    expect(play.ask('has("sword", 2)')).toBe(true);
    expect(play.run({ kind: "takeItem", item: "sword" }).ask('equipped("sword")')).toBe(true);
    expect(play.run({ kind: "takeItem", item: "sword", count: 9 }).ask('count("sword")')).toBe(0);
    expect(play.eventsOf("itemLost").map(({ count }) => count)).toEqual([1, 1]);
  });

  it("throws away a stack, but never a quest item", () => {
    const play = give(rpgGame(), "potion×2", "key").send(
      { type: "discardItem", slot: 0 },
      { type: "discardItem", slot: 1 },
    );
    expect(bagOf(play)).toEqual(["", "key", "", ""]);
    expect(refusals(play)).toEqual(["cannotDiscard"]);
  });

  it("starts with the settings' items, and the health that worn ones give", () => {
    const items = [
      { item: "helmet", equipped: true },
      { item: "potion", count: 2 },
    ];
    const play = rpgGame({ settings: { hero: { items } } });
    expect(bagOf(play)).toEqual(["potion×2", "", "", ""]);
    expect(play.ask("hp")).toBe(40);
  });
});

describe("equipment", () => {
  it("adds the bonuses of both hands, and swaps them", () => {
    const play = give(rpgGame(), "shield", "sword").send(
      { type: "equipItem", slot: 0 },
      { type: "equipItem", slot: 1 },
    );
    expect(hands(play)).toEqual(["sword", "shield"]);
    expect([play.ask('stat("attack")'), play.ask('stat("defence")')]).toEqual([10, 3]);
    expect(hands(move(play, "mainHand", "offHand"))).toEqual(["shield", "sword"]);
  });

  it("refuses what does not fit the slot", () => {
    const play = move(move(give(rpgGame(), "sword", "potion"), 0, "head"), 1, "mainHand");
    expect(refusals(play)).toEqual(["cannotEquip", "cannotEquip"]);
    expect(bagOf(play)).toEqual(["sword", "potion", "", ""]);
  });

  it("exchanges with what is worn, in either direction", () => {
    const play = move(move(give(rpgGame(), "sword", "wand"), 0, "mainHand"), 1, "mainHand");
    expect([hands(play)[0], bagOf(play)[1]]).toEqual(["wand", "sword"]);
    move(play, "mainHand", 1);
    expect([hands(play)[0], bagOf(play)[1]]).toEqual(["sword", "wand"]);
  });

  it("frees both hands for a two-handed weapon, and the reverse", () => {
    const play = give(rpgGame(), "sword", "shield", "axe");
    move(move(move(play, 0, "mainHand"), 1, "offHand"), 2, "offHand");
    expect([hands(play), bagOf(play)]).toEqual([
      ["axe", ""],
      ["shield", "", "sword", ""],
    ]);
    expect(hands(move(play, 0, "offHand"))).toEqual(["", "shield"]);
  });

  it("changes nothing when what comes off has no room", () => {
    const play = move(move(give(rpgGame(), "sword", "shield"), 0, "mainHand"), 1, "offHand");
    const { bag } = give(play, "axe", "wand×3").state;
    play.send({ type: "equipItem", slot: 0 }, { type: "unequipItem", slot: "mainHand" });
    expect([hands(play), play.state.bag, refusals(play)]).toEqual([
      ["sword", "shield"],
      bag,
      ["bagFull", "bagFull"],
    ]);
  });

  it("lowers HP to the maximum that is left", () => {
    const play = move(give(rpgGame(), "helmet"), 0, "head").run({ kind: "heal" });
    expect(play.ask("hp")).toBe(40);
    expect(move(play, "head", 3).ask("hp")).toBe(30);
    expect(bagOf(play)[3]).toBe("helmet");
  });

  it.each([
    [true, ""],
    [false, "sword"],
  ])("in battle, when items take the turn is %s", (itemsTakeTurn, held) => {
    const play = fight(give(rpgGame({ settings: { battle: { itemsTakeTurn } } }), "sword"), "slime");
    expect(hands(move(play, 0, "mainHand"))[0]).toBe(held);
  });
});

describe("using items", () => {
  it("runs the effects and uses one up", () => {
    const play = give(rpgGame(), "potion×2")
      .run({ kind: "hurt", amount: 20 })
      .send({ type: "useItem", slot: 0 });
    expect([play.ask("hp"), bagOf(play)[0]]).toEqual([25, "potion"]);
  });

  it("obeys the condition, and keeps what is not used up", () => {
    const use = { when: "gold < 1", keep: true, effects: [{ kind: "giveGold", amount: 1 }] };
    const play = give(rpgGame({ items: { purse: { use } } }), "purse");
    play.send({ type: "useItem", slot: 0 }, { type: "useItem", slot: 0 });
    expect([play.state.gold, bagOf(play)[0], refusals(play)]).toEqual([1, "purse", ["cannotUse"]]);
  });

  it("saves a bomb for battle", () => {
    expect(bagOf(give(rpgGame(), "bomb").send({ type: "useItem", slot: 0 }))[0]).toBe("bomb");
  });

  it("warns of an item whose use does nothing", () => {
    const problems = [...inventorySystem.check!(testContent(rpgSpec({ items: { dud: { use: {} } } })))];
    expect(problems).toMatchObject([{ code: "item-does-nothing", file: "items/dud.json" }]);
  });
});

describe("after an edit", () => {
  it("follows a rename, and drops what is gone with a warning", () => {
    const play = move(give(rpgGame(), "sword×2", "key"), 0, "mainHand");
    play.edit({ ...rpgSpec(), items: { blade: { ...rpgContent.items.sword, formerIds: ["sword"] } } });
    expect([hands(play)[0], bagOf(play)]).toEqual(["blade", ["", "blade", "", ""]]);
    expect(play.warnings).toContain('The item "key" no longer exists, so the hero has lost it.');
  });

  it("takes off what no longer fits, and splits stacks that are now too large", () => {
    const play = move(give(rpgGame(), "sword", "potion×4"), 0, "mainHand");
    play.edit(
      rpgSpec({
        items: { sword: { equipment: { slot: "feet" } }, potion: { stack: 3 } },
        settings: { bag: { slots: 2 } },
      }),
    );
    expect([hands(play), bagOf(play)]).toEqual([
      ["", ""],
      ["potion", "potion×3", "sword"],
    ]);
  });
});
