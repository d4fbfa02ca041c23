import { join } from "node:path";
import { mapXml, objectXml, smallGame } from "../../packages/project/src/testing/small-game";
import { driveEditor, expect, test } from "../support/editor";
import { questloom, snapshot } from "../support/server";
import { button, gitIn, HERB, nameIn } from "./drive";

const MAP = "maps/yard.tmx";

test("a checkout shows, a failed merge is named, and the ids that it repeats are repaired", async ({
  openEditor,
  page,
}) => {
  const editor = await openEditor(smallGame, { [MAP]: mapXml() });
  const git = gitIn(editor.dir);
  const commit = (files) => (editor.write(files), git("add", "."), git("commit", "-m", "Edit"));
  git("init", "-b", "main");
  commit({});
  git("checkout", "-b", "other");
  commit({ [HERB]: { name: "Sage" }, [MAP]: mapXml(objectXml(9, "spawn", "well")) });
  await editor.open(HERB);
  await expect(nameIn(page)).toHaveValue("Sage");
  git("checkout", "main");
  await expect(nameIn(page)).toHaveValue("Herb");

  commit({ [MAP]: mapXml(objectXml(9, "spawn", "gate")) });
  await editor.open(MAP);
  expect(() => git("merge", "other")).toThrow();
  await expect(page.getByRole("main")).toContainText(`${MAP}:13: the file has git conflict markers`);

  editor.write({ [MAP]: editor.read(MAP).replace(/^[<=>]{7}.*\n/gm, "") });
  await expect(page.getByRole("application", { name: "Map", exact: true })).toBeVisible();
  await editor.run("Problems");
  await expect(page.getByRole("option", { name: "“well” has the id 9, as another does" })).toBeVisible();
  const merged = editor.read(MAP);
  const repair = button(page.getByRole("region", { name: "Problems" }), "Repair object ids");
  await repair.click();
  await expect(repair).toBeHidden();
  await editor.saved();
  const repaired = editor.read(MAP);
  expect(repaired.match(/id="\d+" name="(gate|well)"/g)).toEqual([
    'id="9" name="gate"',
    'id="10" name="well"',
  ]);
  expect(git("status", "--porcelain")).not.toContain(".questloom");

  await page.close();
  editor.write({ [MAP]: merged });
  expect(questloom("check", editor.dir, "--repair-ids").stdout).not.toContain("has the id");
  expect(editor.read(MAP)).toBe(repaired);
});

test("two tabs follow each other, and where both edit one file the user chooses", async ({
  openEditor,
  page,
  context,
}) => {
  const editor = await openEditor(smallGame);
  await editor.open(HERB);
  await expect(nameIn(page)).toHaveValue("Herb");
  const other = await context.newPage();
  await other.goto(page.url());
  await nameIn(page).fill("Sage");
  await expect(nameIn(other)).toHaveValue("Sage");
  await editor.saved();

  // The second tab's save is on its way until the first tab's has landed.
  let letThrough = () => {};
  const held = new Promise<void>((resolve) => (letThrough = resolve));
  await other.route("**/api/write", (route) => held.then(() => route.continue()));
  await nameIn(other).fill("Thyme");
  await nameIn(page).fill("Basil");
  await editor.saved();
  letThrough();
  await button(other, "Compare").click();
  await expect(other.getByRole("deletion")).toContainText("Basil");
  await expect(other.getByRole("insertion")).toContainText("Thyme");
  await button(other.getByRole("dialog"), "Take the other version").click();
  await expect(nameIn(other)).toHaveValue("Basil");
  await driveEditor(other, editor).saved();
  expect(editor.read(HERB)).toContain("Basil");
  const kept = Object.entries(snapshot(join(editor.dir, ".questloom/history")));
  expect(kept.find(([path]) => path.endsWith(`conflict/${HERB}`))?.[1]).toContain("Thyme");
  await other.close();
});
