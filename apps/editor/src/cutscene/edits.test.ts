import { checkContent, cutsceneKind } from "@questloom/core";
import { describe, expect, it } from "vitest";
import { createThing, currentContent, redo, undo } from "../store";
import { openTestProject } from "../testing/editor";
import { timelineCommands } from "./commands";
import { cutsceneAt, endOfSteps, scrubTo, select, selectedSteps, stageAt } from "./desk";
import { addStep, addToCast, removeFromCast, replaceStep, retime } from "./edits";
import { barsOf, snapped } from "./lanes";
import { pickTile } from "./picking";
import { tileAt } from "./suggestions";

const map = (side: number) =>
  `<map version="1.10" orientation="orthogonal" width="${side}" height="${side}" tilewidth="16" tileheight="16"/>`;
const actor = (name: string) => JSON.stringify({ formatVersion: 1, name });

/** Works a new cutscene's timeline as its buttons, forms and map do. */
async function openTimeline() {
  const project = await openTestProject({
    ...Object.fromEntries(
      ["Smith", "Mage", "Innkeeper", "Fire", "Demon"].map((name) => [
        `actors/${name.toLowerCase()}.json`,
        actor(name),
      ]),
    ),
    "maps/town.tmx": map(30),
    "maps/topworld.tmx": map(75),
    "maps/castle.tmx": map(80),
  });
  const { path } = createThing(cutsceneKind, "Intro", { map: "maps/town.tmx" });
  scrubTo(path, 0);
  const held = () => selectedSteps(path)[0];
  const timeline = {
    ...project,
    path,
    held,
    times: () => cutsceneAt(path).steps.map((step) => [step.at, step.seconds]),
    at(seconds: number) {
      scrubTo(path, seconds);
      return timeline;
    },
    add(kind, role = "", form = {}) {
      addStep(path, kind, role);
      if (Object.keys(form).length > 0) replaceStep(path, { ...held(), ...form });
      return timeline;
    },
    cast(id: string) {
      addToCast(path, id);
      return timeline;
    },
    click(x: number, y: number) {
      pickTile(path, held(), { x, y });
      return timeline;
    },
    say: (role: string, seconds: number, text: string) => timeline.add("say", role, { seconds, text }),
    fade: () => timeline.add("fade", "", { seconds: 3 }),
  };
  return timeline;
}

it("builds a five-scene intro of three maps, with a summoning, a chase and a threat", async () => {
  const t = await openTimeline();
  t.cast("smith").click(10, 13).cast("innkeeper").click(12, 14).cast("mage").click(11, 12);
  t.add("pan", "", { seconds: 0 }).click(10, 13).fade();
  t.say("smith", 7, "Tonight, or never. I have waited long enough.");
  t.say("mage", 7, "What comes back is not always what was called.");
  t.say("innkeeper", 5, "Lower your voices. The watch is about.").fade();

  t.add("map", "", { map: "maps/topworld.tmx" }).add("pan", "", { seconds: 0 }).click(50, 44);
  t.add("place", "smith").add("place", "innkeeper").click(52, 44).add("place", "mage").click(50, 46);
  t.cast("fire").click(52, 46).fade();
  t.say("smith", 7, "Begin. She has been cold for too long.").say(
    "mage",
    7,
    "Ash to ember, ember to breath.",
  );
  t.say("innkeeper", 7, "Should the flames be that colour?").say("smith", 7, "Daughter? Is that you?");
  t.say("mage", 7, "That is not her. Get back!");

  t.cast("demon").click(52, 46);
  for (let flicker = 0; flicker < 6; flicker++) t.add("opacity", "demon", { seconds: 2 });
  t.add("scale", "demon", { seconds: 5, scale: 41 }).add("place", "demon").click(72, 46);
  t.add("wait", "", { seconds: 2 }).say("smith", 3, "What have I let in?").fade();

  t.add("scale", "demon", { seconds: 0 }).add("place", "demon").click(50, 34);
  t.add("follow", "", { seconds: 0, target: "demon" }).add("move", "demon", { seconds: 13 }).click(54, 9);
  t.at(88).fade().at(98).fade();

  t.add("map", "", { map: "maps/castle.tmx" }).add("place", "demon").click(15, 78);
  t.fade().at(101).add("move", "demon", { seconds: 15 }).click(15, 3);
  t.say("demon", 5, "A throne. It will do, until I have the rest.").fade().add("wait", "", { seconds: 2 });

  const look = (seconds: number) => {
    const { map, poses, camera, line, fade } = stageAt(t.path, seconds);
    const seen = poses.filter((pose) => pose.map === map.path);
    const demon = seen.find(({ role }) => role === "demon");
    return {
      map: map.path,
      seen: seen.map(({ role }) => role).join(),
      camera: tileAt(map, camera),
      speaker: line?.speaker,
      dark: fade.amount,
      demon: demon && { ...demon, ...tileAt(map, demon) },
    };
  };
  expect(endOfSteps(cutsceneAt(t.path).steps)).toBe(126);
  expect(look(0)).toMatchObject({ map: "maps/town.tmx", dark: 1, camera: { x: 10, y: 13 } });
  expect(look(12)).toMatchObject({ seen: "smith,innkeeper,mage", dark: 0, speaker: "Mage" });
  expect(look(23.5)).toMatchObject({ map: "maps/town.tmx", dark: 0.5, speaker: undefined });
  expect(look(45)).toMatchObject({
    map: "maps/topworld.tmx",
    seen: "smith,innkeeper,mage,fire",
    camera: { x: 50, y: 44 },
    speaker: "Innkeeper",
  });
  expect([63, 65, 66, 75].map((seconds) => look(seconds).demon.opacity)).toEqual([1, 0, 0.5, 1]);
  expect(look(77.5).demon).toMatchObject({ x: 52, y: 46, scale: 21 });
  expect(look(83)).toMatchObject({ speaker: "Smith", demon: { x: 72, scale: 41 } });
  expect(look(94.5)).toMatchObject({
    dark: 0,
    camera: { x: 52, y: 21 },
    demon: { x: 52, scale: 1, facing: "up" },
  });
  expect(look(102.5)).toMatchObject({
    map: "maps/castle.tmx",
    seen: "demon",
    dark: 0.5,
    demon: { moving: true },
  });
  expect(look(118)).toMatchObject({ speaker: "Demon", camera: { x: 15, y: 3 }, demon: { moving: false } });
  expect(look(125).dark).toBe(1);
  expect(checkContent(currentContent()).filter(({ file }) => file === t.path)).toEqual([]);

  const built = cutsceneAt(t.path);
  const text = await t.saved(t.path);
  await openTestProject({ [t.path]: text });
  expect(cutsceneAt(t.path)).toEqual(built);
});

describe("timing", () => {
  const threeWaits = async () => (await openTimeline()).add("wait").add("wait").add("wait");

  it("makes a drag one undo step, and takes later steps along on request", async () => {
    const t = await threeWaits();
    const drag = { steps: cutsceneAt(t.path).steps };
    for (const by of [3, 0.5])
      retime(t.path, { ids: [drag.steps[1].id], grip: "end", by, ripple: true }, drag);
    expect(t.times()).toEqual([
      [0, 1],
      [1, 1.5],
      [2.5, 1],
    ]);
    undo();
    expect(t.times()).toEqual([
      [0, 1],
      [1, 1],
      [2, 1],
    ]);
    redo();
    expect(t.times()[2]).toEqual([2.5, 1]);
  });

  it("keeps steps after the start, and long enough to grab", async () => {
    const t = await threeWaits();
    const [, second, third] = cutsceneAt(t.path).steps.map(({ id }) => id);
    retime(t.path, { ids: [second, third], grip: "whole", by: -9 });
    retime(t.path, { ids: [third], grip: "start", by: 9 });
    expect(t.times()).toEqual([
      [0, 1],
      [0, 1],
      [1.9, 0.1],
    ]);
  });

  it("snaps to other steps before the grid, and stacks steps that overlap", async () => {
    const t = (await openTimeline()).add("wait", "", { seconds: 1.25 }).at(1).add("wait").add("wait");
    const { steps } = cutsceneAt(t.path);
    expect([0.2, 0.52].map((by) => snapped(by, [1], [steps[0]], 50))).toEqual([0.25, 0.5]);
    expect(barsOf(steps, 50).map(({ lane }) => lane)).toEqual([0, 1, 0]);
  });

  it("paces a move by its path until its time is set", async () => {
    const t = (await openTimeline()).cast("smith").click(0, 0).add("move", "smith").click(6, 0).click(6, 3);
    expect(t.held().seconds).toBe(3);
    expect(t.click(6, 3).held()).toMatchObject({ seconds: 2, path: [{ x: 6, y: 0 }] });
    replaceStep(t.path, { ...t.held(), seconds: 9 });
    expect(t.click(0, 0).held().seconds).toBe(9);
  });
});

it("takes an actor's steps away with them, and brings the actor back with a paste", async () => {
  const t = (await openTimeline()).cast("smith").say("smith", 2, "Hello");
  const commands = timelineCommands(t.path);
  commands.copy.run(t);
  t.add("follow");
  removeFromCast(t.path, "smith");
  expect(cutsceneAt(t.path)).toMatchObject({ cast: [], steps: [] });
  select(t.path, []);
  commands.paste.run(t.at(4));
  expect(cutsceneAt(t.path)).toMatchObject({ cast: [{ actor: "smith" }], steps: [{ text: "Hello", at: 4 }] });
});
