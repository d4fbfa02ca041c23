import type { Guide, Tour } from "./guide";

async function graphTour({ editor, page, see, overlay, contextMenu, button, region, dismiss }: Guide) {
  /** Selects a node as the keyboard would, since it may be out of view. */
  const find = async (noun: string, words: string) => {
    await editor.run(`Find a ${noun}`);
    await editor.dialog.getByRole("combobox").fill(words);
    await editor.dialog.getByRole("option", { name: words }).first().click();
  };
  const selected = page.locator(".graph .selected header");

  await editor.open("dialogs/hob.json");
  await see("dialog", region("Dialog graph").getByRole("group"));
  await find("node", "Not a leaf");
  await see("dialog line", selected);
  await contextMenu("node menu", selected);
  await overlay("add node", button("Add node"));
  await overlay("node condition", "Edit the condition");
  await editor.run("Preview from the start");
  await see("dialog preview", editor.inspector.getByText(/turnip/i));

  await editor.open("quests/moonleaf.json");
  await see("quest", region("Quest graph").getByRole("group"));
  await overlay("effect picker", editor.inspector.getByRole("button", { name: "Add effect" }).first());
  await find("task", "Take it to");
  await see("quest task", selected);
  await editor.run("Pick the target on the map");
  await see("target picker", editor.dialog.getByRole("application"));
  await dismiss();
  await button("Quest overview").click();
  await see("quest overview", region("Quest overview").getByRole("group"));

  await editor.run("New behaviour");
  await editor.dialog.getByRole("textbox").fill("Stalker");
  await page.keyboard.press("Enter");
  await region("Behaviour graph").getByRole("group", { name: "Chase" }).locator("header").click();
  await see("behaviour", selected);
}

async function dataTour({ editor, page, see, overlay, contextMenu, button, region }: Guide) {
  for (const kind of ["weapon", "mod", "booster"]) {
    await editor.run(`New ${kind}…`);
    await editor.dialog.getByRole("textbox").fill(`Plain ${kind}`);
    await page.keyboard.press("Enter");
    await see(`table of ${kind}s`, page.getByRole("row", { name: `plain-${kind}` }));
  }
  const tables = page.getByRole("toolbar", { name: "Tables" }).getByRole("button");
  for (const table of await tables.filter({ hasNotText: /weapons|mods|boosters/i }).all()) {
    const name = await table.innerText();
    await table.click();
    await see(`table of ${name.toLowerCase()}`, page.getByRole("table", { name }));
  }
  await contextMenu("row menu", page.getByRole("rowheader").first());
  await button("Battle balance").click();
  await see("balance", page.getByRole("main").getByRole("table"));

  await button("Translation").click();
  await editor.run("Add a language");
  await editor.dialog.getByRole("textbox", { name: "Code" }).fill("nl");
  await see("new language", editor.dialog);
  await page.keyboard.press("Enter");
  await see("translation", page.getByRole("textbox", { name: /^Translation of/ }));

  await button("Game settings").click();
  await see("settings General", region("General"));
  // A letter that every group holds lists them all at once.
  await page.getByRole("searchbox", { name: "Search settings" }).fill("e");
  await see("settings all", region("Music"));
  await overlay("file picker", page.getByRole("combobox", { name: "Title screen" }).first());
}

export const contentTours: Record<string, Tour> = {
  "the graphs": { project: "sample", walk: graphTour },
  "the tables, translation and settings": { project: "sample", walk: dataTour },
};
