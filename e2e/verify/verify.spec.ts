import { join } from "node:path";
import { expect, makeProject, test } from "../support/editor";
import { questloom, tempFolder } from "../support/server";

const getQuest = (title: string, item: string) => ({
  title,
  automatic: true,
  tasks: [{ kind: "fetch", id: "get", text: `Find the ${item}`, item }],
});
const thing = (id: number, type: string, name: string, x: number, fields: Record<string, string> = {}) => ({
  id,
  type,
  name,
  x: x * 16,
  y: 32,
  width: 16,
  height: 16,
  properties: Object.entries(fields).map(([key, value]) => ({ name: `ql.${key}`, type: "string", value })),
});
const objects = [
  thing(1, "spawn", "start", 1),
  thing(2, "item", "Key", 3, { item: "key" }),
  thing(3, "chest", "Strongbox", 6, { item: "crown", unlocked: 'has("key")' }),
  { ...thing(4, "collision", "", 9), y: 0, height: 80 },
  thing(5, "item", "Pearl", 12, { item: "pearl" }),
];

/** One quest that is sound, one whose key can be thrown away, and one whose item is behind a wall. */
const faultyGame = {
  "questloom.json": { title: "Faults" },
  "maps/hall.tmj": {
    type: "map",
    orientation: "orthogonal",
    width: 14,
    height: 5,
    tilewidth: 16,
    tileheight: 16,
    tilesets: [],
    layers: [{ id: 1, type: "objectgroup", name: "Objects", objects }],
  },
  "items/key.json": { name: "Key" },
  "items/crown.json": { name: "Crown", quest: true },
  "items/pearl.json": { name: "Pearl", quest: true },
  "quests/a-key.json": getQuest("A key", "key"),
  "quests/crown.json": getQuest("The crown", "crown"),
  "quests/pearl.json": getQuest("The pearl", "pearl"),
};

test("the command gives verdicts, and replays that finish their quests", () => {
  const [dir, out] = [makeProject(faultyGame), join(tempFolder(), "replays")];
  const { status, stdout } = questloom("verify", dir, "--out", out, "--json");
  const { quests, ending } = JSON.parse(stdout);
  expect({ status, ending, quests }).toMatchObject({
    status: 1,
    ending: null,
    quests: [
      { id: "a-key", title: "A key", verdict: "finishable", cause: null, softLock: "none", trap: null },
      {
        id: "crown",
        verdict: "finishable",
        softLock: "found",
        trap: [expect.stringContaining("Pick up Key"), "Throw away Key."],
      },
      { id: "pearl", verdict: "impossible", cause: expect.stringContaining("behind walls"), replay: null },
    ],
  });
  expect(JSON.parse(questloom("replay", dir, quests[1].replay, "--json").stdout)).toMatchObject({
    completedQuests: ["a-key", "crown"],
    diverged: false,
  });

  const { "quests/crown.json": crown, "quests/pearl.json": pearl, ...sound } = faultyGame;
  expect(questloom("verify", makeProject(sound))).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Proved 1 of 1."),
  });
  expect(questloom("verify", makeProject(sound, { "quests/cut.json": "{" }))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("quests/cut.json"),
  });
  expect(questloom("verify", dir, "--max-states", "none").status).toBe(2);
});

test("the panel explains each verdict, leads to the content, and shows a walkthrough", async ({
  page,
  openEditor,
}) => {
  const editor = await openEditor(faultyGame);
  const verdicts = page.getByRole("group", { name: "Verdicts" }).getByRole("button");

  // The worker is held back, so that there is something to cancel on any machine.
  await page.route(/worker.*\.js/, () => {});
  await editor.run("Prove the game can be finished");
  await expect(page.getByRole("progressbar", { name: "Progress" })).toBeVisible();
  await page.getByRole("button", { name: "Cancel" }).click();
  await page.unrouteAll();
  await page.getByRole("button", { name: "Prove it" }).click();
  await expect(verdicts).toHaveText([
    /A key.*Finishable/,
    /The crown.*Can get stuck/,
    /The pearl.*Impossible/,
    /reach.*1/,
  ]);
  await expect(
    page.getByRole("region", { name: "How a player gets stuck" }).getByRole("listitem").last(),
  ).toHaveText("Throw away Key. No way back from here.");

  await page.getByRole("button", { name: "Watch", exact: true }).click();
  await expect(page.getByText(/It played/)).toBeVisible();

  await verdicts.nth(2).click();
  await page.getByRole("button", { name: /Pearl .* is behind walls/ }).click();
  await expect(page.getByRole("tab", { name: /hall/ })).toBeVisible();
  await expect(editor.inspector.getByRole("textbox", { name: "Name", exact: true }).first()).toHaveValue(
    "Pearl",
  );

  editor.write({ "items/key.json": { name: "Key", quest: true } });
  await expect(page.getByText("The game has changed since")).toBeVisible();
  await page.getByRole("button", { name: "Prove again" }).click();
  await expect(verdicts.nth(1)).toHaveText(/The crown.*Finishable/);
});
