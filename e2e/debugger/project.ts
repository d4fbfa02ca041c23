import { thing } from "../../packages/core/src/world/testing/maps";
import { mapFiles } from "../play/project";

/** Where things stand on the map, as a pixel to click. */
export const MAUD = [88, 20] as const;

export const home = (rows = ["########", "#.@..m.#", "#......#", "#.....c#", "########"]) =>
  mapFiles({
    home: { rows, legend: { m: thing("actor", { actor: "maud" }), c: thing("actor", { actor: "cat" }) } },
  });

const startErrand = [{ kind: "startQuest", quest: "errand" }];

/** Maud gives a quest for two herbs, and sells them to those who know her and have gold. The cat wanders by chance. */
export const project = async () => ({
  ...(await home()),
  "questloom.json": { title: "Herbs", view: { columns: 8, rows: 6, shape: "fixed" } },
  "actors/maud.json": {
    name: "Maud",
    talk: { dialogs: [{ dialog: "maud" }], quest: "errand" },
    shop: "stall",
  },
  "actors/cat.json": { name: "Cat", behaviour: { kind: "wander", radius: 1 }, body: { solid: false } },
  "items/herb.json": { name: "Herb", price: 4 },
  "shops/stall.json": { name: "Stall", stock: [{ item: "herb" }] },
  "variables/friend.json": { value: { kind: "boolean" } },
  "dialogs/maud.json": {
    nodes: [
      {
        kind: "line",
        id: "hello",
        text: "Hello.",
        choices: [
          { id: "help", text: "Can I help?", effects: startErrand, next: "ask" },
          {
            id: "buy",
            text: "Sell me herbs.",
            when: "friend and gold >= 10",
            unavailable: "disable",
            effects: [{ kind: "openShop", shop: "@own" }],
          },
        ],
      },
      { kind: "line", id: "ask", text: "Bring two herbs." },
    ],
  },
  "quests/errand.json": {
    title: "Errand",
    rewards: { gold: 5 },
    tasks: [
      { kind: "fetch", id: "pick", text: "Find herbs", item: "herb", count: 2 },
      { kind: "return", id: "back", text: "Go back", after: ["pick"] },
    ],
  },
});
