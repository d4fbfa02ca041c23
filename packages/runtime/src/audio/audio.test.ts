import { testGame } from "@questloom/core/testing";
import { expect, it } from "vitest";
import { soundsFor } from "./cues";
import { musicFor, stageOf } from "./music";

it("plays one sound for a purchase, unless purchases have none", () => {
  const { sounds } = testGame({ settings: { sounds: { trade: "till", item: "bag" } } }).game.content.settings;
  const stack = { item: "herb", count: 1 };
  const events = [{ type: "itemGained", ...stack } as const, { type: "bought", gold: 1, ...stack } as const];
  expect(soundsFor(events, sounds)).toEqual(["till"]);
  expect(soundsFor(events, { ...sounds, trade: "" })).toEqual(["bag"]);
  expect(soundsFor([], { ...sounds, won: "fanfare" }, "won")).toEqual(["fanfare"]);
});

it("chooses music by screen, zone and effect", () => {
  const play = testGame({
    monsters: { rat: {} },
    zones: { lair: { monsters: ["rat"], music: "boss" } },
    settings: { music: { title: "title", maps: "road", battle: "fight" } },
  });
  const music = (isPlaying = true, chosen: string | null = null) =>
    musicFor(play.game.content, play.state, stageOf(play.state, isPlaying), chosen);
  expect([music(false), music(), music(true, "sad"), music(true, "")]).toEqual(["title", "road", "sad", ""]);
  play.run({ kind: "startBattle", zone: "lair" });
  expect(music(true, "sad")).toBe("boss");
  const plain = { ...play.state, battle: { ...play.state.battle!, zone: "" } };
  expect(musicFor(play.game.content, plain, "battle", null)).toBe("fight");
});
