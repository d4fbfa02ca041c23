import type { Content } from "@questloom/core";
import { actor, game, getQuest, give, item, offers, portal, room, set, start, take, talker } from "./games";

/** A game whose quest `main` has one fault, unless it is `mended`, and what the prover must say of it. */
interface Fault {
  name: string;
  make(mended: boolean): Content;
  cause?: RegExp;
  /** The step of no return. */
  trap?: RegExp;
}

const crown = { name: "Crown", quest: true };
const key = { name: "Key", quest: true };
const main = getQuest("crown");
const hall = (legend: Parameters<typeof room>[2], path = "hall.tmx") =>
  room(path, ["#########", "#a.b#..c#", "#@..D...#", "#d.e#..f#", "#########"], legend);
const vault = { D: { role: "door", name: "Vault", unlocked: 'has("key")' }, c: item("crown") } as const;

export const faults: Fault[] = [
  {
    name: "an item behind a wall",
    make: (mended) =>
      game([hall({ D: mended ? [] : { role: "collision" }, c: item("crown") })], {
        items: { crown },
        quests: { main },
      }),
    cause: /Crown \(hall, tile 7, 1\) is behind walls/,
  },
  {
    name: "a gap one pixel too narrow for the player",
    make: (mended) =>
      game([hall({ D: { role: "collision", box: [0, 0, 16, mended ? 8 : 9] }, c: item("crown") })], {
        items: { crown },
        quests: { main },
      }),
    cause: /behind walls/,
  },
  {
    name: "a key behind its own door",
    make: (mended) =>
      game([hall({ ...vault, [mended ? "a" : "f"]: item("key") })], {
        items: { crown, key },
        quests: { main },
      }),
    cause: /behind the door “Vault”.*has\("key"\), is never true.*Key .* is behind the door/,
  },
  {
    name: "a choice whose condition is never true",
    make: (mended) =>
      game(
        [hall({ a: actor("king"), e: { role: "switch", effects: [set(mended ? "trusted" : "other")] } })],
        {
          items: { crown },
          variables: { trusted: false, other: false },
          actors: { king: talker("king") },
          dialogs: { king: offers({ text: "Give it", when: "trusted", effects: [give("crown")] }) },
          quests: { main },
        },
      ),
    cause:
      /The choice “Give it”: its condition, trusted, is never true.*Nothing in the game sets the variable “trusted”/,
  },
  {
    name: "quests that wait for each other",
    make: (mended) =>
      game([hall({ a: item("crown") })], {
        items: { crown },
        quests: {
          main: { ...main, requires: ["first"] },
          first: { ...main, requires: mended ? [] : ["main"] },
        },
      }),
    cause: /in a circle/,
  },
  {
    name: "a quest that nothing starts",
    make: (mended) =>
      game([hall({ a: actor("king"), c: item("crown") })], {
        items: { crown },
        actors: { king: talker("king") },
        dialogs: { king: offers({ effects: mended ? [start("main")] : [] }) },
        quests: { main: { ...main, automatic: false } },
      }),
    cause: /Nothing in the game starts it/,
  },
  {
    name: "too few of an item",
    make: (mended) =>
      game([hall({ a: item("crown"), b: item("crown"), c: mended ? item("crown") : [] })], {
        items: { crown },
        quests: { main: getQuest("crown", 3) },
      }),
    cause: /It takes 3 × Crown, and the player can never have more than 2/,
  },
  {
    name: "a map with no way in",
    make: (mended) =>
      game(
        [
          hall({ c: mended ? portal("cave.tmx") : [] }),
          hall({ c: portal("hall.tmx"), a: item("crown") }, "cave.tmx"),
        ],
        { items: { crown }, quests: { main } },
      ),
    cause: /on a map that the player can never get to.*Nothing in the game leads to cave/,
  },
  {
    name: "a price above all the gold there is",
    make: (mended) =>
      game(
        [
          hall({
            a: actor("smith"),
            c: { role: "chest", effects: [{ kind: "giveGold", amount: mended ? 50 : 49 }] },
          }),
        ],
        {
          items: { crown: { ...crown, price: 50 } },
          actors: { smith: { shop: "forge" } },
          shops: { forge: { stock: [{ item: "crown" }] } },
          quests: { main },
        },
      ),
    cause: /Crown is for sale, but the player can never pay/,
  },
  {
    name: "a night that never comes",
    make: (mended) =>
      game([hall({ c: item("crown", { when: 'timeOfDay == "night"' }) })], {
        items: { crown },
        quests: { main },
        settings: { clock: { startHour: 19.5, speed: mended ? 600 : 0 } },
      }),
    cause: /timeOfDay == "night", is never true/,
  },
  {
    name: "the only key sold",
    make: (mended) =>
      game([hall({ ...vault, a: item("key"), d: actor("smith") })], {
        items: { crown, key: { name: "Key" } },
        actors: { smith: { name: "Smith", shop: "forge" } },
        shops: { forge: { buys: !mended } },
        quests: { main },
        settings: { bag: { canDiscard: false } },
      }),
    trap: /Talk to Smith .*sell Key/,
  },
  {
    name: "the only key thrown away",
    make: (mended) =>
      game([hall({ ...vault, a: item("key") })], {
        items: { crown, key: { ...key, quest: mended } },
        quests: { main },
      }),
    trap: /Throw away Key/,
  },
  {
    name: "the only key spent on the wrong lock",
    make: (mended) =>
      game(
        [
          hall({
            ...vault,
            a: item("key"),
            d: { role: "chest", name: "Decoy", unlocked: 'has("key")', effects: mended ? [] : [take("key")] },
          }),
        ],
        {
          items: { crown, key },
          quests: { main },
        },
      ),
    trap: /Open the chest “Decoy”/,
  },
  {
    name: "a one-way portal taken too soon",
    make: (mended) =>
      game(
        [
          hall({
            a: item("key"),
            f: portal("cave.tmx", { name: "Chute", unlocked: mended ? 'has("key")' : "" }),
          }),
          hall(vault, "cave.tmx"),
        ],
        {
          items: { crown, key },
          quests: { main },
        },
      ),
    trap: /Take the portal “Chute”/,
  },
  {
    name: "an offer that is made only once",
    make: (mended) =>
      game([hall({ a: actor("king") })], {
        items: { crown },
        actors: { king: talker("king") },
        dialogs: { king: { nodes: [{ ...offers({ effects: [give("crown")] }).nodes[0], once: !mended }] } },
        quests: { main },
      }),
    trap: /choose “Bye”/,
  },
  {
    name: "a wall that shuts behind the player",
    make: (mended) =>
      game(
        [
          hall({
            D: { role: "collision", when: "shut" },
            c: {
              role: "switch",
              name: "Lever",
              once: !mended,
              effects: [set("shut")],
              offEffects: [set("shut", false)],
            },
            a: item("crown"),
          }),
        ],
        {
          items: { crown },
          variables: { shut: false },
          quests: { main },
        },
      ),
    trap: /Flip the switch “Lever”/,
  },
  {
    name: "a dialog with no way out",
    make: (mended) =>
      game([hall({ a: actor("bore"), c: item("crown") })], {
        items: { crown },
        actors: { bore: talker("bore") },
        variables: { met: false },
        dialogs: {
          bore: {
            canLeave: mended,
            nodes: [{ kind: "line", id: "again", text: "And another thing.", next: "again" }],
          },
        },
        quests: { main },
      }),
    trap: /The dialog now has no way out/,
  },
];
