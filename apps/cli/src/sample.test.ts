import { fileURLToPath } from "node:url";
import { allTexts, simulateBattles, translationStatus } from "@questloom/core";
import { checkProject, contentOf, readProject, templateFiles } from "@questloom/project";
import { describe, expect, it } from "vitest";
import { diskStore } from "./disk/disk-store";
import { Walkthrough } from "./testing/walkthrough";

const folder = fileURLToPath(new URL("../../../assets/", import.meta.url));
const sample = await readProject(diskStore(folder));
const { project } = sample;
const content = contentOf(project);
const unfinished = ({ state }: Walkthrough) =>
  [...content.quests.keys()].filter((id) => state.quests[id]?.status !== "done");

const fetchKey = (play: Walkthrough) =>
  play.talk("maud", "I'll bring").go("wood").talk("alder", "The beacon").go("village");

function helpNeighbours(play: Walkthrough) {
  play.talk("hob", "I'll see").fightUntil('questReady("turnip-trouble")').talk("hob").equip("pot-lid");
  play.talk("pip", "Can I join").talk("odo").talk("odo", "I'll take");
  play.go("herbalist-house").talk("yarrow", "I'll keep").go("village", "wood");
  play.use("Moonleaf").talk("alder", "I have a letter").talk("marmalade").go("village");
  play
    .talk("maud", "Not yet")
    .waitUntil('taskDone("marmalade", "walk")')
    .talk("pip")
    .equip("boots")
    .talk("odo");
  play.go("herbalist-house").talk("yarrow").go("village");
}

function reachLair(play: Walkthrough) {
  play.go("shop").talk("sable", "Show me").buy("iron-sword", "potion").equip("iron-sword");
  play.go("village", "inn").talk("rosa", "A bed").go("village", "wood").use("Mossy chest").equip("jerkin");
  play.go("hollow").use("Storeroom chest").use("Lever").use("Deep door").use("Knight's chest").go("lair");
}

describe("the sample game", () => {
  it("has no problems", () => {
    expect(checkProject(project)).toEqual([]);
  });

  it("is wholly translated into French, with every placeholder kept", () => {
    const french = content.languages.get("fr")!;
    const texts = allTexts(content);
    const placeholders = (text: string) => text.match(/%\w+%|\{.*?\}/g)?.sort();
    expect(texts.filter((text) => translationStatus(french, text) !== "translated")).toEqual([]);
    expect(texts.map(({ id }) => placeholders(french.texts[id].text))).toEqual(
      texts.map(({ text }) => placeholders(text)),
    );
  });

  it("has today's JSON Schemas", async () => {
    const schemas = [...(await templateFiles("sample", sample))].filter(([path]) =>
      path.endsWith(".schema.json"),
    );
    expect(schemas.length).toBeGreaterThan(10);
    for (const [path, bytes] of schemas)
      await expect(new TextDecoder().decode(bytes)).toMatchFileSnapshot(folder + path);
  });

  it("can be finished by helping everyone and befriending the dragon", () => {
    const play = new Walkthrough(content, 1);
    fetchKey(play);
    helpNeighbours(play);
    reachLair(play);
    play.talk("cinder", "Give her").go("hollow", "wood", "village").talk("maud", "Light the beacon");

    expect(unfinished(play)).toEqual([]);
    expect(play.state.ending?.text).toContain("striped scarf");
    expect(play.warnings).toEqual([]);
  });

  it("has another ending for beating the dragon, and every other quest is still open after that", () => {
    // A veteran, so that the story is tested and not the dice.
    const hero = { ...content.settings.hero, xp: 300, gold: 100 };
    const play = new Walkthrough({ ...content, settings: { ...content.settings, hero } }, 2);
    fetchKey(play);
    reachLair(play);
    play.equip("knights-shield").talk("cinder", "Take it back").go("hollow", "wood", "village");
    helpNeighbours(play);
    play.talk("maud", "Light the beacon");

    expect(unfinished(play)).toEqual([]);
    expect(play.state.ending?.text).toContain("Dragon-Beater");
    expect(play.warnings).toEqual([]);
  });

  it("keeps the first fights safe, and the dragon too strong for a beginner", () => {
    expect(simulateBattles(content, { level: 1, zone: "meadow", battles: 50 }).winRate).toBeGreaterThan(0.95);
    expect(simulateBattles(content, { level: 2, monsters: ["cinder"], battles: 50 }).winRate).toBeLessThan(
      0.1,
    );
  });

  it("lets a hero who has shopped and explored beat the dragon", () => {
    const gear = ["iron-sword", "pot-lid", "jerkin"].map((item) => ({ item, count: 1, equipped: true }));
    const items = [...gear, { item: "potion", count: 2, equipped: false }];
    expect(
      simulateBattles(content, { level: 4, monsters: ["cinder"], items, battles: 50 }).winRate,
    ).toBeGreaterThan(0.8);
  });
});
