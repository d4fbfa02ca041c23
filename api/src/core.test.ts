import { encodeContent } from "@questloom/core";
import { testContent } from "@questloom/core/testing";
import { expect, test } from "vitest";
import { createStory } from "./core";

const send = (text) => ({ kind: "sendEvent", text });
const content = encodeContent(
  testContent({
    items: { herb: { name: "Herb" } },
    monsters: { rat: { name: "Rat" } },
    shops: { hut: {} },
    variables: { mood: 2 },
    actors: {
      witch: {
        name: "Witch",
        pickup: { item: "herb" },
        talk: {
          quest: "brew",
          dialogs: [{ dialog: "thanks", when: 'questReady("@own")' }, { dialog: "offer" }],
        },
      },
    },
    dialogs: {
      offer: {
        nodes: [
          {
            kind: "line",
            id: "ask",
            speaker: "witch",
            text: "Help?",
            choices: [
              {
                id: "yes",
                text: "Yes",
                effects: [{ kind: "startQuest", quest: "brew" }, send("shake {mood} hard")],
              },
              { id: "beg", text: "Beg", effects: [{ kind: "giveItem", item: "@own" }] },
              { id: "buy", text: "Buy", effects: [{ kind: "openShop", shop: "hut" }, send("toString")] },
            ],
          },
        ],
      },
      thanks: { nodes: [{ kind: "line", id: "bye", text: "Thanks." }] },
    },
    quests: {
      brew: {
        title: "Brew",
        tasks: [
          { kind: "fetch", id: "find", item: "herb" },
          { kind: "kill", id: "hunt", monster: "rat" },
          { kind: "return", id: "back", actor: "witch", after: ["find", "hunt"] },
        ],
      },
    },
  }),
);

test("a host plays a quest to its end, across a save, and hears its own effects", () => {
  const heard = [];
  const first = createStory(content, { effects: { shake: (...words) => heard.push(words) } });
  first.talkTo("witch");
  expect(first.line()).toMatchObject({ speaker: "Witch", text: "Help?", choices: { length: 3 } });
  first.choose("buy");
  first.talkTo("witch");
  first.choose("yes");
  first.giveItem("herb");

  const story = createStory(content, { save: first.save() });
  story.on("questCompleted", ({ quest }) => heard.push(quest));
  story.on("lineShown", () => story.advance());
  story.defeatMonster("rat");
  story.talkTo("witch");
  expect(heard).toEqual([["2", "hard"], "brew"]);
  expect([story.quests()[0].status, story.evaluate('count("herb")')]).toEqual(["done", 0]);
});

test("a host is given the promised fields, and no others", () => {
  const story = createStory(content);
  const heard = [];
  for (const name of ["lineShown", "questStarted", "hostEvent"]) story.on(name, (event) => heard.push(event));
  story.talkTo("witch");
  const line = story.line();
  story.choose("yes");
  expect(Object.keys(line)).toEqual(["speaker", "text", "choices"]);
  expect(line.choices[0]).toEqual({ id: "yes", text: "Yes", enabled: true });
  expect(heard).toEqual([line, { quest: "brew" }, { name: "shake", args: ["2", "hard"] }]);
  expect(Object.keys(story.quests()[0])).toEqual(["id", "title", "status", "tasks", "journal"]);
});

test("a talk knows the speaker's own item, and can be walked away from", () => {
  const story = createStory(content);
  story.talkTo("witch");
  story.choose("beg");
  expect(story.evaluate('count("herb")')).toBe(1);
  story.talkTo("witch");
  story.closeDialog();
  expect(story.line()).toBeUndefined();
});

test("a wrong id, event, save or bundle is named", () => {
  expect(() => createStory(content).startDialog("ofer")).toThrow("no dialog called “ofer”");
  expect(() => createStory(content, { save: "{}" })).toThrow("The save cannot be loaded");
  expect(() => createStory(content).on("questDone", () => {})).toThrow("no event called “questDone”");
  expect(() => createStory("{}")).toThrow("is not a Questloom bundle");
});
