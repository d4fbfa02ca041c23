import { join } from "node:path";
import { expect, makeProject, test } from "../support/editor";
import { gameIn } from "../support/game";
import { questloom, serveStatic, tempFolder } from "../support/server";

test("a cutscene is built on the timeline, scrubbed, previewed, and played in the game", async ({
  page,
  openEditor,
}) => {
  const editor = await openEditor("sample");
  const timeline = page.getByRole("region", { name: "Timeline" });
  const preview = page.getByRole("region", { name: "Preview" });
  const playhead = timeline.getByRole("slider", { name: "Playhead" });
  const saved = async () => (await editor.json("cutscenes/greeting.json")).steps;
  async function add(track: string, step: string) {
    await timeline.getByRole("button", { name: `Add a step to ${track}` }).click();
    await page.getByRole("menuitem", { name: step, exact: true }).click();
    await expect(editor.inspector.getByRole("region", { name: step, exact: true })).toBeVisible();
  }

  await editor.menu("File", "New cutscene");
  await editor.dialog.getByRole("textbox").fill("Greeting");
  await page.keyboard.press("Enter");
  await expect(preview.locator(".ql-game")).toHaveAttribute("data-cutscene", "greeting");
  await add("Scene", "Fade screen");
  await editor.pick(timeline.getByRole("button", { name: "Add an actor" }), "Player");
  await add("Player", "Move");
  const map = page.getByRole("application", { name: "Map of village" });
  const { width, height } = await map.boundingBox();
  await map.click({ position: { x: width * 0.35, y: height * 0.5 } });
  await expect(timeline.getByRole("button", { name: /^Move to .* at 1 s/ })).toBeVisible();
  await editor.inspector.getByRole("textbox", { name: "Takes" }).fill("1");
  await page.keyboard.press("Tab");
  await editor.pick(timeline.getByRole("button", { name: "Add an actor" }), "Maud");
  await add("Elder Maud", "Say");
  await expect(editor.inspector.getByRole("textbox", { name: "Line" })).toBeFocused();
  await page.keyboard.type("There you are.");
  await expect(preview.locator(".speech")).toContainText("There you are.");

  await test.step("steps are dragged, resized, nudged and undone", async () => {
    const line = timeline.getByRole("button", { name: /^There you are/ });
    const second = (await line.boundingBox()).width / 3;
    async function drag(grip: "middle" | "end", seconds: number) {
      const box = await line.boundingBox();
      const x = box.x + (grip === "end" ? box.width - 3 : box.width / 2);
      await page.mouse.move(x, box.y + 10);
      await page.mouse.down();
      await page.mouse.move(x + seconds * second, box.y + 10, { steps: 3 });
      await page.mouse.up();
    }
    await drag("middle", -0.5);
    await drag("end", -1.5);
    await page.keyboard.press("ArrowRight");
    expect((await saved())[2]).toMatchObject({ kind: "say", at: 1.6, seconds: 1.5 });
    await page.keyboard.press("Control+z");
    await expect(line).toHaveAccessibleName("There you are., at 1.5 s");

    await playhead.click({ position: { x: second / 2, y: 10 } });
    await expect(playhead).toHaveAttribute("aria-valuenow", "0.5");
    await expect(preview.locator(".veil")).toHaveCSS("opacity", "0.5");
    await expect(preview.locator(".speech")).toHaveCount(0);
  });

  await page.keyboard.press("Space");
  await expect(playhead).toHaveAttribute("aria-valuenow", "3");

  await test.step("the play-test shows it, and leaves the player on the picked tile", async () => {
    const [tile] = (await saved())[1].path;
    await editor.run("Game settings");
    await page
      .getByRole("navigation", { name: "Groups of settings" })
      .getByRole("button", { name: "Start" })
      .click();
    const start = page.getByRole("region", { name: "Start" });
    await editor.pick(start.getByRole("button", { name: "Add effect" }), "Play a cutscene");
    await editor.pick("Cutscene", "Greeting");
    await page.keyboard.press("F5");
    const game = gameIn(page);
    await expect(game.root).toHaveAttribute("data-x", `${tile.x * 16 + 8}`);
    await expect(game.root).toHaveAttribute("data-cutscene", "");
  });
});

test("the shipped sample plays its intro from the title, and a key, a gamepad or a tap skips it", async ({
  browser,
}) => {
  const out = join(tempFolder({}), "game");
  expect(questloom("export", makeProject("sample"), "--to", "web", "--out", out)).toMatchObject({
    status: 0,
  });
  const site = await serveStatic(out);
  const page = await browser.newPage({ hasTouch: true });
  await page.addInitScript(() => {
    const buttons = Array.from({ length: 17 }, () => ({ pressed: false, value: 0 }));
    const pad = { index: 0, connected: true, mapping: "standard", axes: [0, 0], buttons };
    navigator.getGamepads = () => [pad];
  });
  await page.goto(site.url);
  const watch = page.getByRole("button", { name: "Watch the intro" });
  const skip = page.getByRole("button", { name: "Skip" });
  const pressB = () => Object.assign(navigator.getGamepads()[0].buttons[1], { pressed: true, value: 1 });

  await watch.click();
  await expect(page.getByRole("region", { name: "Cutscene" })).toContainText("For three hundred years");
  await page.keyboard.press("Enter");
  await skip.click();
  for (const skipIt of [() => page.keyboard.press("Escape"), () => skip.tap(), () => page.evaluate(pressB)]) {
    await watch.click();
    await expect(skip).toBeVisible();
    await skipIt();
    await expect(watch).toBeVisible();
  }
  await expect(page.getByRole("button", { name: "Continue" })).toHaveCount(0);
  await page.close();
  await site.stop();
});
