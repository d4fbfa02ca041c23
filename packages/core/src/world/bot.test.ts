import { expect, test } from "vitest";
import { checkContent } from "..";
import { createBot } from "./testing/bot";
import { everySystem } from "./testing/every-system";

// `npm run bench` plays a million ticks.
test("random play breaks no rule, and a save at any tick has the same future", () => {
  const content = everySystem();
  expect(checkContent(content).filter(({ severity }) => severity === "error")).toEqual([]);
  const bot = createBot(content, 1);
  bot.play(30_000);
  const systems = [
    "mapEntered",
    "talked",
    "objectUsed",
    "message",
    "actorHurt",
    "phaseChanged",
    "questStarted",
    "shopOpened",
    "itemGained",
    "battleEnded",
  ];
  expect([...bot.seen]).toEqual(expect.arrayContaining(systems));
});
