import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkContent, allTexts, hashOf, readSave, rehearse, stageOf, stagedGame, writeSave } from "..";
import type { TestGame } from "../testing";
import { addOne, entityOf, go, playerTile, says, tileOf } from "../world/testing/maps";
import { playing, playYard, scene, watchToEnd } from "./testing/scenes";

const SKIP = { type: "skipCutscene" } as const;
const start = (steps: object[], more = {}, spec = {}) =>
  playYard({ main: scene(steps, more) }, spec).run(playing("main"));
const poseOf = (play: TestGame, role: string) => stageOf(play.game).poses.find((pose) => pose.role === role);

describe("the stage", () => {
  it("walks a path at an even pace while another step runs beside it", () => {
    const play = start([
      {
        kind: "move",
        role: "ann",
        seconds: 2,
        path: [
          { x: 6, y: 1 },
          { x: 6, y: 3 },
        ],
      },
      { kind: "scale", role: "ann", seconds: 1, scale: 3 },
    ]);
    expect(poseOf(play.wait(30), "ann")).toMatchObject({
      x: 88,
      y: 32,
      facing: "right",
      moving: true,
      scale: 2,
    });
    expect(poseOf(play.wait(60), "ann")).toMatchObject({ x: 104, y: 48, facing: "down", scale: 3 });
    expect(poseOf(play.wait(30), "ann")).toMatchObject({ x: 104, y: 64, moving: false });
  });

  it("lets a later move take over from where an earlier one has got to", () => {
    const play = start([
      { kind: "move", role: "ann", seconds: 2, path: [{ x: 6, y: 1 }] },
      { kind: "move", role: "ann", at: 1, seconds: 1, gait: "glide", path: [{ x: 5, y: 3 }] },
    ]);
    expect(poseOf(play.wait(90), "ann")).toMatchObject({ x: 88, y: 48, facing: "right", moving: false });
  });

  it("animates, pans and fades", () => {
    const play = start([
      { kind: "fade", way: "in", at: 0.5, color: "#ffffff" },
      { kind: "pan", seconds: 2, to: { x: 5, y: 1 } },
      { kind: "animate", role: "ann", seconds: 2, animation: { kind: "frames", row: 5, frameSeconds: 0.2 } },
    ]);
    expect(stageOf(play.game)).toMatchObject({
      camera: { x: 24, y: 24 },
      fade: { amount: 1, color: "#ffffff" },
    });
    expect(stageOf(play.wait(60).game)).toMatchObject({ camera: { x: 56, y: 24 }, fade: { amount: 0.5 } });
    expect(poseOf(play, "ann").frame).toEqual({ row: 5, column: 1 });
  });

  it("shows another map without taking the player there", () => {
    const play = start([
      { kind: "map", map: "hall", at: 1 },
      { kind: "wait", seconds: 2 },
    ]);
    expect(stagedGame(play.game).game.state.world.entities.map(({ actor }) => actor)).toEqual(["hen"]);
    expect(stagedGame(play.wait(60).game).game.state.world).toMatchObject({ map: "hall.tmx", entities: [] });
    expect(watchToEnd(play).state.world.map).toBe("yard.tmx");
  });

  it("translates a line by its step's id", () => {
    const texts = { "cutscene/main/steps/s0/text": { source: "Old words", text: "Bonjour {count}" } };
    const play = start(
      [{ kind: "say", role: "ann", text: "Hello {count}" }],
      {},
      { languages: { fr: { texts } } },
    );
    expect(allTexts(play.content)).toContainEqual(
      expect.objectContaining({ id: "cutscene/main/steps/s0/text", speaker: "Ann" }),
    );
    expect(stageOf(play.game).line).toMatchObject({ speaker: "Ann", text: "Hello 0" });
    expect(stageOf(play.send({ type: "setLanguage", language: "fr" }).game).line.text).toBe("Bonjour 0");
  });

  it("is rehearsed on its own map, with the effects so far", () => {
    const count = (at: number) => ({ kind: "effects", at, effects: [addOne("count")] });
    const { content } = playYard({ main: scene([count(0), count(1), count(2)], { map: "hall" }) });
    expect(rehearse(content, "main", 1.5)).toMatchObject({
      world: { map: "hall.tmx" },
      variables: { count: 2 },
      cutscene: { tick: 90 },
    });
  });
});

describe("what lasts", () => {
  const toHall = [
    { kind: "map", map: "hall" },
    { kind: "place", role: "you", to: { x: 4, y: 2 }, facing: "left" },
    { kind: "place", role: "ann", to: { x: 1, y: 1 }, facing: "up" },
    { kind: "place", role: "ghost", to: { x: 0, y: 0 } },
  ];

  it("leaves the player and placed actors on their marks, and no stand-in", () => {
    const play = start(toHall).send(SKIP);
    expect(play.state.world).toMatchObject({ map: "hall.tmx", player: { facing: "left" } });
    expect(playerTile(play)).toEqual([4, 2]);
    expect(play.state.world.entities.map((each) => [each.actor, tileOf(each), each.facing])).toEqual([
      ["ann", [1, 1], "up"],
    ]);
  });

  it("leaves those who do not stay where they were", () => {
    const cast = [
      { id: "you", stays: false },
      { id: "ann", actor: "ann", stays: false },
    ];
    const play = start(toHall, { cast }).send(SKIP);
    expect([playerTile(play), tileOf(entityOf(play, "ann"))]).toEqual([
      [1, 1],
      [4, 1],
    ]);
  });

  it("waits for a dialog that it opens, even when skipped", () => {
    const talk = { kind: "effects", at: 1, effects: [{ kind: "startDialog", dialog: "ask" }] };
    const count = { kind: "effects", at: 2, effects: [addOne("count")] };
    const play = start([talk, count], {}, { dialogs: { ask: says("Well?") } })
      .send(SKIP)
      .wait(200)
      .send(SKIP);
    expect([play.state.dialog?.dialog, play.ask("count")]).toEqual(["ask", 0]);
    expect(play.send({ type: "advanceDialog" }).send(SKIP).ask("count")).toBe(1);
    expect(play.state.cutscene).toBeNull();
  });

  it("plays sounds only when watched", () => {
    const sound = [{ kind: "sound", at: 0.5, sound: "bell.ogg" }];
    expect(watchToEnd(start(sound)).eventsOf("soundPlayed")).toHaveLength(1);
    expect(start(sound).send(SKIP).eventsOf("soundPlayed")).toHaveLength(0);
  });

  const at = fc.integer({ min: 0, max: 8 }).map((tenths) => tenths / 10);
  const role = fc.constantFrom("you", "ann", "ghost");
  const tile = fc.record({ x: fc.integer({ min: 0, max: 7 }), y: fc.integer({ min: 0, max: 4 }) });
  const effect = fc.constantFrom<object>(
    addOne("count"),
    { kind: "setVariable", variable: "count", value: "count * 2 + dice(6)" },
    { kind: "giveItem", item: "herb" },
    { kind: "startQuest", quest: "herbs" },
    { kind: "teleport", map: "hall" },
    { kind: "hideActor", actor: "ann" },
    { kind: "follow", actor: "ann" },
    { kind: "setClock", hour: 22 },
    { kind: "startDialog", dialog: "ask" },
  );
  const kind = fc.constant;
  const anyStep = fc.oneof(
    fc.record({ kind: kind("move"), at, seconds: at, role, path: fc.array(tile, { maxLength: 3 }) }),
    fc.record({ kind: kind("place"), at, role, to: tile }),
    fc.record({ kind: kind("face"), at, role, facing: fc.constantFrom("up", "left") }),
    fc.record({ kind: kind("map"), at, map: fc.constantFrom("hall", "yard", "") }),
    fc.record({ kind: kind("say"), at, seconds: at, role, text: kind("{dice(6)}") }),
    {
      weight: 3,
      arbitrary: fc.record({ kind: kind("effects"), at, effects: fc.array(effect, { maxLength: 3 }) }),
    },
  );
  const spec = {
    items: { herb: {} },
    dialogs: { ask: says("Well?", [addOne("count")]) },
    quests: { herbs: { tasks: [{ kind: "fetch", id: "a", item: "herb" }], onComplete: [addOne("count")] } },
  };

  it("is the same whether watched, skipped at any moment, or saved and loaded on the way", () => {
    fc.assert(
      fc.property(fc.array(anyStep, { maxLength: 10 }), fc.nat(60), (steps, moment) => {
        const finish = (meddle: (play: TestGame) => unknown) => {
          const play = start(steps, {}, spec);
          for (let ticks = 0; play.state.cutscene; ticks++) {
            expect(ticks).toBeLessThan(300);
            if (play.state.dialog) play.send({ type: "choose", choice: "yes" });
            else if (ticks >= moment) meddle(play);
            else play.wait();
          }
          return play.state;
        };
        const watched = finish((play) => stageOf(play.game) && play.wait());
        expect(finish((play) => play.send(SKIP))).toEqual(watched);
        const loaded = finish((play) => {
          const text = writeSave(play.content, { profile: "a", savedAt: 0, state: play.state });
          play.state = readSave(play.content, text).save.state;
          play.send(SKIP);
        });
        expect(hashOf(loaded)).toBe(hashOf(watched));
      }),
      { seed: 7, numRuns: 50 },
    );
  });
});

describe("faults", () => {
  const again = (cutscene: string) =>
    scene([{ kind: "effects", effects: [addOne("count"), playing(cutscene)] }]);

  it("stops and reports cutscenes that play each other without end", () => {
    const play = playYard({ main: again("other"), other: again("main") })
      .run(playing("main"))
      .wait(50);
    expect([play.ask("count"), play.state.cutscene]).toEqual([2, null]);
    expect(play.warnings).toEqual([expect.stringContaining("“main” leads back to itself")]);
    expect(checkContent(play.content).filter(({ code }) => code === "cutscene-loop")).toHaveLength(2);
  });

  it("does not set off the trigger that it leaves the player on", () => {
    const play = playYard({ main: scene([{ kind: "place", role: "you", to: { x: 1, y: 3 } }]) });
    expect(go(play, "down", 2).wait(60).eventsOf("cutsceneStarted")).toHaveLength(1);
  });

  it("stops one that is deleted while it plays", () => {
    const play = start([{ kind: "wait" }]).edit(playYard({}).content);
    expect([play.state.cutscene, play.warnings]).toEqual([null, [expect.stringContaining("is gone")]]);
  });

  it("reports missing people, maps and words at their steps", () => {
    const { content } = start([
      { kind: "face", role: "nobody" },
      { kind: "map", map: "moon" },
      { kind: "say" },
    ]);
    const problems = checkContent(content).filter(({ file }) => file === "cutscenes/main.json");
    expect(problems.map(({ part, code }) => `${part} ${code}`).sort()).toEqual([
      "s0 not-in-cast",
      "s1 dangling-reference",
      "s2 empty-step",
    ]);
  });
});
