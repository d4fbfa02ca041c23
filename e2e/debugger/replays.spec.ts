import { join } from "node:path";
import { expect, test } from "../support/editor";
import { gameIn } from "../support/game";
import { questloom, serveStatic } from "../support/server";
import { panelsOf } from "./panels";
import { home, MAUD, project } from "./project";

test.use({ contextOptions: { reducedMotion: "reduce" } });

test("a rewound play is saved as a test, gives one hash in the play-test, Node and the exported game, and diverges after an edit", async ({
  openEditor,
  page,
  context,
}) => {
  const editor = await openEditor(await project());
  const game = gameIn(page);
  const { playtest, status, slider, talk, view, set } = panelsOf(page);
  const replays = page.getByRole("region", { name: "Replays" });
  const row = (name: string) => replays.getByRole("listitem", { name });
  async function save(button: string, name: string) {
    await replays.getByRole("button", { name: button }).click();
    await editor.dialog.getByRole("textbox").fill(name);
    await page.keyboard.press("Enter");
  }
  const inNode = (file: string) => {
    const { status, stdout } = questloom("replay", editor.dir, file, "--json");
    return { status, ...JSON.parse(stdout) };
  };

  await page.keyboard.press("F5");
  await game.ready();
  const start = await game.position();
  await game.walkUntilStopped("left");
  await slider.press("Home");
  await expect(status).toContainText("Rewound");
  await expect(game.root).toHaveAttribute("data-x", `${start.x}`);
  await status.getByRole("button", { name: "Resume", exact: true }).click();
  await game.ready();
  await game.click(...MAUD);
  await talk.getByRole("button", { name: "Can I help?" }).click();
  await talk.getByRole("button", { name: "Next" }).click();
  await editor.run("Debugger");
  await view("Items");
  await set("Herb", 2);
  await game.click(...MAUD);
  await talk.getByRole("button", { name: "Can I help?" }).click();
  await talk.getByRole("button", { name: "Next" }).click();
  await game.ready();
  await page.keyboard.press("F4");
  await expect(game.root).toHaveAttribute("data-hash", /^\w{16}$/);
  const hash = (await game.root.getAttribute("data-hash"))!;

  await editor.run("Replays");
  await save("Save checkpoint", "Paid");
  await save("Save recording", "The errand");
  await expect(row("the-errand")).toContainText(`Plays as recorded. Checksum ${hash}`);
  await editor.saved();
  expect(inNode("replays/the-errand.json")).toMatchObject({ status: 0, hash, completedQuests: ["errand"] });

  await row("the-errand").getByRole("button", { name: "Watch" }).click();
  await expect(status).toContainText(/Watching “The errand”|It played/);
  await playtest.getByRole("combobox", { name: "Speed" }).selectOption("8×");
  await expect(status).toContainText("It played as it was recorded.");
  await expect(game.root).toHaveAttribute("data-hash", hash);
  await row("paid").getByRole("button", { name: "Play from here" }).click();
  await expect(playtest.getByRole("img", { name: "5 gold" })).toBeVisible();
  await game.ready();
  await page.keyboard.press("Shift+F5");

  await row("the-errand").getByRole("button", { name: "More" }).click();
  await page.getByRole("menuitem", { name: "Use as the game's demo" }).click();
  await expect(row("the-errand")).toContainText("demo");
  const settings = await editor.json("questloom.json");
  editor.write({ "questloom.json": { ...settings, replays: { ...settings.replays, demoSeconds: 0 } } });
  const out = join(editor.dir, "../web");
  expect(questloom("export", editor.dir, "--to", "web", "--out", out)).toMatchObject({ status: 0 });
  const site = await serveStatic(out);
  const shipped = await context.newPage();
  const exported = gameIn(shipped);
  const press = (name: string) => shipped.getByRole("button", { name, exact: true }).click();
  await shipped.goto(site.url);
  await press("Watch the demo");
  await expect(exported.root).toHaveAttribute("data-hash", hash, { timeout: 120_000 });

  for (const name of ["New game", "Start"]) await press(name);
  await exported.ready();
  await exported.click(24, 56);
  await press("Menu");
  await expect(exported.root).toHaveAttribute("data-hash", /^\w{16}$/);
  const reported = (await exported.root.getAttribute("data-hash"))!;
  const [download] = await Promise.all([shipped.waitForEvent("download"), press("Save a bug report")]);
  const report = join(editor.dir, "../report.json");
  await download.saveAs(report);
  await shipped.close();
  await site.stop();
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    replays.getByText("Add a file").click(),
  ]);
  await chooser.setFiles(report);
  await expect(row("report")).toContainText(`Checksum ${reported}`);

  editor.write(await home(["########", "#.@....#", "#......#", "#m....c#", "########"]));
  await expect(row("report")).toContainText("Not run since the last edit");
  await replays.getByRole("button", { name: "Run all" }).click();
  await expect(row("the-errand")).toContainText(/leaves the recording between ticks 0 and \d+, on home.tmx/);
  expect(inNode("replays/the-errand.json")).toMatchObject({ status: 1, diverged: true });
  await row("the-errand").getByRole("button", { name: "Show where" }).click();
  await expect(status).toContainText("Watching “The errand”");
  await slider.press("End");
  await expect(status).toContainText("The content has changed");

  await row("the-errand").getByRole("button", { name: "More" }).click();
  await page.getByRole("menuitem", { name: "Rename" }).click();
  await editor.dialog.getByRole("textbox", { name: "Name" }).fill("old");
  await page.keyboard.press("Enter");
  await expect(row("old")).toContainText("leaves the recording");
  expect((await editor.json("questloom.json")).replays.demo).toBe("replays/old.json");
});
