import fc from "fast-check";
import { expect, it } from "vitest";
import type { Input } from "../game/state";
import { testContent, testGame } from "../testing";
import { countItem } from "./inventory/bag";
import { equipmentSlots } from "./inventory/fields";
import { readSave, writeSave } from "../save";
import { statsOf } from "./stats/fighters";
import { give, rpgContent, rpgSpec } from "./testing/fixture";

const items = Object.keys(rpgContent.items);
const spells = Object.keys(rpgContent.spells);
const content = testContent(
  rpgSpec({ settings: { hero: { spells }, bag: { slots: 7 }, battle: { actionSeconds: 0.03 } } }),
);

const one = fc.constantFrom;
const slot = fc.integer({ min: -1, max: 8 });
const place = fc.oneof(slot, one(...equipmentSlots));
const action = fc.record({
  kind: one("attack", "attack", "spell", "item", "run"),
  spell: one(...spells),
  item: one(...items),
  target: slot,
});
const move = fc.oneof(
  { weight: 4, arbitrary: fc.record({ type: one("moveItem"), from: place, to: place }) },
  { weight: 4, arbitrary: fc.record({ type: one("battleAction"), action }) },
  fc.record({ type: one("equipItem", "equipItem", "useItem", "discardItem"), slot }),
  fc.record({ type: one("unequipItem"), slot: one(...equipmentSlots) }),
  fc.record({ type: one("buy", "sell"), item: one(...items), count: fc.integer({ min: -1, max: 3 }) }),
  fc.record({ type: one("closeShop", "leaveBattle") }),
  one({ kind: "openShop", shop: "store" }, { kind: "startBattle", monsters: ["slime", "slime"] }),
);

it("makes no item or gold from nowhere, and saves whole at every tick", () => {
  fc.assert(
    fc.property(fc.nat(), fc.array(move, { minLength: 60, maxLength: 120 }), (seed, moves) => {
      const play = give(testGame(content, seed), "sword", "shield", "axe", "wand", "helmet", "potion×7");
      play.run({ kind: "giveGold", amount: 200 });
      for (const each of moves) {
        if ("kind" in each) play.run(each);
        else play.send(each as Input);
        const { state } = play;
        const reading = readSave(content, writeSave(content, { profile: "", savedAt: 0, state }));
        expect("save" in reading && reading.save.state).toEqual(state);
        expect(state.party[0].hp).toBeLessThanOrEqual(statsOf(content, state.party[0]).maxHp);
      }
      const total = (type: "itemGained" | "itemLost", item: string) =>
        play.eventsOf(type).reduce((sum, event) => sum + (event.item === item ? event.count : 0), 0);
      for (const item of items)
        expect(countItem(play.state, item)).toBe(total("itemGained", item) - total("itemLost", item));
      expect(play.state.gold).toBe(play.eventsOf("goldChanged").reduce((sum, { amount }) => sum + amount, 0));
    }),
    { numRuns: 25 },
  );
});
