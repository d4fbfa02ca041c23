import { readFileSync } from "node:fs";
import { join } from "node:path";
import { smallGame } from "../../packages/project/src/testing/small-game";
import { expect, test } from "../support/editor";
import { questloom, serveProject, snapshot, tempFolder } from "../support/server";

test("the editor exports the same zip as the command, and opens the game", async ({
  openEditor,
  page,
  context,
}) => {
  const editor = await openEditor(smallGame);
  await editor.run("Export");
  await editor.dialog.getByRole("button", { name: "Export" }).click();
  await expect(editor.dialog.getByRole("table")).toContainText("Game engine");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Download zip" }).click(),
  ]);
  const out = join(tempFolder(), download.suggestedFilename());
  questloom("export", editor.dir, "--to", "web", "--out", out);
  expect(readFileSync(await download.path()).equals(readFileSync(out))).toBe(true);

  const [game] = await Promise.all([
    context.waitForEvent("page"),
    page.getByRole("button", { name: "Open the game" }).click(),
  ]);
  await expect(game).toHaveTitle("Herbs");
  await expect(game.locator("canvas").first()).toBeVisible();
});

test("edits outlive a killed server, and a clash with another program loses neither side", async ({
  openEditor,
  page,
  expectedErrors,
}) => {
  expectedErrors.push(/net::ERR_/);
  const editor = await openEditor(smallGame);
  await editor.open("languages/fr.json");
  const cell = page.getByRole("textbox", { name: "Translation of “Later”" });
  await expect(cell).toBeVisible();
  await editor.stop("SIGKILL");
  await cell.fill("Plus tard");
  await expect(page.getByRole("alert")).toContainText("server does not answer");

  editor.write({ "languages/fr.json": { name: "Theirs" } });
  const server = await serveProject(editor.dir, editor.port);
  await page.getByRole("button", { name: "Keep my version" }).click();
  await editor.saved();
  expect(editor.read("languages/fr.json")).toContain("Plus tard");
  const aside = Object.entries(snapshot(join(editor.dir, ".questloom/history")));
  expect(aside.find(([path]) => path.endsWith("conflict/languages/fr.json"))?.[1]).toContain("Theirs");
  await server.stop();
});
