import fc from "fast-check";
import { expect, test } from "vitest";
import { countItem } from "../../rpg";
import { go, thing } from "../../world/testing/maps";
import { combatOf } from "../state";
import { arena, damages, dummy, fire, fireOnce, gun } from "../testing/arena";
import { damagePerSecond, heroWeapon } from "./armoury";

const actors = { foe: dummy() };

test("a swing hits what is in its arc and range, but not through a wall, and knocks it back", () => {
  const play = arena(["..e....", "e.@.e..", "......."], {
    actors,
    weapons: { sword: { starting: true, arc: 90, knockback: 1 } },
  });
  const before = play.state.world.entities.map(({ x }) => x);
  fireOnce(play).wait(10);
  expect(damages(play)).toEqual([5]);
  expect(play.state.world.entities.map(({ x }, index) => Math.round(x - before[index]))).toEqual([0, 0, 16]);
  expect(damages(fireOnce(arena(["@#e"], { actors, weapons: { sword: { starting: true } } })))).toEqual([]);
});

test("the damage per second that is shown is the damage that is dealt, with mods and reloads", () => {
  const play = arena(["@.e"], {
    actors: { foe: dummy({ maxHp: 1e6 }) },
    weapons: { gun: gun({ rate: 7, magazine: 5, reload: 1, mods: ["heavy"] }) },
    mods: { heavy: { damage: 100, shots: 1 } },
  });
  const dealt = damages(fire(play).wait(3600)).reduce((sum, each) => sum + each);
  expect(dealt / 60 / damagePerSecond(heroWeapon(play.game)!)).toBeCloseTo(1, 1);
});

test("a weapon comes with its item, and stops when the ammunition is gone", () => {
  const play = arena(["@.e"], {
    actors,
    items: { bow: {}, arrow: {} },
    weapons: { bow: gun({ starting: false, item: "bow", ammunition: "arrow", rate: 10 }) },
  });
  expect(damages(fire(play.run({ kind: "giveItem", item: "arrow", count: 3 })).wait(60))).toEqual([]);
  expect(damages(play.run({ kind: "giveItem", item: "bow" }).wait(60))).toEqual([5, 5, 5]);
  expect(countItem(play.state, "arrow")).toBe(0);
});

test("a mod adds piercing, and a full weapon gives up its oldest", () => {
  const play = arena(["@.e.e.e"], {
    actors,
    weapons: { gun: gun({ modSlots: 1, speed: 600 }) },
    mods: { drill: { pierce: 1 }, heavy: { damage: 100 } },
  });
  expect(damages(fireOnce(play.run({ kind: "attachMod", mod: "drill" })).wait(40))).toEqual([5, 5]);
  expect(damages(fireOnce(play.run({ kind: "attachMod", mod: "heavy" })).wait(40))).toEqual([5, 5, 10]);
  expect([play.ask('hasMod("drill")'), play.ask('hasMod("heavy")')]).toEqual([false, true]);
});

test("no projectile leaves a pen of thin lines, at any speed or angle", () => {
  const points = [
    [0, -40],
    [45, -3],
    [20, 38],
    [-30, 30],
    [-41, -9],
    [0, -40],
  ].map(([x, y]) => ({ x, y }));
  const pen = thing("collision", { x: 72, y: 76, shape: { kind: "polyline", points } });
  const rows = [
    "eeeeeeeee",
    ...Array(3).fill("e.......e"),
    "e...@...e",
    ...Array(3).fill("e.......e"),
    "eeeeeeeee",
  ];
  const play = (speed: number, objects: object[]) =>
    arena(rows, { actors, weapons: { gun: gun({ speed, shots: 64, spread: 360 }) } }, { objects });
  expect(damages(fireOnce(play(6000, []))).length).toBeGreaterThan(30);
  fc.assert(
    fc.property(fc.integer({ min: 10, max: 6000 }), fc.constantFrom(...points), (speed, { x, y }) => {
      const penned = fireOnce(play(speed, [pen]), x, y).wait(40);
      expect([damages(penned), combatOf(penned.state).projectiles]).toEqual([[], []]);
    }),
    { numRuns: 25, seed: 1 },
  );
});

test("a breakable blocks until it is broken, and drops a booster that wears off", () => {
  const play = arena(
    ["@b......"],
    { weapons: { gun: gun() }, boosters: { haste: { stat: "speed", amount: 100, seconds: 1 } } },
    { legend: { b: thing("breakable", { hp: 10, loot: [{ booster: "haste" }] }) } },
  );
  expect(go(fireOnce(play).wait(30), "right", 1).state.world.player.x).toBeLessThan(16);
  go(fireOnce(play).wait(30), "right", 1);
  expect(play.ask('hasBooster("haste")')).toBe(true);
  const { x } = play.state.world.player;
  expect(go(play, "right", 1).state.world.player.x - x).toBeCloseTo(32);
  expect(play.wait(60).ask('hasBooster("haste")')).toBe(false);
});
