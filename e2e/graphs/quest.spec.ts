import { expect, test } from "../support/editor";
import { driveGraph } from "./graph";

const meadow = `<?xml version="1.0" encoding="UTF-8"?>
<map version="1.10" orientation="orthogonal" width="10" height="10" tilewidth="16" tileheight="16" nextlayerid="2" nextobjectid="3">
 <objectgroup id="1" name="Areas">
  <object id="1" name="Well" type="area" x="64" y="64" width="32" height="32"/>
  <object id="2" name="Gate" type="area" x="0" y="0" width="16" height="16"/>
 </objectgroup>
</map>`;

test("a new quest comes with its giver's dialogs, and takes tasks, targets and rewards", async ({
  openEditor,
  page,
}) => {
  const editor = await openEditor({
    "actors/marta.json": { name: "Marta" },
    "items/herb.json": { name: "Herb" },
    "maps/meadow.tmx": meadow,
  });
  const graph = driveGraph(editor);
  await editor.run("New quest");
  await editor.dialog.getByRole("textbox", { name: "Title" }).fill("Herbs");
  await editor.pick("Given by", "Marta");
  await editor.pick("Item", "Herb");
  await editor.dialog.getByRole("button", { name: "Create" }).click();
  await expect(graph.node("Start")).toContainText("From herbs-offer");

  await graph.join("Start", await graph.spot(0.26, 0.7));
  await page.getByRole("option", { name: "Discover" }).click();
  await graph.typingIn("Discover");
  await page.keyboard.type("Find the well");
  await graph.node("Discover: Find the well").getByRole("button", { name: "Choose the target" }).click();
  await editor.dialog.getByRole("button", { name: "Pick on the map" }).click();
  await editor.dialog.getByLabel("Map of meadow").click();
  await expect(graph.node("Discover: Find the well")).toContainText("Well in meadow");

  await graph.join("Discover: Find the well", "Return: Return to Marta");
  await graph.canvas.getByRole("button", { name: "After all of 2" }).click();
  await graph.join("Return: Return to Marta", "Fetch: Find Herb");
  await expect(page.getByRole("alert")).toContainText(
    "“Find Herb” waits for “Return to Marta”, which waits for “Find Herb”.",
  );

  await graph.select("Finish");
  await editor.inspector.getByRole("textbox", { name: "Gold" }).fill("25");
  await expect(graph.node("Finish")).toContainText("25 gold");
  const { tasks, rewards } = await editor.json("quests/herbs.json");
  expect(rewards.gold).toBe(25);
  expect(tasks).toMatchObject([
    { kind: "fetch", item: "herb" },
    { kind: "return", needs: "any", after: [tasks[0].id, tasks[2].id] },
    { kind: "discover", map: "maps/meadow.tmx", area: "Well" },
  ]);
  expect(tasks[0].after ?? []).toEqual([]);
});

test("the overview draws what unlocks what, and edits it", async ({ openEditor, page }) => {
  const editor = await openEditor({
    "quests/rats.json": { title: "Rats" },
    "quests/wolves.json": { title: "Wolves" },
  });
  const graph = driveGraph(editor);
  const required = async () => (await editor.json("quests/wolves.json")).requires ?? [];
  await editor.run("Quest overview");
  await graph.join("Rats", "Wolves");
  expect(await required()).toEqual(["rats"]);
  await graph.join("Wolves", "Rats");
  await expect(page.getByRole("alert")).toContainText("“Rats” needs “Wolves”, which needs “Rats”.");

  const dot = await graph.pointOf(graph.node("Rats").locator("[data-port]"));
  await page.mouse.click(dot.x + 30, dot.y);
  await page.keyboard.press("Delete");
  await expect.poll(required).toEqual([]);

  await graph.node("Wolves").getByText("0 tasks").dblclick();
  await expect(editor.inspector.getByRole("textbox", { name: "Title" })).toHaveValue("Wolves");
  await expect(page.getByRole("region", { name: "Quest graph" })).toBeVisible();
});
