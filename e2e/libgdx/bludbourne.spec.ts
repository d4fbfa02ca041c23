import { unzipSync } from "fflate";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { contentOfFile } from "../../packages/project/src/libgdx/testing/content";
import { dataPath, hasData } from "../support/data";
import { expect, test } from "../support/editor";
import { gameIn } from "../support/game";
import { questloom, serveStatic, tempFolder } from "../support/server";

test.skip(!hasData("bludbourne"));

test("the book's game is imported by the wizard, exported again, and played", async ({
  page,
  openEditor,
}) => {
  const button = (name: string) => page.getByRole("button", { name, exact: true });
  const downloaded = async (name: string) => {
    const [file] = await Promise.all([page.waitForEvent("download"), button(name).click()]);
    return readFileSync(await file.path());
  };
  const editor = await openEditor({});

  await test.step("import", async () => {
    await editor.menu("File", "Import", "Import a libGDX game");
    const [chooser] = await Promise.all([
      page.waitForEvent("filechooser"),
      button("Choose the folder").click(),
    ]);
    await chooser.setFiles(dataPath("bludbourne"));
    await page.getByLabel("The music of castle_of_doom").selectOption("audio/10112013.ogg");
    expect(JSON.parse(String(await downloaded("Save answers")))).toMatchObject({
      spawns: { NPC_START: "TOWN_GUARD" },
      mapMusic: { "maps/castle_of_doom.tmx": "audio/10112013.ogg" },
    });
    await button("Import").click();
    await expect(page.getByRole("list", { name: "Imported" })).toContainText("Monsters 42");
    await expect(page.getByRole("list", { name: "Warnings" })).toContainText("No sounds found");
    await button("Done").click();
    await editor.saved();
    expect(editor.read("maps/castle_of_doom.tmx")).toContain('value="audio/10112013.ogg"');
  });

  await test.step("export", async () => {
    await editor.menu("File", "Export to libGDX");
    const path = "quests/quest003.json";
    const files = unzipSync(await downloaded("Download zip"));
    expect(contentOfFile(files[path])).toEqual(contentOfFile(readFileSync(dataPath("bludbourne", path))));
  });

  await test.step("play", async () => {
    // With the whole town in view, anyone can be clicked; and the walks need not take a minute.
    const settings = JSON.parse(editor.read("questloom.json"));
    const changes = { view: { columns: 42, rows: 32 }, movement: { ...settings.movement, speed: 10 } };
    editor.write({ "questloom.json": { ...settings, ...changes } });
    // A guard who wandered at random could stand in the way, or catch a click.
    for (const file of readdirSync(join(editor.dir, "actors"))) {
      const actor = JSON.parse(editor.read(`actors/${file}`));
      editor.write({ [`actors/${file}`]: { ...actor, behaviour: { kind: "stand" } } });
    }
    const out = tempFolder();
    expect(questloom("export", editor.dir, "--to", "web", "--out", out)).toMatchObject({ status: 0 });
    const site = await serveStatic(out);
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.goto(site.url);
    await button("New game").click();
    await button("Start").click();
    const game = gameIn(page);
    await game.ready("maps/town.tmx");
    const dialog = page.getByRole("dialog", { name: "Dialog" });

    async function answer([column, row]: number[], question: string, choice: string) {
      await game.ready();
      await game.click(column * 16 + 8, row * 16 + 8);
      await expect(dialog).toContainText(question);
      await dialog.getByRole("button", { name: choice }).click();
      await expect(dialog).toBeHidden();
    }
    const [mother, baby, blacksmith] = [
      [18, 14],
      [20, 9],
      [4, 25],
    ];
    await answer(mother, "I seem to have lost my baby!", "Yes");
    await answer(baby, "pick up the item?", "Yes");
    await answer(mother, "Have you finished my quest?", "Yes");
    await button("Quest log").click();
    await expect(page.getByRole("dialog", { name: "Quest log" })).toContainText(
      /Give Me My Baby Back!\s*Completed/,
    );
    await page.keyboard.press("Escape");

    // Only with the reward are there 25 gold to spend.
    await answer(blacksmith, "see my wares?", "Yes");
    const shop = page.getByRole("dialog", { name: "Town Blacksmith" });
    await shop.getByText("Shield 2").first().click();
    await expect(shop).toContainText("You have 1");
    await shop.getByRole("button", { name: "Buy 25 gold" }).click();
    await expect(shop).toContainText("15");
    await expect(shop).toContainText("You have 2");
    await page.close();
    await site.stop();
  });
});
