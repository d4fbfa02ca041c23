import type { BrowserContext, Page } from "@playwright/test";
import { encodePacket } from "@questloom/project";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, makeProject, test } from "../support/editor";
import { gameIn } from "../support/game";
import { questloom, serveStatic, snapshot, tempFolder } from "../support/server";
import { changedProject, renaming } from "./odd-names";

test("a page on another origin can neither read nor write the project", async ({
  openEditor,
  context,
  expectedErrors,
}) => {
  expectedErrors.push(/CORS policy|Failed to load resource|Refused to/);
  const editor = await openEditor({ "notes.txt": "Mine" });
  const head = [{ path: "planted.txt", over: null }];
  const write = [...encodePacket({ head, files: [new Uint8Array(1)] })];
  const read = [...encodePacket({ head: ["notes.txt"], files: [] })];

  /** What each way of asking gives away, if anything. */
  const tryEverything = (page: Page) =>
    page.evaluate(
      async ({ url, read, write }) => {
        const post = (bytes: number[], mode: RequestMode) => ({
          method: "POST",
          body: new Uint8Array(bytes),
          mode,
        });
        const requests = (["cors", "no-cors"] as const).flatMap((mode) => [
          fetch(`${url}api/files`, { mode }),
          fetch(`${url}api/host.json`, { mode }),
          fetch(`${url}api/read`, post(read, mode)),
          fetch(`${url}api/write`, post(write, mode)),
        ]);
        const texts = requests.map((request) => request.then((response) => response.text()).catch(() => ""));
        return (await Promise.all(texts)).join("");
      },
      { url: editor.url, read, write },
    );

  const before = snapshot(editor.dir);
  const site = await serveStatic(tempFolder({ "index.html": '<link rel="icon" href="data:,">Elsewhere' }));
  const other = await context.newPage();
  // Another port of the same site, and another site.
  for (const url of [site.url, site.url.replace("127.0.0.1", "localhost")]) {
    await other.goto(url);
    expect(await tryEverything(other)).toBe("");
    await other.evaluate(async (src) => {
      const frame = document.body.appendChild(Object.assign(document.createElement("iframe"), { src }));
      await new Promise((resolve) => frame.addEventListener("load", resolve));
    }, editor.url);
    await expect(other.frameLocator("iframe").locator("#root")).toHaveCount(0);
  }
  await site.stop();
  expect(snapshot(editor.dir)).toEqual(before);

  // The very same requests work from the editor's own page.
  expect(await tryEverything(editor.page)).toContain("Mine");
  expect(editor.exists("planted.txt")).toBe(true);
});

const MARKUP = "</script></title><img src=x onerror=ran()>";
const SVG = `<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16">
<rect width="16" height="16"/><script>if (origin !== "null") ran()</script></svg>`;

/** Every id is `constructor`, every text is markup, and its SVG and one file's name hold scripts. */
function strangersProject() {
  const withMarkup = (text: string) =>
    text.replace(/"(name|title|text|description|tagline)": "(?!Start"|Greeting")/g, `$&${MARKUP}`);
  const files = changedProject((text) =>
    renaming("constructor")(text.includes("$schema") ? withMarkup(text) : text),
  );
  const settings = JSON.parse(`${files["questloom.json"]}`);
  return {
    ...files,
    // The only one who would wander into the player's way.
    "actors/child.json": { name: MARKUP },
    "logo.svg": SVG,
    "items/x' onfocus='ran()' autofocus='&lt;b&gt;.json": `{ "formatVersion": 1, "__proto__": { "planted": true } }`,
    "questloom.json": {
      ...settings,
      intro: "",
      movement: { slide: 0 },
      language: { code: '"><script>ran()</script>' },
      screens: { ...settings.screens, logo: "logo.svg", credits: MARKUP },
      skin: { frame: "logo.svg" },
    },
  };
}

/** The pages on which a stranger's script has run. */
async function watchForScripts(context: BrowserContext) {
  const pages: string[] = [];
  await context.exposeBinding("ran", ({ page }) => pages.push(page.url()));
  return pages;
}

async function expectOnlyText(page: Page) {
  await expect(page.getByText(MARKUP).filter({ visible: true }).first()).toBeVisible();
  await expect(page.locator('img[src="x"], [onfocus]')).toHaveCount(0);
  expect(await page.evaluate(() => "planted" in {})).toBe(false);
}

async function talkToElder(page: Page) {
  const game = gameIn(page);
  await game.ready("maps/town.tmx");
  await game.walkTo(56, 64);
  await game.walkUntilStopped("up");
  await game.press("e");
  await expect(game.root).toHaveAttribute("data-busy", "true");
  await expect(game.root.getByText(MARKUP).first()).toBeVisible();
  await expectOnlyText(page);
}

test("a stranger's project runs no code in the editor", async ({ openEditor, context, page }) => {
  const ran = await watchForScripts(context);
  const editor = await openEditor(strangersProject());
  for (const folder of ["dialogs", "quests", "items", "actors", "cutscenes"]) {
    await editor.open(`${folder}/constructor.json`);
    await expect(page.getByRole("tab", { selected: true }).first()).toBeVisible();
    await expectOnlyText(page);
  }
  await editor.open("maps/town.tmx");
  await page.keyboard.press("F5");
  await talkToElder(page);

  // As "Open image in new tab" would.
  await editor.open("logo.svg");
  const tab = await context.newPage();
  await tab.goto((await page.getByRole("img", { name: "logo.svg" }).getAttribute("src"))!);
  expect(await tab.evaluate(() => [document.documentElement.tagName, origin])).toEqual(["svg", "null"]);
  expect(ran).toEqual([]);
});

test("a stranger's project runs no code in its exported game", async ({ context, page }) => {
  const ran = await watchForScripts(context);
  const [project, folder] = [makeProject(strangersProject()), tempFolder()];
  for (const out of ["site", "game.html"])
    expect(questloom("export", project, "--to", "web", "--out", join(folder, out))).toMatchObject({
      status: 0,
    });
  const site = await serveStatic(join(folder, "site"));
  for (const url of [pathToFileURL(join(folder, "game.html")).href, site.url]) {
    await page.goto(url);
    await expect(page).toHaveTitle(`${MARKUP}A little of everything`);
    await expectOnlyText(page);
    await page.getByRole("button", { name: "New game" }).click();
    await page.getByRole("button", { name: "Start" }).click();
    await talkToElder(page);
  }
  await page.close();
  await site.stop();
  expect(ran).toEqual([]);
});
