import fs from "node:fs";
import { join } from "node:path";
import { levelTable, simulateBattles } from "@questloom/core";
import { checkProject, contentOf, readProject } from "@questloom/project";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { dataPath, hasData } from "../../../../e2e/support/data";
import { snapshot, tempFolder } from "../../../../e2e/support/server";
import { awkwardGame, contentOfFile } from "../../../../e2e/libgdx/fixtures";
import { diskStore } from "../disk/disk-store";
import { UsageError } from "../errors";
import { Walkthrough } from "../testing/walkthrough";
import { exportToLibgdx } from "./export";
import { importGame } from "./import";

let log;
beforeAll(() => void (log = vi.spyOn(console, "log").mockImplementation(() => {})));
afterAll(() => log.mockRestore());
const printed = () => String(log.mock.lastCall);

describe("importing a folder", () => {
  it("never changes the source, and keeps what a second import replaces", async () => {
    const source = tempFolder(awkwardGame);
    const before = snapshot(source);
    const dir = join(tempFolder(), "new");
    await expect(importGame(source, join(source, "out"), {})).rejects.toThrow(UsageError);
    await expect(importGame(tempFolder(), dir, {})).rejects.toThrow("holds no maps");
    expect(fs.existsSync(dir)).toBe(false);

    await importGame(source, dir, {});
    expect(printed()).toMatch(
      /^Imported\n {2}Maps: 2\n[^]*Guessed[^]*Left out[^]*talk\/broken.json:4[^]*errors: 0/,
    );
    fs.writeFileSync(join(dir, "items/TEA.json"), '{"name": "Mine"}');
    const hints = join(tempFolder({ "hints.json": { game: { title: "Tea" } } }), "hints.json");
    await importGame(source, dir, { hints });
    const [, kept] = /Files replaced: 2\. Their earlier versions are in (.*)\./.exec(printed())!;
    expect(Object.values(snapshot(join(dir, kept)))).toContain('{"name": "Mine"}');
    expect(snapshot(source)).toEqual(before);

    const content = contentOf((await readProject(diskStore(dir))).project);
    expect(content.settings.title).toBe("Tea");
    const play = new Walkthrough(content, 1).talk("AUNT", "好");
    expect(play.holds('taskActive("tea", "10")')).toBe(true);
  });
});

describe.skipIf(!hasData("bludbourne"))("the book's game", () => {
  const source = dataPath("bludbourne");
  let dir, project, content;
  beforeAll(async () => {
    await importGame(source, (dir = tempFolder()), {});
    ({ project } = await readProject(diskStore(dir)));
    content = contentOf(project);
  });

  it("is imported whole, with its oddities as warnings", () => {
    const sizes = [
      "maps",
      "dialogs",
      "quests",
      "items",
      "monsters",
      "zones",
      "levels",
      "shops",
      "emitters",
    ].map((kind) => content[kind].size);
    expect(sizes).toEqual([3, 10, 3, 40, 42, 10, 10, 2, 3]);
    const problems = checkProject(project);
    expect(problems.filter(({ severity }) => severity === "error")).toEqual([]);
    expect(problems).toContainEqual(expect.objectContaining({ code: "unreachable-node", part: "250" }));
    expect(problems).toContainEqual(
      expect.objectContaining({ code: "no-way-out", file: "dialogs/conversation001.json" }),
    );
    const objects = [...content.maps.values()].flatMap((map) => map.objects);
    expect(objects.filter(({ role, fields }) => role === "emitter" && fields.emitter)).toHaveLength(153);
  });

  it("starts with the town's characters in their places, and the book's numbers", () => {
    const { world, gold, party } = new Walkthrough(content, 1).state;
    expect(world.entities).toHaveLength(39);
    expect(world.entities.filter(({ actor }) => actor === "TOWN_GUARD")).toHaveLength(21);
    expect(world.entities.find(({ actor }) => actor === "TOWN_FOLK4")).toMatchObject({
      x: 9 * 16 + 8,
      y: 10 * 16,
    });
    expect([world.map, world.player.x, world.player.y]).toEqual(["maps/town.tmx", 216, 448]);
    expect([gold, party[0].hp, party[0].mp]).toEqual([20, 50, 50]);
    expect(levelTable(content).slice(0, 3)).toMatchObject([
      { xp: 0 },
      { xp: 201, stats: { maxHp: 70 } },
      { xp: 401 },
    ]);
    // A 10-point sword does 5 to a monster of 15 HP, whose 40 the starting armour blocks whole.
    const items = ["WEAPON01", "SHIELD02", "ARMOR04", "BOOTS03", "HELMET05"].map((item) => ({
      item,
      count: 1,
      equipped: true,
    }));
    expect(simulateBattles(content, { level: 1, zone: "1", items, battles: 5 })).toMatchObject({
      winRate: 1,
      meanTurns: 3,
      meanHpLeft: 50,
    });
  });

  it("plays all three quests to their rewards", () => {
    const play = new Walkthrough(content, 1);
    for (const item of ["WEAPON01", "SHIELD02", "ARMOR04", "BOOTS03", "HELMET05"]) play.equip(item);
    const take = (pickup: string, count: number) => {
      for (let taken = 0; taken < count; taken++) play.talk(pickup, "Yes");
    };
    function handIn(giver: string, quest: string, reward: number) {
      const { gold, party } = play.state;
      play.talk(giver, "Yes");
      expect(play.holds(`questDone("${quest}")`)).toBe(true);
      expect([play.state.gold - gold, play.state.party[0].xp - party[0].xp]).toEqual([reward, reward]);
    }

    play.talk("TOWN_FOLK2", "Yes").talk("TOWN_FOLK2", "Yes");
    expect(play.holds('questActive("quest003")')).toBe(true);
    take("QUEST003_TASK002", 1);
    handIn("TOWN_FOLK2", "quest003", 20);

    play.talk("TOWN_FOLK1", "Yes");
    take("QUEST002_TASK002", 5);
    handIn("TOWN_FOLK1", "quest002", 20);

    play.talk("TOWN_FOLK4", "Yes").go("topworld");
    expect(play.state.world.entities).toEqual([]);
    play.enter("quest001 task 4").send();
    expect(play.state.world.entities).toHaveLength(10);
    take("QUEST001_TASK002", 5);
    take("QUEST001_TASK003", 5);
    play.go("town");
    handIn("TOWN_FOLK4", "quest001", 100);
    expect(play.holds('has("BABY001") or has("HERB001") or has("FUR001") or has("HORNS001")')).toBe(false);
    expect(play.warnings).toEqual([]);
  });

  it("is exported with its conversations, quests and items as they were", async () => {
    const out = tempFolder();
    await exportToLibgdx(dir, out);
    await exportToLibgdx(dir, out);
    const paths = ["conversations", "quests"].flatMap((folder) =>
      fs.readdirSync(join(source, folder)).map((name) => `${folder}/${name}`),
    );
    paths.push("scripts/inventory_items.json");
    expect(Object.keys(snapshot(out)).sort()).toEqual([...paths, "manifest.json"].sort());
    for (const path of paths)
      expect(contentOfFile(fs.readFileSync(join(out, path))), path).toEqual(
        contentOfFile(fs.readFileSync(join(source, path))),
      );
    expect(printed()).toContain("Only dialogs, quests and items are written");
    expect(log.mock.calls.join()).not.toContain("Left out: ");
  });
});
