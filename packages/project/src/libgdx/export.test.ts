import { schemaOf } from "@questloom/core";
import { produce } from "immer";
import { describe, expect, it } from "vitest";
import { contentDoc, type Doc } from "../documents/doc";
import { kindOfPath } from "../documents/paths";
import { exportLibgdx } from "./export";
import { awkwardGame, importFiles } from "./testing/awkward-game";
import { contentOfFile } from "./testing/content";

const imported = importFiles(awkwardGame);
const json = (bytes?: Uint8Array) => JSON.parse(new TextDecoder().decode(bytes));
const projectOf = (things: Record<string, object>) =>
  new Map(
    Object.entries(things).map(([path, value]) => [
      path,
      contentDoc(kindOfPath(path)!, schemaOf(kindOfPath(path)!.fields).parse(value)),
    ]),
  );

describe("the export to libGDX", () => {
  it("gives back a game's own files, fields, events and classes", async () => {
    const { files, losses } = await exportLibgdx((await imported).project);
    for (const path of ["talk/aunt.json", "jobs/tea.json", "jobs/odd.json", "data/things.json"])
      expect(contentOfFile(files.get(path))).toEqual(contentOfFile(awkwardGame[path]));
    expect(json(files.get("conversations/return_quest.json")).associatedChoices[1][0].class).toBe(
      "cn.example.talk.Answer",
    );
    expect(losses.filter((loss) => /aunt|tea|items\//.test(loss))).toEqual([]);
  });

  it("lets an edit win over what was kept", async () => {
    const project = new Map((await imported).project);
    const edit = (path: string, recipe) =>
      project.set(
        path,
        produce(project.get(path) as Doc, ({ value }) => void recipe(value)),
      );
    edit("items/TEA.json", (item) => (item.price = 3));
    edit("dialogs/aunt.json", ({ nodes }) => (nodes[0].choices.reverse()[0].next = "constructor"));
    edit("quests/tea.json", (quest) => (quest.libgdx.file = "../outside.json"));
    const { files } = await exportLibgdx(project);
    expect(json(files.get("data/things.json"))).toMatchObject([
      { itemValue: 3 },
      { itemUseType: 68, weight: 0.5 },
    ]);
    expect(json(files.get("talk/aunt.json")).associatedChoices.a).toMatchObject([
      { destinationId: "constructor" },
      { cost: 5 },
      { choicePhrase: "好" },
    ]);
    expect(json(files.get("quests/tea.json"))).toMatchObject({ questID: "7", chapter: 2 });
  });

  it("writes what was made here, and lists what does not fit", async () => {
    const effects = [
      { kind: "giveGold", amount: 1 },
      { kind: "openShop", shop: "@own" },
    ];
    const { files, losses } = await exportLibgdx(
      projectOf({
        "dialogs/inn.json": {
          nodes: [
            {
              kind: "branch",
              id: "gate",
              cases: [{ id: "rich", when: "gold > 5", next: "ask" }],
              next: "hello",
            },
            { kind: "line", id: "hello", text: "You have {gold}.", next: "ask" },
            {
              kind: "line",
              id: "ask",
              text: "Well?",
              choices: [
                { id: "a", text: "Buy", when: "gold > 0", next: "do" },
                { id: "b", text: "Bye" },
              ],
            },
            { kind: "effects", id: "do", effects },
          ],
        },
        "quests/rats.json": {
          title: "Rats",
          repeatable: true,
          tasks: [
            { kind: "kill", id: "k", count: 2 },
            { kind: "return", id: "r", after: ["k"] },
          ],
        },
        "items/AXE.json": {
          name: "Axe",
          stack: 1,
          equipment: { slot: "bothHands", bonus: { attack: 7, strength: 1 } },
        },
      }),
    );
    expect(json(files.get("conversations/inn.json"))).toMatchObject({
      currentConversationID: "hello",
      associatedChoices: {
        hello: [{ destinationId: "ask", choicePhrase: "Next", conversationCommandEvent: "NONE" }],
        ask: [
          { conversationCommandEvent: "LOAD_STORE_INVENTORY" },
          { conversationCommandEvent: "EXIT_CONVERSATION" },
        ],
      },
    });
    expect(json(files.get("quests/rats.json")).questTaskDependencies).toMatchObject({
      k: [],
      r: [{ sourceId: "r", destinationId: "k" }],
    });
    expect(json(files.get("scripts/inventory_items.json"))).toEqual([
      {
        itemAttributes: 2,
        itemUseType: 16,
        itemUseTypeValue: 7,
        itemTypeID: "AXE",
        itemShortDescription: "Axe",
        itemValue: 10,
      },
    ]);
    expect(losses).toEqual(
      expect.arrayContaining([
        "items/AXE.json: Left out: its bonus to Strength.",
        "dialogs/inn.json: The branch node “gate” always takes one way.",
        "dialogs/inn.json: Node hello: {gold} in a text is shown as it is written.",
        "dialogs/inn.json: Node ask: Left out: a choice's condition.",
        "dialogs/inn.json: Node ask: Left out: the effect “Give gold”.",
        "quests/rats.json: Left out: that it can be repeated.",
      ]),
    );
  });
});
