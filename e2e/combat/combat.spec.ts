import { expect, test, type Editor } from "../support/editor";
import { gameIn } from "../support/game";
import { driveMap } from "../support/map";
import { questloom, tempFolder } from "../support/server";

async function create(editor: Editor, command: string, name: string) {
  await editor.run(command);
  await editor.dialog.getByRole("textbox").first().fill(name);
  await editor.page.keyboard.press("Enter");
  await expect(editor.dialog).toBeHidden();
}

async function makeWeapon(editor: Editor) {
  await create(editor, "New weapon", "Sling");
  const form = editor.page.getByRole("region", { name: "Weapon", exact: true });
  const box = (name: string) => form.getByRole("textbox", { name, exact: true });
  await form.getByRole("combobox", { name: "Kind" }).selectOption("projectile");
  await form.getByRole("checkbox", { name: "Hero starts with it" }).check();
  for (const [name, value] of Object.entries({ Damage: "7", Rate: "4", Range: "12", Magazine: "5" })) {
    await box(name).fill(value);
    await box(name).press("Enter");
  }
  // Five shots of 7, with four quarters of a second between them and a second to reload.
  await expect(form.getByRole("group", { name: "Damage per second" })).toContainText("17.5");
}

async function makeEnemy(editor: Editor) {
  const { page } = editor;
  await create(editor, "New behaviour", "Stalker");
  const graph = page.getByRole("region", { name: "Behaviour graph" });
  await graph.getByRole("button", { name: "Sees its target" }).click();
  await editor.dialog.getByRole("combobox", { name: "When" }).selectOption("after");
  await page.keyboard.press("Escape");
  await expect(graph.getByRole("group", { name: "Idle" })).toContainText("After 2 s");
  await graph.getByRole("group", { name: "Chase" }).locator("header").click();

  await create(editor, "New enemy", "Rat");
  await editor.pick("Or own graph", "stalker");
}

test.use({ reducedMotion: "reduce" });

test("a weapon, an enemy and a spawner made in the editor finish a kill quest, for a player and for the prover", async ({
  page,
  openEditor,
}) => {
  const editor = await openEditor("blank", {
    // However slowly the test's clicks come, the hero outlasts them.
    "levels/first.json": { stats: { maxHp: 900 } },
  });
  await makeWeapon(editor);
  await makeEnemy(editor);

  await editor.run("New quest");
  await editor.dialog.getByRole("textbox", { name: "Title" }).fill("Rats");
  await editor.dialog.getByRole("combobox", { name: "First task" }).selectOption("kill");
  await editor.pick("Or actor", "Rat");
  await editor.dialog.getByRole("textbox", { name: "Count" }).fill("3");
  await editor.dialog.getByRole("button", { name: "Create" }).click();
  await page
    .getByRole("region", { name: "Quest graph" })
    .getByRole("group", { name: "Start" })
    .locator("header")
    .click();
  await editor.inspector.getByRole("checkbox", { name: "Starts by itself" }).check();

  await editor.open("maps/start.tmx");
  const map = driveMap(editor);
  await map.drawn();
  await map.tool("More objects");
  await editor.pick("Kind of object", "Spawner");
  await map.click([21, 10]);
  await editor.pick("Sends", "Rat");

  await page.keyboard.press("F5");
  const game = gameIn(page);
  await game.ready("maps/start.tmx");
  await expect(game.root.getByRole("group", { name: "Weapon" })).toContainText("5/5");
  await editor.run("Debugger");
  await page.getByRole("button", { name: "Enemies", exact: true }).click();
  await page.getByRole("button", { name: "Show paths" }).click();
  await expect(page.getByRole("table", { name: "Enemies" })).toContainText(/Rat(Chase|Attack)12\/12/);

  // Holds the button and sweeps the mouse round the hero, until the quest leaves the tracker.
  const tracked = game.root.locator(".tracked");
  await expect(tracked).toContainText("0/3");
  const { x, y, width, height } = (await game.root.locator("canvas").first().boundingBox())!;
  await page.mouse.move(x + width * 0.9, y + height / 2);
  await page.mouse.down();
  let turn = 0;
  await expect
    .poll(
      async () => {
        const [left, top, across, down] = (await game.root.getAttribute("data-camera"))!
          .split(" ")
          .map(Number);
        const hero = await game.position();
        const angle = turn++ * 0.7;
        await page.mouse.move(
          x + ((hero.x + Math.cos(angle) * 40 - left) / across) * width,
          y + ((hero.y - 8 + Math.sin(angle) * 40 - top) / down) * height,
        );
        return tracked.count();
      },
      { intervals: [100], timeout: 60_000 },
    )
    .toBe(0);
  await page.mouse.up();
  await game.press("q");
  await expect(page.getByRole("dialog", { name: "Quest log" })).toContainText("Completed");

  await editor.saved();
  const { stdout } = questloom("verify", editor.dir, "--out", tempFolder({}), "--json");
  const [{ verdict, replay }] = JSON.parse(stdout).quests;
  expect(verdict).toBe("finishable");
  const played = questloom("replay", editor.dir, replay, "--json");
  expect(JSON.parse(played.stdout)).toMatchObject({ completedQuests: ["rats"], diverged: false });
});
