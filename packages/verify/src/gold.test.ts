import { runReplay } from "@questloom/core";
import { describe, expect, it } from "vitest";
import { verify } from ".";
import { Prover } from "./prover";
import { actor, game, getQuest, give, offers, portal, room, talker } from "./testing/games";
import { plainFindings } from "./testing/plain";
import { randomMarket } from "./testing/random-market";
import { groundOf } from "./verify";

const wares = [..."abcdefgh"];
const hunting = {
  monsters: { rat: { stats: { maxHp: 2, attack: 0 }, gold: 7, loot: [{ item: "a", chance: 50 }] } },
  zones: { wild: { monsters: ["rat"], chance: 100 } },
};
const zone = { role: "zone", zone: "wild", box: [0, 0, 48, 32] } as const;
const pay = (amount: number, ...effects: object[]) => ({
  when: `gold >= ${amount}`,
  effects: [{ kind: "takeGold", amount }, ...effects],
});

/** Rats without end, a shop full of what nobody needs, and a king who may part with the crown. */
const market = (choices: object[], legend = {}, maps = [] as ReturnType<typeof room>[]) =>
  game(
    [
      room("town.tmx", ["z......S", "........", "...@...P", "K......."], {
        z: zone,
        S: actor("trader"),
        K: actor("king"),
        ...legend,
      }),
      ...maps,
    ],
    {
      ...hunting,
      items: {
        crown: { quest: true },
        ...Object.fromEntries(wares.map((id, index) => [id, { price: 3 + index }])),
      },
      shops: { stall: { stock: wares.map((id) => ({ item: id })) } },
      actors: { trader: { shop: "stall" }, king: talker("king") },
      dialogs: { king: offers(...choices) },
      variables: { rude: false },
      quests: { main: getQuest("crown") },
    },
  );
const goalOf = (content, states = 1000) => verify(content, { states }).quests[0];

describe("endless gold and many things to buy", () => {
  it("is proved free of soft-locks, with a walkthrough that earns the gold", () => {
    const content = market([pay(30, give("crown"))]);
    const proof = verify(content, { states: 1000 });
    expect(proof.quests[0]).toMatchObject({ verdict: "finishable", softLock: "none" });
    expect(runReplay(content, proof.replayOf(proof.quests[0])).completedQuests).toEqual(["main"]);
  });

  it("is impossible if no gold would do", () => {
    expect(goalOf(market([{ ...pay(30, give("crown")), when: "gold >= 30 and rude" }])).verdict).toBe(
      "impossible",
    );
  });

  it("still shows a trap that has nothing to do with gold", () => {
    const insult = { text: "Boo", effects: [{ kind: "setVariable", variable: "rude" }] };
    const goal = goalOf(market([{ ...pay(30, give("crown")), when: "gold >= 30 and not rude" }, insult]));
    expect(goal).toMatchObject({ verdict: "finishable", softLock: "found" });
    expect(goal.trap.at(-1).text).toMatch(/Boo/);
  });

  it("is not called safe where the player can be stranded without gold", () => {
    const isle = room("isle.tmx", ["@..K"], { K: actor("king") });
    const goal = goalOf(market([pay(30, give("crown"))], { P: portal("isle.tmx") }, [isle]));
    expect(goal.softLock).not.toBe("none");
  });

  it("is not called safe or impossible where only the poor are helped", () => {
    const goal = goalOf(market([{ when: "gold < 5", effects: [give("crown")] }]));
    expect(goal.verdict).toBe("finishable");
    expect(goal.softLock).not.toBe("none");
  });
});

describe("gold that must be saved up before a way with no return", () => {
  const farShop = (count: number, trade = {}) =>
    game(
      [
        room("field.tmx", ["z....", "...@P"], { z: zone, P: portal("isle.tmx") }),
        room("isle.tmx", ["@..S"], { S: actor("trader") }),
      ],
      {
        ...hunting,
        items: { a: { quest: true }, gem: { price: 10, quest: true } },
        shops: { stall: { stock: [{ item: "gem" }] } },
        actors: { trader: { shop: "stall" } },
        quests: { main: getQuest("gem", count) },
        settings: { trade },
      },
    );

  it("is counted for as many as are needed", () => {
    expect(goalOf(farShop(3)).verdict).toBe("finishable");
  });

  it("is counted at the price that the shop asks", () => {
    expect(goalOf(farShop(1, { buyPrice: "price * 3" })).verdict).toBe("finishable");
  });
});

/** Three markets with three different answers, or as many as `MARKETS` asks for. */
const MARKETS = process.env.MARKETS
  ? Array.from({ length: Number(process.env.MARKETS) }, (_, index) => index + 1)
  : [1, 2, 12];

it("agrees with a plain search on random small markets, wherever it answers without counting gold", () => {
  const [ours, plain]: string[][] = [[], []];
  for (const seed of MARKETS) {
    const content = randomMarket(seed);
    const { goal } =
      new Prover(groundOf(content), [], 0, () => {}).proveWithoutCountingGold("main", 500) ?? {};
    const truth = goal && plainFindings(content, 1500)?.("main");
    if (!truth) continue;
    ours.push(`${seed}: ${goal.verdict}, ${goal.softLock}`);
    plain.push(`${seed}: ${truth}`);
  }
  expect(ours).toEqual(plain);
  expect(new Set(ours.map((line) => line.split(": ")[1])).size).toBe(3);
});
