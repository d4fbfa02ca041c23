import { describe, expect, it } from "vitest";
import { testContent, type ContentSpec, type TestGame } from "../../testing";
import { bagOf, fight, give, refusals, rpgContent, rpgGame, rpgSpec, takeTurn } from "../testing/fixture";
import { battleSystem } from "./system";
import { awaitsBattleAction } from "./turns";

const foes = ({ state }: TestGame) => state.battle?.monsters.map(({ hp }) => hp);
const cast = (play: TestGame, spell: string, target = 0) => takeTurn(play, { kind: "spell", spell, target });
const leave = (play: TestGame) => play.send({ type: "leaveBattle" });
const tuned = (battle: object, seed?: number) => rpgGame({ settings: { battle } }, seed);
const mage = (changes: ContentSpec = {}) =>
  rpgGame({ ...changes, settings: { hero: { spells: Object.keys(rpgContent.spells) } } });

describe("turns", () => {
  it("lets the hero go first, then every monster that stands", () => {
    const play = takeTurn(fight(rpgGame(), "slime", "slime"), { kind: "attack", target: 1 });
    expect([foes(play), play.ask("hp")]).toEqual([[10, 5], 22]);
    takeTurn(play, { kind: "attack", target: 1 });
    expect([foes(play), play.ask("hp")]).toEqual([[10, 0], 18]);
    expect(foes(takeTurn(play, { kind: "attack", target: 1 }))).toEqual([5, 0]);
  });

  it("lands a blow after the set time, and takes no orders meanwhile", () => {
    const order = { type: "battleAction", action: { kind: "attack", target: 0 } } as const;
    const play = fight(tuned({ actionSeconds: 1 }), "slime")
      .send(order)
      .wait(57)
      .send(order);
    expect(foes(play)).toEqual([10]);
    expect(foes(play.wait())).toEqual([5]);
    expect(play.wait(60).ask("hp")).toBe(26);
    expect(foes(play.wait(200))).toEqual([5]);
  });

  it("never heals by a blow that is too weak", () => {
    expect(foes(takeTurn(fight(tuned({ heroDamage: "attack - 50" }), "slime")))).toEqual([10]);
  });

  it("gives each of a party a turn, and goes on until all have fallen", () => {
    const play = rpgGame().act((step) => step.set({ party: [step.state.party[0], step.state.party[0]] }));
    takeTurn(fight(play, "ogre"));
    expect([play.state.battle?.turn, play.ask("hp")]).toEqual([{ side: "party", index: 1 }, 30]);
    while (!play.state.battle?.result) takeTurn(play);
    expect(play.state.party.map(({ hp }) => hp)).toEqual([0, 0]);
  });

  it.each([
    ["weaker", 85],
    ["losesTurn", 89],
  ])("pays for a wand, and then is %s", (withoutMp, left) => {
    const play = give(tuned({ withoutMp, monsterDamage: "0" }), "wand").send({ type: "equipItem", slot: 0 });
    takeTurn(fight(play, "ogre"));
    expect([foes(play), play.ask("mp")]).toEqual([[89], 4]);
    expect([foes(takeTurn(play)), play.ask("mp"), refusals(play)]).toEqual([[left], 4, ["tooLittleMp"]]);
  });
});

describe("the end of a battle", () => {
  it("pays XP, gold and loot for every monster, and waits to be left", () => {
    const play = leave(fight(tuned({ heroDamage: "99" }), "slime", "slime"));
    takeTurn(takeTurn(play)).wait(10);
    expect(play.state.battle?.result).toMatchObject({ outcome: "won", xp: 12, gold: 6 });
    expect([play.ask("xp"), play.state.gold, bagOf(play)[0]]).toEqual([12, 6, "pebble×4"]);
    expect(play.eventsOf("monsterDefeated")).toHaveLength(2);
    expect(leave(play).state.battle).toBeNull();
    expect(play.eventsOf("battleEnded")).toEqual([{ type: "battleEnded", outcome: "won" }]);
  });

  it("drops no loot at a chance of 0", () => {
    const play = rpgGame({ monsters: { slime: { loot: [{ item: "key", chance: 0 }] } } });
    expect(takeTurn(takeTurn(fight(play, "slime"))).state.battle?.result?.loot).toEqual([]);
  });

  it("is game over at 0 HP", () => {
    const play = leave(takeTurn(takeTurn(fight(rpgGame(), "ogre"))));
    expect([play.state.gameOver, play.ask("xp")]).toEqual([true, 0]);
  });

  it.each([
    ["slime", 4, 26],
    ["ogre", 2, 1],
  ])("runs the effects for the outcome against a %s", (monster, gold, hp) => {
    const [onWin, onLose] = [1, 2].map((amount) => [{ kind: "giveGold", amount }]);
    const play = leave(
      takeTurn(takeTurn(rpgGame().run({ kind: "startBattle", monsters: [monster], onWin, onLose }))),
    );
    expect([play.state.gold, play.ask("hp"), play.state.gameOver]).toEqual([gold, hp, false]);
  });

  it("splits tries to run into escaped, caught and nothing", () => {
    const counts = { escaped: 0, caught: 0, nothing: 0 };
    const play = tuned({ escapeChance: 39, caughtChance: 10 });
    for (let tries = 0; tries < 1000; tries++) {
      takeTurn(fight(play.run({ kind: "heal" }), "slime"), { kind: "run" });
      counts[play.state.battle?.result ? "escaped" : play.ask("hp") === 30 ? "nothing" : "caught"]++;
      play.act((step) => step.set({ battle: null }));
    }
    expect(Object.values(counts).map((count) => Math.round(count / 100))).toEqual([4, 1, 5]);
    expect(play.ask("xp")).toBe(0);
  });

  it("can forbid running", () => {
    const play = takeTurn(rpgGame().run({ kind: "startBattle", monsters: ["slime"], canRun: false }), {
      kind: "run",
    });
    expect([refusals(play), play.ask("hp")]).toEqual([["cannotRun"], 30]);
  });
});

describe("spells, statuses and items", () => {
  it("costs MP, and hits one enemy or all", () => {
    const play = cast(fight(mage(), "slime", "slime"), "fire", 1);
    expect([foes(play), play.ask("mp")]).toEqual([[10, 2], 6]);
    expect(foes(cast(play, "quake"))).toEqual([4, 0]);
    expect(refusals(cast(play, "fire"))).toEqual(["tooLittleMp"]);
    expect(awaitsBattleAction(play.state)).toBe(true);
  });

  it("refuses a spell that the hero has not learned", () => {
    expect(refusals(cast(fight(rpgGame(), "slime"), "fire"))).toEqual(["cannotUse"]);
  });

  it("heals and cures outside battle, but throws no fire there", () => {
    const play = mage().run([
      { kind: "hurt", amount: 25 },
      { kind: "giveStatus", status: "poison" },
    ]);
    play.send({ type: "castSpell", spell: "mend" }, { type: "castSpell", spell: "fire" });
    expect(play.state.party[0]).toMatchObject({ hp: 25, mp: 8, statuses: [] });
  });

  it("poisons for the status's turns", () => {
    const play = cast(
      fight(mage({ monsters: { ogre: { stats: { maxHp: 100, attack: 0 } } } }), "ogre"),
      "venom",
    );
    expect([foes(play), foes(cast(play, "mend")), foes(cast(play, "mend"))]).toEqual([[97], [94], [94]]);
  });

  it("wins when poison fells the last monster", () => {
    const play = cast(takeTurn(fight(mage(), "slime")), "venom");
    expect(cast(play, "mend").state.battle?.result?.outcome).toBe("won");
  });

  it("lets a sleeper lose its turns", () => {
    const play = cast(fight(mage(), "ogre"), "lull");
    expect([play.ask("hp"), takeTurn(play).ask("hp"), takeTurn(play).ask("hp")]).toEqual([30, 30, 10]);
  });

  it("applies a one-turn bonus to the caster's next action only", () => {
    const play = cast(
      fight(mage({ monsters: { ogre: { stats: { maxHp: 100, attack: 0, defence: 0 } } } }), "ogre"),
      "rally",
    );
    expect([foes(takeTurn(play)), foes(takeTurn(play))]).toEqual([[85], [80]]);
  });

  it("lets monsters cast while they have MP, and ends statuses with the battle", () => {
    const slime = { stats: { maxHp: 10, maxMp: 1, defence: 0 }, spells: [{ spell: "venom", chance: 100 }] };
    const play = takeTurn(fight(rpgGame({ monsters: { slime } }), "slime"));
    expect([play.ask("hp"), play.state.battle?.monsters[0]?.mp]).toEqual([27, 0]);
    expect(takeTurn(play).state.party[0].statuses).toEqual([]);
  });

  it.each([
    [true, 26],
    [false, 30],
  ])("throws a bomb when items take the turn is %s", (itemsTakeTurn, hp) => {
    const play = takeTurn(fight(give(tuned({ itemsTakeTurn }), "bomb"), "slime"), {
      kind: "item",
      item: "bomb",
      target: 0,
    });
    expect([foes(play), play.ask("hp"), play.ask("mp"), bagOf(play)[0]]).toEqual([[4], hp, 10, ""]);
  });
});

describe("zones", () => {
  const walk = (play: TestGame, ticks: number) => {
    for (let count = 0; count < ticks; count++) play.emit({ type: "walkedInZone", zone: "marsh" });
    return play.state.battle !== null;
  };

  it("risks a battle once a second, and lets the hero rest after one", () => {
    const play = rpgGame();
    expect([walk(play, 59), walk(play, 1)]).toEqual([false, true]);
    leave(takeTurn(takeTurn(play)));
    expect([walk(play, 239), walk(play, 1)]).toEqual([false, true]);
  });

  it.each([{ chance: 0 }, { when: "gold > 0" }, { monsters: [] }])("is quiet with %o", (marsh) => {
    expect(walk(rpgGame({ zones: { marsh } }), 600)).toBe(false);
  });

  it("draws every size and every monster", () => {
    const play = rpgGame({ zones: { marsh: { monsters: ["slime", "ogre"], fewest: 2, most: 3 } } });
    for (let count = 0; count < 30; count++)
      play.run({ kind: "startBattle", zone: "marsh" }).act((step) => step.set({ battle: null }));
    const drawn = play.eventsOf("battleStarted").map(({ monsters }) => monsters);
    expect(new Set(drawn.map(({ length }) => length))).toEqual(new Set([2, 3]));
    expect(new Set(drawn.flat())).toEqual(new Set(["slime", "ogre"]));
  });
});

describe("faulty and edited content", () => {
  it("warns instead of starting an empty or a second battle", () => {
    const play = fight(fight(fight(rpgGame(), "nobody"), "slime"), "ogre");
    expect(foes(play)).toEqual([10]);
    expect(play.warnings.filter((message) => message.startsWith("A battle could not start"))).toHaveLength(2);
  });

  it("goes on without a deleted monster, and ends with the last", () => {
    const play = fight(rpgGame(), "slime", "ogre").edit({
      ...rpgSpec(),
      monsters: { ogre: { stats: { maxHp: 40 } } },
    });
    expect(foes(play)).toEqual([40]);
    expect(play.edit({ ...rpgSpec(), monsters: {} }).state.battle?.result?.outcome).toBe("escaped");
  });

  it("reports suspect zones, monsters and spells", () => {
    const codes = (spec: ContentSpec) => [...battleSystem.check!(testContent(spec))].map(({ code }) => code);
    const suspect = {
      zones: { empty: {}, marsh: { fewest: 3 } },
      monsters: { slime: { spells: [{ spell: "fire" }] } },
      spells: { fizzle: { power: "" } },
    };
    expect(codes(rpgSpec(suspect))).toEqual([
      "zone-size-reversed",
      "zone-without-monsters",
      "spell-too-costly",
      "spell-does-nothing",
    ]);
    expect(codes(rpgSpec())).toEqual([]);
  });
});
