import { awkwardGame } from "../libgdx/fixtures";
import { tempFolder } from "../support/server";
import type { Guide, Tour } from "./guide";

async function windowTour({ editor, page, see, overlay, contextMenu, menu, button, region, dismiss }: Guide) {
  await editor.open("sprites/hero.png");
  await see("image", page.getByRole("img", { name: "sprites/hero.png" }));
  for (const name of ["File", "Edit", "View", "Play", "Help"]) await menu(name);
  await overlay("palette", () => page.keyboard.press("Control+k"));
  await contextMenu("tree menu", page.getByRole("treeitem", { name: "inn", exact: true }));
  await contextMenu("tab menu", page.getByRole("tab", { name: "hero" }));
  await overlay("rename", "Rename…");
  await overlay("delete", "Delete file");
  for (const thing of ["map", "tileset", "actor", "quest", "behaviour", "particle emitter"])
    await overlay(`new ${thing}`, `New ${thing}…`);

  await editor.run("Find usages");
  await see("usages", region("Usages").getByText("wren"));
  await editor.open("audio/coins.ogg");
  await editor.run("Find and replace");
  await page.getByRole("textbox", { name: "Find", exact: true }).fill("turnip");
  await page.getByRole("textbox", { name: "Replace with" }).fill("beet");
  await see("sound and search", page.getByLabel("Matches"));
  await button("Close panel").click();

  await editor.run("Export…");
  await see("export", editor.dialog.getByRole("radio"));
  await editor.dialog.getByRole("radio", { name: "Content bundle" }).check();
  await editor.dialog.getByRole("button", { name: "Export" }).click();
  await see("export done", button("Download zip"));
  await dismiss();
}

async function playTour({ editor, page, see, overlay, button, region }: Guide) {
  await editor.run("Play from this map");
  const debug = region("Debugger");
  await see("play-test", region("Play-test").getByRole("slider"));
  await editor.run("Pause or resume");
  await button("Show or hide the debugger").click();
  for (const view of ["Variables", "Hero", "Items", "Quests", "Enemies", "Log", "Breakpoints"]) {
    await debug.getByRole("toolbar").getByRole("button", { name: view, exact: true }).click();
    await see(`debugger ${view}`, debug.getByRole("button", { name: view, pressed: true }));
  }
  await editor.run("Save the recording as a test");
  await editor.dialog.getByRole("textbox").fill("A stroll");
  await page.keyboard.press("Enter");
  await editor.open("dialogs/hob.json");
  await see("replays beside a dialog", page.getByRole("list", { name: "Recordings and checkpoints" }));
  await overlay(
    "replay menu",
    page.getByRole("list", { name: "Recordings and checkpoints" }).getByRole("button").last(),
  );
  await editor.open("items/bun.json");
  await see("play-test beside a table", page.getByRole("table"));
}

async function blankTour({ editor, page, see, button, region }: Guide) {
  await see("blank map", page.getByRole("application", { name: "Map", exact: true }));
  await editor.run("Play-test");
  await editor.run("Quest overview");
  await editor.run("Debugger");
  await see("blank overview", page.getByText("No game is running"));
  await region("Play-test").getByRole("button", { name: "Close panel" }).click();
  const panelsUnder = { "Battle balance": "Replays", Translation: "Usages", Weapons: "Prover" };
  for (const [tab, panel] of Object.entries(panelsUnder)) {
    if (tab === "Weapons") await button("Database").click();
    await button(tab).click();
    await button(panel).click();
    await see(`blank ${panel}`, region(panel).getByRole("heading"));
  }

  editor.write({
    "quests/lost.json": {
      formatVersion: 1,
      title: "Lost",
      tasks: [{ kind: "fetch", id: "a", text: "Find it", item: "ring" }],
    },
  });
  await page.getByRole("treeitem", { name: "lost" }).click();
  await editor.run("Prove the game can be finished");
  await see("prover", page.getByRole("group", { name: "Verdicts" }));
  editor.write({ "maps/cut-off.tmx": "<map><layer" });
  await page.getByRole("treeitem", { name: "cut-off" }).click();
  await button("Problems").click();
  await see("problems", region("Problems").getByText(/cut off/));
}

async function emptyTour({ editor, page, see, button, dismiss, overlay }: Guide) {
  await see("empty folder", page.getByRole("main").getByRole("button"));
  await button("World").click();
  await editor.run("Play the game");
  await see("empty world", page.getByText("There is no map to play on"));
  await button("Close panel").click();

  await editor.run("Import a libGDX game");
  await see("import", button("Choose the folder"));
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    button("Choose the folder").click(),
  ]);
  await chooser.setFiles(tempFolder(awkwardGame));
  await see("import questions", button("Save answers"));
  await button("Import").click();
  await see("import report", button("Play it"));
  await dismiss();
  await overlay("export to libGDX", "Export to libGDX");
}

export const shellTours: Record<string, Tour> = {
  "the window, its menus and modals": { project: "sample", walk: windowTour },
  "the play-test and debugger": { project: "sample", walk: playTour },
  "a blank project": { project: "blank", walk: blankTour },
  "an empty folder, and the import": { project: {}, walk: emptyTour },
};
