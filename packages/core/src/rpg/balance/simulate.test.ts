import { expect, it } from "vitest";
import { testContent, type TestGame } from "../../testing";
import { fight, give, rpgGame, rpgSpec } from "../testing/fixture";
import { sensibleBattleAction } from "./policy";
import { simulateBattles } from "./simulate";

const choice = ({ content, state }: TestGame) => sensibleBattleAction(content, state);

it("counts what the rules give", () => {
  const content = testContent(rpgSpec());
  expect(simulateBattles(content, { level: 1, zone: "marsh", battles: 5 })).toEqual({
    battles: 5,
    won: 5,
    lost: 0,
    stalemates: 0,
    winRate: 1,
    meanTurns: 2,
    meanHpLeft: 26,
  });
  expect(simulateBattles(content, { level: 1, monsters: ["ogre"], battles: 5 }).lost).toBe(5);
  expect(simulateBattles(content, { level: 1, zone: "nowhere", battles: 5 })).toMatchObject({
    battles: 0,
    winRate: 0,
  });
});

it("is repeatable, and wins more with levels and gear", () => {
  const content = testContent({
    items: { sword: { equipment: { bonus: { attack: 3 } } } },
    levels: { 1: {}, 2: { xp: 10, stats: { maxHp: 45 } } },
    monsters: { wolf: { stats: { maxHp: 22, attack: 10 } } },
  });
  const rate = (more: object) =>
    simulateBattles(content, { level: 1, monsters: ["wolf"], battles: 200, ...more }).winRate;
  expect(rate({})).toBe(rate({}));
  expect(rate({})).toBeLessThan(rate({ level: 2 }));
  expect(rate({})).toBeLessThan(rate({ items: [{ item: "sword", count: 1, equipped: true }] }));
});

it("gives up a battle that nobody can win", () => {
  const content = testContent(rpgSpec({ settings: { battle: { heroDamage: "0", monsterDamage: "0" } } }));
  expect(simulateBattles(content, { level: 1, zone: "marsh", battles: 2 }).stalemates).toBe(2);
});

it("lets a new hero beat a new monster with the default numbers", () => {
  const content = testContent({ monsters: { rat: {} } });
  const { winRate, meanTurns } = simulateBattles(content, { level: 1, monsters: ["rat"], battles: 100 });
  expect([winRate, Math.round(meanTurns)]).toEqual([1, 3]);
});

it("aims at the weakest, casts what does most, and heals when low", () => {
  const play = fight(give(rpgGame(), "potion"), "ogre", "slime");
  expect(choice(play)).toEqual({ kind: "attack", target: 1 });
  expect(choice(play.run(["fire", "quake"].map((spell) => ({ kind: "learnSpell", spell }))))).toMatchObject({
    spell: "quake",
  });
  expect(choice(play.run({ kind: "hurt", amount: 25 }))).toMatchObject({ item: "potion" });
});
