import { expect, test } from "../support/editor";

const files = {
  "items/herb.json": { formatVersion: 1, name: "Herb" },
  "quests/errand.json": {
    formatVersion: 1,
    title: "Errand",
    tasks: [{ kind: "fetch", id: "pick", text: "Pick a herb", item: "herb" }],
  },
};

test("the tree, a graph, its form, a panel and a modal work by keyboard alone", async ({
  page,
  openEditor,
}) => {
  const editor = await openEditor(files);
  const { keyboard } = page;
  const tree = page.getByRole("tree", { name: "Files" });
  const graph = page.getByRole("region", { name: "Quest graph" });

  await keyboard.press("Control+.");
  await expect(tree).toBeFocused();
  await keyboard.press("Shift+Tab");
  await keyboard.type("errand");
  await keyboard.press("ArrowDown");
  await keyboard.press("Enter");
  await expect(graph.getByRole("group", { name: "Pick a herb" })).toBeVisible();

  await keyboard.press("Control+.");
  await expect(graph).toBeFocused();
  await keyboard.press("ArrowRight");
  await expect(graph.locator(".selected")).toContainText("Start");
  await keyboard.press("ArrowRight");
  await expect(editor.inspector.getByRole("combobox", { name: "Kind" })).toBeVisible();

  await keyboard.press("Control+.");
  await expect(editor.inspector.getByRole("combobox", { name: "Kind" })).toBeFocused();
  await keyboard.press("Tab");
  await keyboard.press("Enter");
  await expect(editor.dialog.getByRole("combobox")).toBeFocused();
  await keyboard.press("Escape");
  await expect(editor.inspector.getByRole("combobox", { name: "Item" })).toBeFocused();
  await keyboard.press("Tab");
  await keyboard.type("3");
  await expect(graph).toContainText("3 × Herb");
  expect((await editor.json("quests/errand.json")).tasks[0].count).toBe(3);

  await keyboard.press("Control+,");
  await expect(graph).toBeFocused();
  await keyboard.press("F8");
  const problems = page.getByRole("region", { name: "Problems" }).getByRole("listbox");
  await expect(problems).toContainText("Nothing starts the quest");
  await keyboard.press("Control+,");
  await keyboard.press("Control+,");
  await expect(problems).toBeFocused();

  await keyboard.press("Control+.");
  await keyboard.press("F2");
  await expect(editor.dialog.getByRole("textbox", { name: "Id" })).toHaveValue("errand");
  await keyboard.press("Escape");
  await expect(tree).toBeFocused();

  await keyboard.press("?");
  await keyboard.type("tidy");
  await expect(editor.dialog.getByRole("region")).toHaveText(/^GraphTidy the layoutT$/);
});

test("a right-click offers what can be done to a tab, a tile, a tileset and a map in the world", async ({
  page,
  openEditor,
}) => {
  const editor = await openEditor("blank");
  const rightClick = { button: "right", position: { x: 10, y: 10 } } as const;
  const choose = (name: string) => page.getByRole("menuitem", { name, exact: true }).click();
  const tabs = page.getByRole("tablist").first().getByRole("tab");

  await editor.inspector.getByRole("application", { name: "Tiles" }).click(rightClick);
  await choose("Edit this tileset");
  await page.locator(".tileset-sheet").click(rightClick);
  await choose("Collision");
  await choose("Whole tile");
  await expect(page.getByRole("button", { name: "Undo: Set collision" })).toBeEnabled();
  await editor.saved();
  expect(editor.read("tilesets/outdoors.tsx")).toMatch(/<tile id="0"[^>]*>\s*<objectgroup/);

  await page.getByRole("button", { name: "World" }).click();
  const world = page.getByRole("application", { name: "World" });
  await expect(world).toHaveAttribute("aria-busy", "false");
  await world.click({ button: "right" });
  await page.getByRole("menuitem", { name: "Open the chosen map" }).click();
  await expect(page.getByRole("tab", { selected: true })).toHaveText("start");

  await tabs.first().click({ button: "right" });
  await choose("Close others");
  await expect(tabs).toHaveText(["start"]);
});
