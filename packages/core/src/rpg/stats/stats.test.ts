import { describe, expect, it } from "vitest";
import { testContent, testGame } from "../../testing";
import { rpgGame, rpgSpec } from "../testing/fixture";
import { statsSystem } from "./system";

const levels = {
  third: { xp: 30, stats: { maxHp: 60, maxMp: 30 }, effects: [{ kind: "giveGold", amount: 100 }] },
  first: { xp: 0, stats: { maxHp: 20, maxMp: 5 } },
  second: {
    xp: 10,
    stats: { maxHp: 40, maxMp: 20 },
    spells: ["fire"],
    effects: [{ kind: "giveGold", amount: 1 }],
  },
};
const xp = (amount: number) => ({ kind: "giveXp", amount });

describe("levels", () => {
  it("plays with no content at all, at level 1 whatever the XP", () => {
    const play = testGame().run(xp(999)).wait(5);
    expect([play.ask("level"), play.ask("xp"), play.ask("hp")]).toEqual([1, 999, 30]);
    expect(play.eventsOf("levelReached")).toEqual([]);
  });

  it("orders levels by XP, and reaches one at exactly its XP", () => {
    const play = rpgGame({ levels });
    expect(play.ask("hp")).toBe(20);
    expect(play.run(xp(9)).ask("level")).toBe(1);
    expect(play.run(xp(1)).ask("level")).toBe(2);
    expect([play.ask("hp"), play.ask("mp"), play.ask('knows("fire")')]).toEqual([40, 20, true]);
    expect(play.eventsOf("spellLearned")).toEqual([{ type: "spellLearned", spell: "fire" }]);
  });

  it("runs the effects of every level passed, once, and stops at the last", () => {
    const play = rpgGame({ levels }).run([xp(500), xp(500)]);
    expect([play.ask("level"), play.ask("gold")]).toEqual([3, 101]);
    expect(play.eventsOf("levelReached")).toEqual([{ type: "levelReached", level: 3 }]);
  });

  it("refills only if the settings say so", () => {
    const play = rpgGame({ levels, settings: { hero: { refillOnLevelUp: false } } }).run(xp(10));
    expect([play.ask("hp"), play.ask('stat("maxHp")')]).toEqual([20, 40]);
  });

  it("follows an edited table, within the new maxima", () => {
    const play = rpgGame({ levels }).run(xp(10));
    play.edit(rpgSpec({ levels: { ...levels, second: { ...levels.second, xp: 20 } } }));
    expect([play.ask("level"), play.ask("hp")]).toEqual([1, 20]);
  });

  it("warns of a table with no start, and of a level that is skipped", () => {
    const content = testContent({ levels: { a: { xp: 5 }, b: { xp: 9 }, c: { xp: 9 } } });
    expect([...statsSystem.check!(content)].map(({ code, file }) => [code, file])).toEqual([
      ["first-level-needs-xp", "levels/a.json"],
      ["level-skipped", "levels/b.json"],
    ]);
    expect([...statsSystem.check!(testContent({ levels }))]).toEqual([]);
  });
});

describe("effects on the hero", () => {
  it("never takes more gold than there is", () => {
    const play = rpgGame({ settings: { hero: { gold: 5 } } }).run({ kind: "takeGold", amount: 8 });
    expect(play.state.gold).toBe(0);
    expect(play.eventsOf("goldChanged")).toEqual([{ type: "goldChanged", amount: -5 }]);
  });

  it("heals by an amount, or fully, and never past the maximum", () => {
    const play = rpgGame().run({ kind: "hurt", amount: 20 });
    expect(play.run({ kind: "heal", amount: 5 }).ask("hp")).toBe(15);
    expect(play.run({ kind: "heal", points: "mp" }).ask("hp")).toBe(15);
    expect(play.run({ kind: "heal", points: "both" }).ask("hp")).toBe(30);
    expect(play.run({ kind: "heal", amount: 5 }).ask("hp")).toBe(30);
  });

  it("ends the game once when HP run out", () => {
    const play = rpgGame().run([{ kind: "hurt", amount: 99 }, { kind: "hurt" }]);
    expect(play.state).toMatchObject({ gameOver: true, party: [{ hp: 0 }] });
    expect(play.eventsOf("gameOver")).toHaveLength(1);
  });

  it("changes a stat for good, but not below its floor", () => {
    const play = rpgGame().run({ kind: "changeStat", stat: "strength", amount: 3 });
    expect(play.ask('stat("strength")')).toBe(3);
    expect(play.run({ kind: "changeStat", stat: "maxHp", amount: -99 }).ask("hp")).toBe(1);
  });

  it("teaches a spell once", () => {
    const teach = { kind: "learnSpell", spell: "mend" };
    expect(rpgGame().run([teach, teach]).state.party[0].spells).toEqual(["mend"]);
  });

  it("gives and cures a status", () => {
    const play = rpgGame().run({ kind: "giveStatus", status: "rage" });
    expect([play.ask('hasStatus("rage")'), play.ask('stat("attack")')]).toEqual([true, 15]);
    expect(play.run({ kind: "cureStatus", status: "rage" }).ask('stat("attack")')).toBe(5);
  });
});
