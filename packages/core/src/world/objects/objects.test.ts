import { createTileLayer, TileGrid } from "@questloom/tiled";
import { describe, expect, test } from "vitest";
import type { TestGame } from "../../testing";
import { focusOf } from "../player/focus";
import { sceneOf } from "../scene";
import { addOne, clickTile, go, playerTile, playMap, playMaps, says, setFlag, thing } from "../testing/maps";

const spec = { variables: { count: 0, flag: false }, items: { key: { name: "Key" }, rock: { stack: 1 } } };
const counting = [addOne("count")];
const fullBag = { ...spec, settings: { bag: { slots: 1 } } };
const interact = (play: TestGame) => play.send({ type: "interact" });
const beside = (object: object, more: object = spec) =>
  playMap({ rows: ["@o.."], legend: { o: object } }, more);

describe("triggers and areas", () => {
  test.each([
    [false, 2],
    [true, 1],
  ])("an entered trigger runs on each entry, or once (%s)", (once, count) => {
    const play = beside(thing("trigger", { once, effects: counting }));
    expect(
      go(go(play, "right", 3), "left", 2)
        .wait(30)
        .ask("count"),
    ).toBe(count);
  });

  test("an interact trigger waits for the key", () => {
    const play = go(beside(thing("trigger", { on: "interact", effects: counting })), "right", 1);
    expect(play.ask("count")).toBe(0);
    expect(interact(play).ask("count")).toBe(1);
  });

  test("a trigger runs when its condition comes true under the player", () => {
    const play = go(beside(thing("trigger", { when: "flag", effects: counting })), "right", 1);
    expect([play.ask("count"), play.run(setFlag("flag")).wait().ask("count")]).toEqual([0, 1]);
  });

  test("an area is announced on entry, and can be asked about", () => {
    const play = go(beside(thing("area", { name: "pond" })), "right", 1);
    expect(play.ask('inArea("here", "pond")')).toBe(true);
    expect(go(play, "right", 2).ask('inArea("here", "pond")')).toBe(false);
    expect(play.eventsOf("areaEntered")).toEqual([{ type: "areaEntered", map: "here.tmx", area: "pond" }]);
  });

  test("the first of overlapping zones hears each tick of walking, and none of standing", () => {
    const zones = { first: { chance: 0 }, second: { chance: 0 } };
    const legend = {
      z: [thing("zone", { zone: "first" }), thing("zone", { zone: "second" })],
      "@": [thing("spawn"), thing("zone", { zone: "first" })],
    };
    const play = go(playMap({ rows: ["@z."], legend }, { zones }), "right", 1).wait(30);
    expect(play.eventsOf("walkedInZone").map(({ zone }) => zone)).toEqual(Array(12).fill("first"));
  });
});

describe("items", () => {
  test("are picked up once, and stay gone after a trip", () => {
    const plans = {
      here: { rows: ["@o.."], legend: { o: thing("item", { item: "key", count: 2, effects: counting }) } },
      away: { rows: ["@"] },
    };
    const play = go(playMaps(plans, spec), "right", 2).run([
      { kind: "teleport", map: "away" },
      { kind: "teleport", map: "here" },
    ]);
    expect([go(play, "right", 2).ask('count("key")'), play.ask("$count")]).toEqual([2, 1]);
  });

  test("can wait for the interact key, or for a condition", () => {
    const play = go(beside(thing("item", { item: "key", on: "interact", when: "flag" })), "right", 1);
    expect(interact(play).ask('has("key")')).toBe(false);
    expect(play.run(setFlag("flag")).wait().ask('has("key")')).toBe(false);
    expect(interact(play).ask('has("key")')).toBe(true);
  });

  test("stay on the ground while the bag is full", () => {
    const play = go(
      beside(thing("item", { item: "key" }), fullBag).run({ kind: "giveItem", item: "rock" }),
      "right",
      1,
    );
    expect(play.eventsOf("refused")).toEqual([{ type: "refused", reason: "bagFull" }]);
    expect(interact(play.run({ kind: "takeItem", item: "rock" })).ask('has("key")')).toBe(true);
  });
});

describe("chests, doors, signs and switches", () => {
  test("a chest is solid, can be locked, and gives its contents once", () => {
    const play = go(
      beside(thing("chest", { name: "box", item: "key", unlocked: "flag", effects: counting })),
      "right",
      2,
    );
    expect(playerTile(play)).toEqual([0, 0]);
    expect(interact(play).eventsOf("message")).toEqual([{ type: "message", text: "It is locked." }]);
    interact(interact(play.run(setFlag("flag"))));
    expect([play.ask('count("key")'), play.ask("$count"), play.ask('isUsed("here", "box")')]).toEqual([
      1,
      1,
      true,
    ]);
  });

  test("a door is a wall until it is opened", () => {
    const play = interact(beside(thing("door", { unlocked: 'has("key")' })));
    expect(playerTile(go(play, "right", 3))).toEqual([0, 0]);
    expect(playerTile(go(interact(play.run({ kind: "giveItem", item: "key" })), "right", 3))).toEqual([3, 0]);
  });

  test("a sign shows its text, by key or by click", () => {
    const play = playMap({ rows: ["@...o"], legend: { o: thing("sign", { text: "<b>{1 + 1}</b> miles" }) } });
    expect(interact(play).eventsOf("message")).toEqual([]);
    expect(
      interact(clickTile(play, 4, 0))
        .eventsOf("message")
        .map(({ text }) => text),
    ).toEqual(["<b>2</b> miles", "<b>2</b> miles"]);
  });

  test.each([
    [false, false],
    [true, true],
  ])("a switch turns on, and off again unless it stays on (%s)", (once, after) => {
    const play = interact(
      beside(thing("switch", { once, effects: [setFlag("flag")], offEffects: [setFlag("flag", false)] })),
    );
    expect([play.ask("flag"), interact(play).ask("flag")]).toEqual([true, after]);
  });
});

describe("talking", () => {
  const dialogs = { first: says("First"), later: says("Later"), take: says("Take me", [{ kind: "pickUp" }]) };
  const npc = thing("actor", { actor: "npc" });

  test("opens the first dialog whose condition holds, with the speaker's own things, and turns the speaker", () => {
    const talk = { dialogs: [{ dialog: "later", when: "flag" }, { dialog: "first" }], quest: "errand" };
    const play = interact(beside(npc, { ...spec, dialogs, actors: { npc: { talk } } }));
    expect(play.state.dialog).toMatchObject({
      dialog: "first",
      scope: { actor: "npc", own: { quest: "errand" } },
    });
    expect(play.state.world.entities[0].facing).toBe("left");
    expect(interact(play.send({ type: "closeDialog" }).run(setFlag("flag"))).state.dialog?.dialog).toBe(
      "later",
    );
  });

  test("reaches as far as the settings say, and prefers whom the player faces", () => {
    const actors = { npc: { talk: { dialogs: [{ dialog: "first" }] } } };
    const within = (reach: number) =>
      playMap(
        { rows: ["n.@.n"], legend: { n: npc } },
        { actors, dialogs, settings: { movement: { reach } } },
      );
    expect(focusOf(within(1).game)).toBeUndefined();
    expect(focusOf(go(go(within(2), "left", 1 / 4), "right", 1 / 12).game)?.entity?.x).toBe(72);
  });

  test("opens a shop at once if the keeper has no dialog", () => {
    expect(
      interact(beside(npc, { shops: { stall: {} }, actors: { npc: { shop: "stall" } } })).state.shop,
    ).toBe("stall");
  });

  test("picks an actor up, at once or from its dialog", () => {
    const pickup = { item: "key" };
    const direct = interact(beside(npc, { ...spec, actors: { npc: { pickup } } }));
    const asked = interact(
      beside(npc, { ...spec, dialogs, actors: { npc: { pickup, talk: { dialogs: [{ dialog: "take" }] } } } }),
    );
    expect(asked.state.world.entities).toHaveLength(1);
    for (const play of [direct, asked.send({ type: "choose", choice: "yes" })]) {
      expect([play.ask('count("key")'), play.state.world.entities]).toEqual([1, []]);
    }
  });
});

describe("things that come and go", () => {
  test("an actor is there while its condition holds and no effect hides it", () => {
    const play = beside(thing("actor", { actor: "npc", when: "flag" }), { ...spec, actors: { npc: {} } });
    const present = () => play.wait().state.world.entities.length;
    const steps = [
      setFlag("flag"),
      { kind: "hideActor", actor: "npc" },
      { kind: "showActor", actor: "npc" },
      setFlag("flag", false),
    ];
    expect([present(), ...steps.map((effect) => play.run(effect) && present())]).toEqual([0, 1, 0, 1, 0]);
  });

  test("a wall that appears on the player pushes them out", () => {
    const play = go(beside(thing("collision", { name: "gate", hidden: true })), "right", 1);
    expect(playerTile(play)).toEqual([1, 0]);
    expect(playerTile(play.run({ kind: "showObject", object: "gate" }))).not.toEqual([1, 0]);
  });

  test("tiles are erased, or copied from another layer, inside an area", () => {
    const layers = [
      createTileLayer({ id: 1, name: "After", visible: false, grid: TileGrid.from(5, [0, 7, 7, 7, 7]) }),
    ];
    const play = playMap({
      rows: ["@#..#"],
      layers,
      objects: [thing("area", { name: "gap", x: 16, y: 0, width: 32, height: 16 })],
    });
    const change = { kind: "changeTiles", layer: "Walls", area: "gap" };
    expect(playerTile(go(play.run(change), "right", 5))).toEqual([3, 0]);
    const [walls] = sceneOf(play.run({ ...change, from: "After" }))!.layers;
    expect(walls.kind === "tile" && [...walls.grid.read({ x: 0, y: 0, width: 5, height: 1 })]).toEqual([
      0, 7, 7, 0, 1,
    ]);
    expect(playerTile(go(play, "left", 5))).toEqual([3, 0]);
  });

  test("a hidden layer takes its collision with it", () => {
    const play = go(playMap({ rows: ["@#."] }).run({ kind: "hideLayer", layer: "Walls" }), "right", 3);
    expect(playerTile(play)).toEqual([2, 0]);
    expect(playerTile(go(play.run({ kind: "showLayer", layer: "Walls" }), "left", 3))).toEqual([2, 0]);
  });
});
