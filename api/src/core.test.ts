import { encodeContent } from "@questloom/core";
import { testContent } from "@questloom/core/testing";
import { expect, test } from "vitest";
import { createStory } from "./core";

const send = (name) => ({ kind: "sendEvent", name });
const content = encodeContent(
  testContent({
    items: { herb: { name: "Herb" } },
    monsters: { rat: { name: "Rat" } },
    shops: { hut: {} },
    variables: { mood: 2 },
    actors: {
      witch: {
        name: "Witch",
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
  expect(first.line()).toMatchObject({ speaker: "Witch", text: "Help?", choices: { length: 2 } });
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

test("a wrong id, save or bundle is named", () => {
  expect(() => createStory(content).startDialog("ofer")).toThrow("no dialog called “ofer”");
  expect(() => createStory(content, { save: "{}" })).toThrow("The save cannot be loaded");
  expect(() => createStory("{}")).toThrow("is not a Questloom bundle");
});
