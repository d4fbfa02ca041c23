import { readFileSync } from "node:fs";
import { expect, test, type Editor } from "../support/editor";
import { gameIn } from "../support/game";
import { driveGraph, line } from "./graph";

const FILE = "dialogs/talk.json";

/** Each saved line as `text → next`, or with its choices, by the words of what they lead to. */
async function outline(editor: Editor, path = FILE) {
  const { nodes } = await editor.json(path);
  const to = (id) => (id ? ` → ${nodes.find((node) => node.id === id).text}` : "");
  return nodes
    .map(
      ({ text = "", next, choices = [] }) =>
        text + to(next) + choices.map((each) => ` [${each.text}${to(each.next)}]`).join(""),
    )
    .sort();
}

test("a branching dialog of ten nodes is typed by keyboard alone", async ({ openEditor, page }) => {
  const editor = await openEditor({ "actors/marta.json": { name: "Marta" } });
  const graph = driveGraph(editor);
  const { keyboard } = page;
  /** As `keyboard.type`, with a tab character standing for the Tab key. */
  const type = async (text: string) => {
    for (const [index, part] of text.split("\t").entries()) {
      if (index > 0) await keyboard.press("Tab");
      await keyboard.type(part);
    }
  };
  const pick = async (keys: string, option: string) => {
    await keyboard.press(keys);
    await expect(editor.dialog.getByRole("combobox")).toBeFocused();
    await keyboard.type(option);
    await expect(editor.dialog.getByRole("option", { selected: true })).toContainText(option);
    await keyboard.press("Enter");
  };

  await pick("Control+k", "New dialog");
  await expect(editor.dialog.getByRole("textbox", { name: "Name" })).toBeFocused();
  await type("Talk\n");
  await graph.typingIn("Line");
  await expect(page.getByText("Tab: choice")).toBeVisible();
  await pick("Control+u", "Marta");
  await type("Hi\nWell?\tWork\tNews\tBye\nGo\n\n");
  await type("\nHerbs\nDeal?\tYes\tNo\nPity\n\n");
  await type("\nGood\nHurry\n\n");
  await type("\nRain\nMud\n");
  await pick("Control+j", "Well?");

  expect(await outline(editor)).toEqual([
    "Deal? [Yes → Good] [No → Pity]",
    "Go",
    "Good → Hurry",
    "Herbs → Deal?",
    "Hi → Well?",
    "Hurry",
    "Mud → Well?",
    "Pity",
    "Rain → Mud",
    "Well? [Work → Herbs] [News → Rain] [Bye → Go]",
  ]);
  expect(new Set((await editor.json(FILE)).nodes.map(({ speaker }) => speaker))).toEqual(new Set(["marta"]));

  // Walk back along the link, and type in the middle of the words.
  for (const key of ["Escape", "ArrowLeft", "Enter", "ArrowLeft", "ArrowLeft"]) await keyboard.press(key);
  await type("gg");
  await graph.typingIn("Line: Raggin");
  await keyboard.press("Control+z");
  await graph.typingIn("Line: Rain");
});

test("text shows as typed on the node, in the preview and in the game", async ({ openEditor, page }) => {
  const words = "<b>a: b</b> ? 🐉 你好，旅人 مرحبا &amp;";
  await page.emulateMedia({ reducedMotion: "reduce" });
  const editor = await openEditor("blank", {
    [FILE]: { nodes: [line("a", "")] },
    "quests/opening.json": { automatic: true, onStart: [{ kind: "startDialog", dialog: "talk" }] },
  });
  const graph = driveGraph(editor);
  await editor.open(FILE);
  await graph.node("Line").getByRole("textbox").click();
  await page.keyboard.type(words);
  await page.keyboard.press("Tab");
  await page.keyboard.insertText(`${words}!`);
  await expect(graph.canvas.getByRole("textbox", { name: "Line" })).toHaveValue(words);
  expect(await outline(editor)).toEqual([`${words} [${words}!]`]);

  await page.keyboard.press("Control+Enter");
  await expect(page.getByRole("log", { name: "Conversation" })).toHaveText(words);
  await page.keyboard.press("F5");
  const box = gameIn(page).root.getByRole("dialog", { name: "Dialog" });
  await expect(box.locator("#line")).toHaveText(words);
  await expect(box.getByRole("button", { name: `${words}!` })).toBeVisible();
});

test("nodes are joined, made, moved, copied and deleted with the mouse", async ({ openEditor, page }) => {
  const editor = await openEditor({
    [FILE]: {
      nodes: [line("a", "One"), line("b", "Two")],
      layout: { a: { x: 0, y: 0 }, b: { x: 320, y: 0 } },
    },
    "dialogs/other.json": { nodes: [line("a", "Other")] },
  });
  const original = editor.read(FILE);
  const graph = driveGraph(editor);
  await editor.open(FILE);

  await graph.join("Line: One", "Line: Two");
  await graph.join("Line: Two", await graph.spot(0.68, 0.75));
  await graph.typingIn("Line");
  await page.keyboard.type("Three");
  expect(await outline(editor)).toEqual(["One → Two", "Three", "Two → Three"]);

  const placeOf = async (id: string) => (await editor.json(FILE)).layout[id];
  await graph.drag(await graph.grip("Line: Two"), await graph.spot(0.6, 0.2), () =>
    page.keyboard.press("Escape"),
  );
  expect(await placeOf("b")).toEqual({ x: 320, y: 0 });
  await graph.drag(await graph.grip("Line: Two"), await graph.spot(0.6, 0.2));
  expect((await placeOf("b")).y).toBeLessThan(-100);
  await page.keyboard.press("Control+z");
  expect(await placeOf("b")).toEqual({ x: 320, y: 0 });

  await page.keyboard.down("Shift");
  await graph.drag(await graph.spot(0.02, 0.3), await graph.spot(0.8, 0.65));
  await page.keyboard.up("Shift");
  await page.keyboard.press("Control+c");
  await graph.select("Line: Two", "right");
  await page.getByRole("menuitem", { name: "Add: Group" }).click();
  await graph.typingIn("Group");
  await page.keyboard.type("Start\n");
  await graph.drag(
    await graph.pointOf(graph.node("Group: Start").locator("header"), 0.9),
    await graph.spot(0.65, 0.15),
  );
  expect((await placeOf("a")).y).toBeLessThan(-100);
  expect(await placeOf("b")).toEqual({ x: (await placeOf("a")).x + 320, y: (await placeOf("a")).y });

  await graph.select("Line: Two");
  await page.keyboard.press("Delete");
  await expect(graph.node("Line: Two")).toHaveCount(0);
  expect(await outline(editor)).toEqual(["One → Three", "Three"]);

  await editor.open("dialogs/other.json");
  await graph.select("Line: Other");
  await page.keyboard.press("Control+v");
  expect(await outline(editor, "dialogs/other.json")).toEqual(["One → Two", "Other", "Two"]);

  await editor.undoAll();
  expect(editor.read(FILE)).toBe(original);
});

test("chips edit conditions and effects, and the preview plays them with variables set", async ({
  openEditor,
  page,
}) => {
  const editor = await openEditor({
    [FILE]: {
      nodes: [
        line("a", "Password?", { choices: [{ id: "c", text: "Swordfish", next: "b" }] }),
        line("b", "You have {gold}."),
      ],
    },
    "variables/knows.json": { value: { kind: "boolean", initial: false } },
  });
  const graph = driveGraph(editor);
  await editor.open(FILE);
  await graph.canvas.getByRole("textbox", { name: "Choice 1" }).click();
  await graph.canvas.getByRole("button", { name: "Condition of choice 1" }).click();
  await editor.pick(editor.dialog.getByRole("button", { name: "Add condition" }), "knows");
  await expect(page.getByRole("dialog")).toHaveCount(1);
  await page.keyboard.press("Escape");
  await expect(graph.canvas.getByRole("button", { name: /^If knows/ })).toBeVisible();
  await graph.canvas.getByRole("button", { name: "Effects of choice 1" }).click();
  await editor.pick(editor.dialog.getByRole("button", { name: "Add effect" }), "Give gold");
  await editor.dialog.getByRole("textbox", { name: "Amount" }).fill("7");
  await page.keyboard.press("Escape");
  await expect(graph.canvas.getByRole("button", { name: "Give 7 gold" })).toBeVisible();

  await page.getByRole("button", { name: "Preview", exact: true }).click();
  const answers = page.getByRole("group", { name: "Answers" }).getByRole("button");
  await expect(answers).toHaveText(["Continue"]);
  await page.getByRole("button", { name: "Variables" }).last().click();
  await page.getByRole("checkbox", { name: "knows" }).check();
  await answers.getByText("Swordfish").click();
  await expect(page.getByRole("log", { name: "Conversation" })).toContainText("Give 7 goldYou have 7.");
  await expect(graph.canvas.locator(".is-current").getByRole("textbox")).toHaveValue("You have {gold}.");
  await expect(graph.canvas.locator(".lit")).toHaveCount(1);
});

test("the search and the minimap reach nodes that are far out of view", async ({ openEditor, page }) => {
  const nodes = Array.from({ length: 60 }, (_, index) =>
    line(`n${index}`, `Step ${index}`, { next: `n${index + 1}` }),
  );
  const editor = await openEditor({ [FILE]: { nodes } });
  const graph = driveGraph(editor);
  await editor.open(FILE);
  await expect(graph.node("Line: Step 0")).toBeInViewport();
  await expect(graph.node("Line: Step 59")).toHaveCount(0);

  // From far off, nodes are plain blocks. The search comes close enough to read again.
  await page.getByRole("button", { name: "Fit in view" }).click();
  await expect(graph.canvas.locator(".node.block")).toHaveCount(60);
  await page.keyboard.press("Control+f");
  await editor.dialog.getByRole("combobox").fill("step 59");
  await page.keyboard.press("Enter");
  await expect(graph.node("Line: Step 59")).toBeInViewport();
  // Its link leads to a node that does not exist.
  await expect(graph.node("Line: Step 59").getByRole("button", { name: /n60/ })).toBeVisible();

  await page.getByRole("img", { name: "Minimap" }).click();
  await expect(graph.node("Line: Step 30")).toBeInViewport();
});

test("a Yarn script is imported as a graph, edited and exported", async ({ openEditor, page }) => {
  const editor = await openEditor({ "questloom.json": {} });
  const graph = driveGraph(editor);
  const importScript = async (text: string) => {
    const chooser = page.waitForEvent("filechooser");
    await editor.menu("File", "Import", "Import a Yarn script");
    await (await chooser).setFiles({ name: "gate.yarn", mimeType: "text/plain", buffer: Buffer.from(text) });
  };
  await importScript("title: Start\n---\n<<if>>\n===\n");
  await expect(page.getByRole("alert")).toContainText("gate.yarn:3");

  await importScript("title: Start\n---\nGuard: Halt!\n-> Why?\n    Guard: Orders.\n===\n");
  await graph.node("Line: Halt!").getByRole("textbox", { name: "Line" }).fill("Stop!");
  const download = page.waitForEvent("download");
  await editor.menu("File", "Export as a Yarn script");
  expect(readFileSync(await (await download).path(), "utf8")).toMatch(/Guard: Stop!.*\n-> Why\?/);

  const script = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["title: Start\n---\nDropped.\n===\n"], "gate.yarn"));
    return transfer;
  });
  await graph.canvas.dispatchEvent("drop", { dataTransfer: script });
  await editor.dialog.getByRole("button", { name: "Replace" }).click();
  await expect(graph.node("Line: Dropped.")).toBeVisible();
});
