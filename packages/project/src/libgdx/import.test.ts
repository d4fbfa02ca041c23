import { encodeText } from "@questloom/tiled";
import fc from "fast-check";
import { decode } from "fast-png";
import { describe, expect, it } from "vitest";
import { checkProject } from "../references/check-project";
import { exportLibgdx } from "./export";
import { readLibgdxHints } from "./hints";
import { awkwardGame, importFiles } from "./testing/awkward-game";
import { contentOfFile } from "./testing/content";

const imported = importFiles(awkwardGame);
const errorsOf = (project: Parameters<typeof checkProject>[0]) =>
  checkProject(project).filter(({ severity }) => severity === "error");
const objectsOf = ({ content }: Awaited<typeof imported>, path: string) =>
  content.maps.get(path)!.objects.map(({ name, role, fields }) => ({ name, role, ...fields }));

describe("a reader's own game", () => {
  it("is recognised by its content, and has no error", async () => {
    const { content, project } = await imported;
    expect(errorsOf(project)).toEqual([]);
    expect([...content.maps.keys()].sort()).toEqual(["world/teahill.tmx", "world/村子.tmx"]);
    expect([...content.dialogs.keys()].sort()).toEqual(["aunt", "quest_finished", "return_quest"]);
    expect(content.settings).toMatchObject({
      start: { map: "world/村子.tmx" },
      player: { actor: "HERO" },
      hero: { gold: 20, items: [{ item: "FAN", count: 1, equipped: false }] },
    });
    expect(content.monsters.get("BOAR")).toMatchObject({
      stats: { maxHp: 9, attack: 4 },
      picture: { x: 32, y: 96, width: 32, height: 48 },
    });
    expect(content.actors.get("AUNT")).toMatchObject({
      name: "王阿姨",
      talk: { quest: "tea" },
      libgdx: { kept: { age: 61 } },
    });
    expect(["LEAF", "LEAF (weed)"].map((id) => content.actors.get(id)!.pickup!.item)).toEqual(["TEA", "FAN"]);
    expect(content.quests.get("odd")!.tasks).toMatchObject([
      { kind: "kill", monster: "BOAR", count: 3, after: [] },
      { kind: "condition", after: ["1"] },
    ]);
  });

  it("has its objects wired", async () => {
    const result = await imported;
    expect(objectsOf(result, "world/村子.tmx")).toMatchObject([
      { role: "spawn" },
      { role: "actor", actor: "AUNT" },
      { role: "actor", actor: "DOG" },
      { role: "spawn", name: "GHOST" },
      { role: "portal", map: "world/teahill.tmx" },
    ]);
    expect(result.content.maps.get("world/村子.tmx")!.objects[2].shape).toMatchObject({
      left: 192,
      right: 224,
      bottom: 224,
    });
    expect(objectsOf(result, "world/teahill.tmx").slice(2)).toMatchObject([
      { actor: "LEAF", when: 'taskActive("tea", "10")' },
      { actor: "LEAF" },
      { zone: "hill" },
    ]);
    expect(result.content.quests.get("tea")!.tasks).toMatchObject([
      { item: "TEA", count: 2 },
      { kind: "return", after: ["10"] },
    ]);
  });

  it("turns its own events into host events, and keeps braces as text", async () => {
    expect((await imported).content.dialogs.get("aunt")!.nodes[0]).toMatchObject({
      text: "帮我采茶，好吗？\\{笑}",
      choices: [
        { effects: [{ kind: "startQuest" }], close: true },
        { effects: [{ kind: "sendEvent", text: "INN_SLEEP" }], close: false, next: "constructor" },
        { effects: [], next: "" },
      ],
    });
  });

  it("stands a rotated icon upright", async () => {
    const { content, readAsset } = await imported;
    const { width, height, data } = decode(await readAsset(content.items.get("FAN")!.icon.image));
    expect([width, height]).toEqual([6, 2]);
    // Its top left corner lies at the bottom left of its place in the atlas.
    expect([...data.subarray(0, 5)]).toEqual([8, 9, 0, 8, 8]);
  });

  it("reports what is unreadable, missing and left out", async () => {
    const lines = (await imported).notes.map(({ kind, text }) => `${kind} ${text}`).join("\n");
    for (const line of [
      "warning talk/broken.json:4: expected “:”",
      "warning talk/aunt.json: A choice leads to node “gone”",
      "warning data/zones.json: Zone hill names the monster “YETI”",
      "warning world/村子.tmx: No map is known for the portal “CELLAR”",
      "warning jobs/odd.json: Task 1 waits for itself",
      "leftOut pack/Examples/castle.tmx",
      "guessed Size of a sprite's frame: 32x48",
    ])
      expect(lines).toContain(line);
  });

  it("follows hints, and says which are of no use", async () => {
    const text = `{ game: {title: 茶, startMap: TEAHILL}, portals: {cellar: under.tmx}, spawns: {GHOST: dog, NPC_START: ""}
      mapMusic: {TEA_HILL: "", 村子: teahill.ogg, moon: a.ogg}, sounds: {levelUp: sound/boop.wav, trade: lost.wav} }`;
    const result = await importFiles(awkwardGame, readLibgdxHints(encodeText(text), "hints.json"));
    const { settings, maps } = result.content;
    expect(settings).toMatchObject({
      title: "茶",
      start: { map: "world/teahill.tmx" },
      sounds: { levelUp: "sound/boop.wav", trade: "" },
    });
    expect(objectsOf(result, "world/村子.tmx").slice(2)).toMatchObject([
      { role: "spawn" },
      { actor: "DOG" },
      {},
      { map: "world/under.tmx" },
    ]);
    expect(["world/teahill.tmx", "world/村子.tmx"].map((path) => maps.get(path)!.fields.music)).toEqual([
      "",
      "sound/teahill.ogg",
    ]);
    expect(result.notes.map(({ text }) => text)).toEqual(
      expect.arrayContaining([
        "The hint mapMusic.moon fits nothing in this game.",
        "The hint sounds.trade names “lost.wav”, which is not in the folder.",
      ]),
    );
    expect(() => readLibgdxHints(encodeText("{songs: {}}"), "hints.json")).toThrow(
      "hints.json: there is no topic “songs”",
    );
  });

  it("refuses a folder with no game in it", async () => {
    await expect(importFiles({ "a.json": "{\na" })).rejects.toThrow(/holds no maps.*a\.json:2/);
  });

  it("comes out as it went in, and without errors, whatever value is damaged", async () => {
    const exported = ["talk/aunt.json", "jobs/tea.json", "jobs/odd.json"];
    const odd = fc.constantFrom(null, "", -1, 1e12, 2.5, "a", 'x"{y}/', "toString", [], {}, [null], {
      value: [1],
    });
    const property = fc.asyncProperty(
      fc.constantFrom(...exported, "data/people.json"),
      fc.nat(),
      odd,
      async (file, place, value) => {
        const text = awkwardGame[file] as string;
        let count = 0;
        JSON.parse(text, (_, each) => (count++, each));
        let left = place % (count - 1);
        const damaged = JSON.stringify(JSON.parse(text, (_, each) => (left-- === 0 ? value : each)));
        const { project } = await importFiles({ ...awkwardGame, [file]: damaged });
        expect(errorsOf(project)).toEqual([]);
        const written = (await exportLibgdx(project)).files.get(file);
        if (written) expect(contentOfFile(written)).toEqual(contentOfFile(damaged));
      },
    );
    await fc.assert(property, { numRuns: 25 });
  });
});
