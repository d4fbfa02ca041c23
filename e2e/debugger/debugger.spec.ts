import { COLORS } from "../play/project";
import { expect, test } from "../support/editor";
import { gameIn } from "../support/game";
import { driveMap } from "../support/map";
import { panelsOf } from "./panels";
import { home, MAUD, project } from "./project";

test.use({ contextOptions: { reducedMotion: "reduce" } });

test("a wall, an actor, the open line and a price change under the running game, and the debugger sets its state", async ({
  openEditor,
  page,
}) => {
  const editor = await openEditor(await project());
  const [game, map] = [gameIn(page), driveMap(editor)];
  const { playtest, debug, talk, view, set, field } = panelsOf(page);
  await editor.open("home.tmx");
  await page.keyboard.press("F5");
  await game.ready("home.tmx");

  await page.getByRole("treeitem", { name: "Walls" }).click();
  await map.pickTiles([0, 0]);
  await map.drag([3, 1], [3, 3]);
  await expect.poll(() => game.colorAt(56, 24)).toBe(COLORS.wall);
  await game.root.focus();
  expect((await game.walkUntilStopped("right")).x).toBeLessThan(48);

  await playtest.getByRole("button", { name: "Show or hide the debugger" }).click();
  await debug.getByRole("button", { name: "Show hitboxes" }).click();
  const tintOfWall = () =>
    game.root.locator(".debugger-overlay").evaluate((canvas: HTMLCanvasElement) => {
      const [left, top, width] = canvas.parentElement!.dataset.camera!.split(" ").map(Number);
      const scale = canvas.width / width;
      return canvas.getContext("2d")!.getImageData((56 - left) * scale, (24 - top) * scale, 1, 1).data[0];
    });
  await expect.poll(tintOfWall).toBeGreaterThan(200);
  await debug.getByRole("button", { name: "Walk through walls" }).click();
  await game.root.focus();
  expect((await game.walkTo(72, 32)).x).toBeGreaterThan(64);
  await debug.getByRole("button", { name: "Walk through walls" }).click();

  await editor.saved();
  editor.write(await home(["########", "#.@....#", "#......#", "#m....c#", "########"]));
  await expect.poll(tintOfWall).toBe(0);
  await game.click(MAUD[0] - 64, MAUD[1] + 32);
  await expect(talk).toContainText("Hello.");
  const closed = playtest.getByRole("list", { name: "Choices that can't be picked" });
  await expect(closed).toContainText("Needs friend. Needs gold >= 10, but gold is 0.");
  await closed.getByRole("button").click();
  await page.locator(".is-current").getByRole("textbox", { name: "Line" }).fill("Good day.");
  await expect(talk).toContainText("Good day.");

  await debug.getByRole("checkbox", { name: "friend" }).check();
  await expect(closed).not.toContainText("friend");
  await view("Hero");
  await set("Gold", 30);
  await set("Hour", 22);
  await expect(closed).toBeHidden();
  await talk.getByRole("button", { name: "Sell me herbs." }).click();
  const shop = playtest.getByRole("dialog", { name: "Stall" });
  await editor.open("items/herb.json");
  await page.getByRole("textbox", { name: "Price", exact: true }).fill("7");
  await shop.getByRole("button", { name: "Buy 7 gold" }).click();
  await expect(field("Gold")).toHaveValue("23");
  await expect(field("Hour")).toHaveValue("22");

  await view("Quests");
  await debug.getByRole("combobox", { name: "Errand" }).selectOption("Under way");
  await view("Items");
  await expect(field("Herb")).toHaveValue("1");
  await set("Herb", 2);
  await view("Log");
  const log = debug.getByRole("list", { name: "Event log" });
  await log.getByRole("button", { name: "Task started: Go back" }).click();
  await expect(page.locator(".is-current")).toContainText("Return");
  await editor.saved();
  editor.write({ "quests/errand.json": "{" });
  await debug.getByRole("combobox", { name: "Level" }).selectOption("Warnings");
  await expect(log.getByRole("listitem")).toHaveText([/The quest “errand” is gone/]);
});

test("it plays from a task and from a node, stops at breakpoints, and steps", async ({
  openEditor,
  page,
}) => {
  const editor = await openEditor(await project());
  const game = gameIn(page);
  const { debug, status, talk, view } = panelsOf(page);
  const select = (name: string) => page.getByRole("group", { name }).locator("header").first().click();

  await editor.open("quests/errand.json");
  await select("Return: Go back");
  await page.keyboard.press("F6");
  await game.ready();
  await expect(page.locator(".is-current")).toContainText("Return");
  await editor.run("Debugger");
  await view("Quests");
  await expect(
    debug.getByRole("group", { name: "Find herbs" }).getByRole("img", { name: "Done" }),
  ).toBeVisible();
  await select("Fetch: Find herbs");
  await page.keyboard.press("F9");

  await editor.open("dialogs/maud.json");
  await select("Line: Hello.");
  await page.keyboard.press("F9");
  await page.keyboard.press("F6");
  await expect(status).toContainText("Breakpoint: Hello.");
  await expect(game.root).toHaveAttribute("data-tick", "1");
  await page.keyboard.press("F10");
  await expect(game.root).toHaveAttribute("data-tick", "2");
  await status.getByRole("button", { name: "Resume" }).click();
  await talk.getByRole("button", { name: "Can I help?" }).click();
  await expect(status).toContainText("Breakpoint: Find herbs");
  await expect(page.locator(".is-current")).toContainText("Bring two herbs.");
});
