import { expect, test } from "vitest";
import { hashOf, Recording, runReplay } from "../../replay";
import { countItem } from "../../rpg";
import { readSave, writeSave } from "../../save";
import { testGame } from "../../testing";
import { tick } from "../../game/tick";
import { boxAt, boxesOverlap } from "../../world/geometry/shape";
import { entityOf, thing } from "../../world/testing/maps";
import { checkCombat } from "../check";
import { fightInputs } from "../policy";
import { combatOf } from "../state";
import { arena, enemy, fightUntil, fireOnce, gun } from "../testing/arena";
import { behaviourPresets } from "./presets";

const sturdy = { hero: { stats: { maxHp: 5000 } } };
const ROOM = ["............", ".@....#...s.", "......#.....", "............"];
const quests = (task: object) => ({ hunt: { automatic: true, tasks: [{ id: "a", ...task }] } });

test("an enemy needs a line of sight, and a hunter finds its way round walls", () => {
  const rows = ["@.#.e", "..#..", "..#..", "....."];
  const waiting = arena(rows, { actors: { foe: enemy() } }).wait(300);
  expect([entityOf(waiting, "foe").mind?.state, waiting.eventsOf("hurt")]).toEqual(["idle", []]);
  const hunted = arena(rows, { actors: { foe: enemy({ preset: "hunter" }) } }).wait(300);
  expect(entityOf(hunted, "foe").mind?.state).toBe("attack");
  expect(hunted.eventsOf("hurt")[0].amount).toBe(2);
});

test("a crowd never overlaps, and the hero is safe for a moment after each hit", () => {
  const play = arena(["eeeeeeee", "e......e", "e...@..e", "e......e", "eeeeeeee"], {
    actors: { foe: enemy({ preset: "hunter" }) },
    settings: sturdy,
  }).wait(360);
  const boxes = play.state.world.entities.map((each) => boxAt(each, { width: 10, height: 8 }));
  expect(boxes.filter((a) => boxes.some((b) => a !== b && boxesOverlap(a, b)))).toEqual([]);
  expect(play.eventsOf("hurt").length).toBeGreaterThan(3);
  expect(play.eventsOf("hurt").length).toBeLessThanOrEqual(10);
});

test("a coward flees when its health is low, and a graph of one's own goes by time", () => {
  const spec = { weapons: { gun: gun({ damage: 7 }) }, actors: { foe: enemy({ preset: "coward" }) } };
  const play = fireOnce(arena(["@..e........"], spec)).wait(90);
  expect(entityOf(play, "foe").mind?.state).toBe("flee");
  expect(entityOf(play, "foe").x).toBeGreaterThan(80);

  const states = [
    { kind: "idle", id: "nap", transitions: [{ kind: "after", seconds: 1, to: "roam" }] },
    { kind: "patrol", id: "roam" },
  ];
  const own = arena(["@..e"], { behaviours: { own: { states } }, actors: { foe: enemy({ graph: "own" }) } });
  expect([55, 20].map((ticks) => entityOf(own.wait(ticks), "foe").mind?.state)).toEqual(["nap", "roam"]);
});

test("an enemy that defeats the one guarded fails the guard task", () => {
  const play = arena(
    ["@......v..e"],
    {
      actors: { foe: enemy({ target: "actors", weapon: "gun" }), ward: { stats: {} } },
      weapons: { gun: gun({ starting: false }) },
      quests: quests({ kind: "guard", actor: "ward" }),
    },
    { legend: { v: thing("actor", { actor: "ward" }) } },
  );
  expect(play.wait(300).ask('questFailed("hunt")')).toBe(true);
});

const waves = (preset: string, weapons: object) =>
  arena(
    ROOM,
    {
      actors: {
        foe: enemy({ preset, weapon: preset === "archer" ? "sling" : "", gold: 1, loot: [{ item: "fang" }] }),
      },
      weapons: { ...weapons, sling: gun({ starting: false, range: 5, damage: 2, rate: 0.5, speed: 6 }) },
      items: { fang: {} },
      quests: quests({ kind: "kill", actor: "foe", count: 4 }),
    },
    {
      legend: { s: thing("spawner", { actor: "foe", count: 2, waves: 2, effects: [{ kind: "giveGold" }] }) },
    },
  );

test.each(Object.keys(behaviourPresets))(
  "the policy beats two waves of the %s, with sword or gun",
  (preset) => {
    for (const weapon of [{ starting: true }, gun({ range: 6, spread: 10 })]) {
      const play = waves(preset, { weapon });
      fightUntil(play, () => countItem(play.state, "fang") === 4).wait(300);
      expect([play.ask('questDone("hunt")'), play.ask('count("fang")'), play.state.gold]).toEqual([
        true,
        4,
        14,
      ]);
      expect(play.eventsOf("waveStarted").map(({ wave }) => wave)).toEqual([1, 2]);
      expect(Object.values(play.state.world.objects)).toEqual([{ defeated: 4 }]);
    }
  },
);

test("a save, a rewind and a replay all hold in the middle of a fight", () => {
  const create = () => waves("archer", { weapon: gun({ range: 6, spread: 20, damage: 2, magazine: 3 }) });
  const play = create();
  const recording = new Recording(play.content, play.state);
  const log = Array.from({ length: 600 }, () => {
    const inputs = fightInputs(play.game);
    recording.add(inputs, play.send(...inputs).state);
    return { inputs, state: play.state };
  });
  const middle = log.findIndex(({ state }, at) => at > 150 && combatOf(state).projectiles.length > 0);
  expect(log[middle].state.world.entities).not.toEqual([]);
  expect(hashOf(recording.stateAt(middle + 1))).toBe(hashOf(log[middle].state));

  // Fresh content, so that nothing cached by the first run can help.
  const { content } = create();
  const reading = readSave(
    content,
    writeSave(content, { profile: "a", savedAt: 0, state: log[middle].state }),
  );
  const resumed = log
    .slice(middle + 1)
    .reduce((state, { inputs }) => tick(content, state, inputs).state, reading.save.state);
  expect(hashOf(resumed)).toBe(hashOf(play.state));
  expect(runReplay(create().content, recording.toReplay("fight")).hash).toBe(hashOf(play.state));
});

test("a game without combat holds none of it, and slips are reported", () => {
  expect(fireOnce(arena(["@."], {})).wait(5).state).not.toHaveProperty("combat");
  const { content } = testGame({
    actors: { foe: { behaviour: { kind: "enemy" } } },
    weapons: { lost: {} },
    behaviours: {
      ...behaviourPresets,
      own: {
        states: [
          { kind: "idle", id: "a", transitions: [{ kind: "sees" }] },
          { kind: "flee", id: "b" },
        ],
      },
    },
  });
  expect([...checkCombat(content)].map(({ code }) => code)).toEqual([
    "enemy-without-stats",
    "unused-weapon",
    "loose-transition",
    "unreachable-state",
  ]);
});
