import { expect, type Locator } from "@playwright/test";
import { test } from "./fixtures";

async function centreOf(locator: Locator) {
  await locator.hover({ trial: true });
  const { x, y, width, height } = (await locator.boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

test("buys a sword, drags it to a hand, wins, levels up, saves, reloads and goes on", async ({
  page,
  player,
}) => {
  const { button, screen } = player;
  await player.begin("Iris Pew");
  await player.goTo("smith");
  await player.click("Buy 50 gold");
  await expect(screen("Smithy")).toContainText("You have 1");
  await player.click("Buy 50 gold");
  await expect(player.notices).toContainText("Not enough gold.");
  await player.click("Close", "Bag");

  await button("Sword").dragTo(button("Main hand: Empty"));
  await expect(button("Main hand: Sword")).toBeVisible();
  await expect(screen("Bag")).toContainText(/Attack\s*10/);
  await button("Empty").first().click();
  await button("Main hand: Sword").hover();
  await expect(page.getByRole("tooltip")).toContainText("Attack +7");
  await player.click("Close");

  await player.goTo("marsh");
  await expect(page.getByRole("log")).toContainText("Slime appears!");
  await player.click("Attack");
  await expect(screen("Battle")).toContainText(/Slime takes 10 damage.*Victory!.*Level 2!/s);
  await player.click("Continue", "Menu", "Save game");
  await expect(player.notices).toContainText("Game saved");
  const before = await player.game.position();

  await page.reload();
  await player.click("Load game");
  await page
    .getByRole("group", { name: "Iris Pew" })
    .getByRole("button", { name: /^Saved/ })
    .click();
  await player.game.ready();
  await expect(player.hp).toHaveAttribute("aria-valuenow", "35");
  await expect(player.gold(13)).toBeVisible();
  expect((await player.game.position()).x).toBe(before.x);
  await player.game.press("KeyI");
  await expect(button("Main hand: Sword")).toBeVisible();
  await expect(screen("Bag")).toContainText("Lv 2");
});

test("does it all by keyboard alone", async ({ page, player }) => {
  const { screen, game } = player;
  const keys = async (...names: string[]) => {
    for (const name of names) await page.keyboard.press(name);
  };
  await keys("Enter", "Enter");
  await game.ready();
  await game.walkTo(132, 88, { first: "y" });
  await keys("KeyE");
  await expect(screen("Smithy")).toBeVisible();
  await keys("Enter", "Enter");
  await expect(player.gold(10)).toBeVisible();
  await keys("Escape");
  await game.ready();

  await keys("KeyI", "Enter", "ArrowRight");
  await expect(player.button("Move")).toBeFocused();
  await keys("Enter", "ArrowRight", "Enter");
  await expect(page.locator('[data-place="1"]')).toHaveAccessibleName("Sword");
  await keys("Enter", "Enter");
  await expect(player.button("Main hand: Sword")).toBeVisible();
  await keys("KeyI");

  await game.walkTo(160, 190);
  await expect(screen("Battle")).toBeVisible();
  await keys("Enter");
  await expect(player.button("Continue")).toBeFocused();
  await keys("Enter");
  await game.ready();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true });

  test("plays by touch", async ({ page, player }) => {
    const { button } = player;
    const tap = async (...names: string[]) => {
      for (const name of names) await button(name).tap();
    };
    const device = await page.context().newCDPSession(page);
    const touch = (
      type: "touchStart" | "touchMove" | "touchEnd",
      ...touchPoints: { x: number; y: number }[]
    ) => device.send("Input.dispatchTouchEvent", { type, touchPoints });

    await tap("New game", "Start");
    await player.game.ready();
    const smith = await player.pointOf("smith");
    await page.touchscreen.tap(smith.x, smith.y);
    await tap("Buy 50 gold");
    await expect(player.gold(10)).toBeVisible();
    await tap("Close", "Bag");

    const [from, to] = [await centreOf(button("Sword")), await centreOf(button("Off hand: Empty"))];
    await touch("touchStart", from);
    await touch("touchMove", { x: from.x, y: from.y - 30 });
    await touch("touchMove", to);
    await touch("touchEnd");
    await expect(button("Off hand: Sword")).toBeInViewport({ ratio: 1 });
    await tap("Close");

    await player.game.ready();
    const marsh = await player.pointOf("marsh");
    await page.touchscreen.tap(marsh.x, marsh.y);
    await tap("Attack", "Continue", "Menu", "Save game");
    await expect(player.notices).toContainText("Game saved");
    await page.reload();
    await tap("Continue");
    await expect(player.hp).toHaveAttribute("aria-valuemax", "35");
  });
});

test("goes through the menus by gamepad", async ({ page, player }) => {
  const buttons = { a: 0, b: 1, start: 9, down: 13 };
  const press = (...names: (keyof typeof buttons)[]) =>
    page.evaluate(
      async (numbers) => {
        for (const held of numbers.flatMap((number) => [number, -1])) {
          const pad = {
            axes: [0, 0],
            buttons: Array.from({ length: 16 }, (_, index) => ({ pressed: index === held })),
          };
          navigator.getGamepads = () => [
            { ...pad, connected: true, mapping: "standard" } as unknown as Gamepad,
          ];
          dispatchEvent(new Event("gamepadconnected"));
          await new Promise(requestAnimationFrame);
        }
      },
      names.map((name) => buttons[name]),
    );
  await press("a", "a", "a");
  await player.game.ready();
  await press("start", "down", "a");
  await expect(player.screen("Bag")).toBeVisible();
  await press("b", "b");
  await player.game.ready();
});
