import { expect } from "@playwright/test";
import { test, type Player } from "./fixtures";
import { GREETING } from "./project";

async function accept(player: Player, work: string) {
  await player.begin();
  await player.goTo("captain");
  await expect(player.screen("Dialog")).toContainText(GREETING);
  await player.click(work);
}

async function expectLog(player: Player, text: RegExp) {
  await player.click("Quest log");
  await expect(player.screen("Quest log").getByRole("article")).toContainText(text);
  await player.click("Close");
}

test("a kill task counts a monster beaten in battle", async ({ player }) => {
  await accept(player, "Hunt");
  await expectLog(player, /In progress.*Beat a slime\s*0\/1/s);
  await player.goTo("marsh");
  for (const hp of [14, 13, 12]) {
    await player.click("Attack");
    await expect(player.hp).toHaveAttribute("aria-valuenow", `${hp}`);
  }
  await player.click("Attack", "Continue");
  await expectLog(player, /Completed.*1\/1/s);
});

test("an escort task ends when the follower arrives", async ({ page, player }) => {
  await accept(player, "Escort");
  await expect(page.getByText("Lead the child home")).toBeVisible();
  await player.goTo("home");
  await expect(page.getByText("Lead the child home")).toBeHidden();
  await expectLog(player, /Completed/);
});

test("a guard task ends when the attacker is beaten off", async ({ page, player }) => {
  await accept(player, "Guard");
  const task = page.getByRole("listitem").filter({ hasText: "Guard the farmer" });
  await expect(task).toContainText("1/1");
  await player.goTo("wolf");
  await expect(task).toBeHidden();
  await expectLog(player, /Completed/);
});

test("an inn heals for gold, and turns away a guest who can't pay", async ({ player }) => {
  await player.begin();
  await expect(player.hp).toHaveAttribute("aria-valuenow", "15");
  await player.goTo("innkeeper");
  await player.click("Rest");
  await expect(player.hp).toHaveAttribute("aria-valuenow", "20");
  await expect(player.gold(20)).toBeVisible();
  await player.game.ready();
  await player.game.press("KeyE");
  await expect(player.screen("Dialog")).toContainText("You have 20.");
  await expect(player.button("Rest")).toBeDisabled();
  await expect(player.button("Not now")).toBeFocused();
});

test("a lost battle is game over, and trying again can reach the ending", async ({ player }) => {
  await accept(player, "Duel");
  await player.click("Attack", "Continue");
  await expect(player.screen("Game over")).toBeVisible();
  await player.click("Try again");
  await player.game.ready();
  await player.goTo("captain");
  await player.click("Retire");
  await expect(player.screen("The End")).toContainText("And the marsh was quiet.");
  await player.click("Credits");
  await expect(player.screen("Credits").getByRole("heading", { name: "Slimes" })).toBeVisible();
});
