import type { Page } from "@playwright/test";
import { join } from "node:path";
import { driveEditor, expect, makeProject, test } from "../support/editor";
import { driveMap } from "../support/map";
import { filesAt, serveWelcome, type ProjectServer } from "../support/server";

const button = (page: Page, name: string) => page.getByRole("button", { name });
const editorOn = (page: Page, dir: string) => driveEditor(page, filesAt(dir) as ProjectServer);
const treeWidth = async (page: Page) =>
  (await page.getByRole("tree", { name: "Files" }).boundingBox())!.width;

async function openFolder(page: Page, dir: string) {
  await button(page, "Open a folder").click();
  await page.getByRole("textbox", { name: "Folder" }).fill(join(dir, ".."));
  await page.keyboard.press("Enter");
  await page
    .getByRole("list", { name: "Folders inside" })
    .getByRole("button", { name: "game Project" })
    .click();
  await page.getByRole("button", { name: "Open", exact: true }).click();
  await expect(page.getByRole("tree", { name: "Files" })).toBeVisible();
  return editorOn(page, dir);
}

test("the sample plays at one click, and a Yarn script becomes a project", async ({ page }) => {
  const server = await serveWelcome();
  await page.goto(server.url);
  await button(page, "Play the sample").click();
  await expect(page.locator(".ql-game")).toHaveAttribute("data-map", "maps/village.tmx");
  await page.keyboard.press("Shift+F5");
  const editor = editorOn(page, join(server.home, "Ferry"));
  await editor.menu("File", "Open another project");
  await expect(page.getByRole("list", { name: "Recent projects" })).toContainText("The Last Ember");

  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    button(page, "Yarn script").click(),
  ]);
  const buffer = Buffer.from("title: Start\n---\nTwo coins to cross.\n===\n");
  await chooser.setFiles({ name: "Ferry.yarn", mimeType: "text/plain", buffer });
  await button(page, "Create").click();
  await expect(page.getByRole("group", { name: "Line: Two coins to cross." })).toBeVisible();
  await editor.saved();
  expect(editor.read(decodeURIComponent(page.url().split("#open=")[1]))).toContain("Two coins");
  await page.close();
  await server.stop();
});

test("two projects whose folders share a name keep their files, layouts and cameras apart", async ({
  page,
  context,
}) => {
  const herb = { "items/herb.json": { formatVersion: 1, name: "Herb" } };
  const server = await serveWelcome();
  await page.goto(server.url);
  const first = await openFolder(page, makeProject("blank", herb));
  const map = driveMap(first);
  await first.run("Problems");
  await first.run("Actual size");
  await page.getByRole("separator", { name: "Resize panels" }).first().press("ArrowRight");
  const [view, width] = [await map.view(), await treeWidth(page)];

  const other = await context.newPage();
  await other.goto(server.url);
  const second = await openFolder(other, makeProject("blank", herb));
  await expect(other.getByRole("region", { name: "Problems" })).toBeHidden();
  expect((await driveMap(second).view()).zoom).not.toBe(view.zoom);
  expect(await treeWidth(other)).toBeLessThan(width);
  await second.open("items/herb.json");
  await other.getByLabel("Name", { exact: true }).fill("Sage");
  expect((await second.json("items/herb.json")).name).toBe("Sage");
  await other.close();

  await page.reload();
  await expect(page).toHaveURL(/\?project=\w+#open=maps\/start\.tmx$/);
  await expect(page.getByRole("region", { name: "Problems" })).toBeVisible();
  await expect(page.getByRole("tab", { name: "Database" })).toBeHidden();
  await expect.poll(() => treeWidth(page)).toBeCloseTo(width, 0);
  expect((await map.view()).zoom).toBe(view.zoom);
  expect((await first.json("items/herb.json")).name).toBe("Herb");
  await page.close();
  await server.stop();
});

test("the manual opens from the welcome screen, with its pictures and its links", async ({
  page,
  context,
}) => {
  const server = await serveWelcome();
  await page.goto(server.url);
  const [manual] = await Promise.all([
    context.waitForEvent("page"),
    page.getByRole("link", { name: "Tutorial" }).click(),
  ]);
  const article = manual.getByRole("article");
  await expect(article.getByRole("img").first()).toHaveJSProperty("naturalWidth", 1280);
  await manual.waitForLoadState();
  await manual.getByRole("navigation").getByRole("link", { name: "Coming from Tiled" }).click();
  await article.getByRole("link", { name: "questloom/tiled" }).click();
  await expect(article.getByRole("heading", { name: "Tiled's files" })).toBeInViewport();
  await Promise.all([manual.close(), page.close()]);
  await server.stop();
});
