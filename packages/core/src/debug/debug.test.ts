import { expect, test } from "vitest";
import { countItem } from "../rpg";
import { choice, choose, line, open, task } from "../story/testing/story";
import { testGame } from "../testing";
import { clickTile, go, playerTile, playMap, says, thing } from "../world/testing/maps";
import { amountsOf, closedChoices, hitboxesIn, pathsIn, speakerOf } from ".";

test("amounts, items and the time are set to what is asked, up and down", () => {
  const play = testGame({ items: { herb: { name: "Herb" } }, settings: { clock: { speed: 0 } } });
  for (const amount of [40, 3]) {
    const wanted = { gold: amount, xp: amount, maxHp: amount, hp: amount, attack: amount };
    for (const of of Object.keys(wanted)) play.send({ type: "setAmount", of, amount });
    play.send(
      { type: "setItemCount", item: "herb", count: amount },
      { type: "setTime", clock: amount * 3600 },
    );
    expect(amountsOf(play.game)).toMatchObject(wanted);
    expect([countItem(play.state, "herb"), play.ask("hour")]).toEqual([amount, amount % 24]);
  }
  play.send({ type: "setAmount", of: "hp", amount: 0 }, { type: "setAmount", of: "gold", amount: NaN });
  expect(amountsOf(play.game)).toMatchObject({ hp: 1, gold: 0 });
});

const errand = () =>
  playMap(
    { rows: ["@.m", "..."], legend: { m: thing("actor", { actor: "maud" }) } },
    {
      items: { herb: { name: "Herb" } },
      actors: { maud: { talk: { dialogs: [{ dialog: "offer" }] } } },
      dialogs: { offer: says("Help?", [{ kind: "startQuest", quest: "herbs" }]) },
      quests: {
        first: { tasks: [task("wait", "condition")], rewards: { gold: 7 } },
        herbs: {
          requires: ["first"],
          when: "false",
          tasks: [
            task("back", "return", { after: ["pick"] }),
            task("pick", "fetch", { item: "herb", count: 3, after: ["hunt"] }),
            task("hunt", "kill"),
          ],
        },
      },
    },
  );

test("going to a task does what it waits for, so that the quest can be finished from there", () => {
  const play = errand().send({ type: "goToTask", quest: "herbs", task: "back" });
  expect(play.ask('questDone("first") and gold == 7 and taskActive("herbs", "back")')).toBe(true);
  expect(play.ask('count("herb")')).toBe(3);
  choose(clickTile(play, 2, 0).wait(2), "yes");
  expect(play.ask('questDone("herbs") and not has("herb")')).toBe(true);
  play.send({ type: "goToTask", quest: "herbs", task: "hunt" });
  expect(play.ask('taskActive("herbs", "hunt") and gold == 7')).toBe(true);
  expect(play.warnings).toEqual([]);
});

test("a quest goes from any status to any other", () => {
  const statuses = ["new", "active", "done", "failed"] as const;
  const play = errand();
  for (const status of statuses.flatMap((from) => statuses.flatMap((to) => [from, to])))
    expect(play.send({ type: "setQuestStatus", quest: "herbs", status }).ask('questState("herbs")')).toBe(
      status,
    );
});

test("a dialog's speaker is found with their place", () => {
  expect(speakerOf(errand().content, "offer")).toMatchObject({
    scope: { actor: "maud", entity: "here.tmx#2" },
    place: { map: "here.tmx", at: { x: 40, y: 32 } },
  });
});

test("a ghost walks through walls but not off the map, and is put beside the wall when solid again", () => {
  const play = playMap({ rows: ["@.##"] }).send({ type: "setGhost", ghost: true });
  expect(playerTile(go(play, "right", 6))).toEqual([3, 0]);
  expect(playerTile(play.edit(play.content))).toEqual([3, 0]);
  play.send({ type: "setGhost", ghost: false });
  expect(playerTile(go(play, "right", 2))).toEqual([1, 0]);
  expect(play.warnings).toEqual([]);
});

test.each([
  ['gold >= 10 and not met and has("key")', ["Needs gold >= 10, but gold is 0.", 'Needs has("key").']],
  ['met or name == "Bo"', ['Needs met; or name == "Bo", but name is "Al".']],
  ["not (met or gold < 5)", ["Needs not (gold < 5), but gold is 0."]],
  ["missing", ["Needs missing, which cannot be worked out."]],
])("a choice closed by %s says which parts failed", (when, reasons) => {
  const play = testGame({
    items: { key: {} },
    variables: { met: false, name: "Al" },
    dialogs: { d: { nodes: [line("ask", { choices: [choice("free"), choice("shut", { when })] })] } },
  });
  expect(closedChoices(open(play).game)).toMatchObject([{ id: "shut", reasons }]);
});

test("a choice that was to be picked once says so", () => {
  const choices = [choice("once", { once: true, unavailable: "hide", next: "ask" }), choice("other")];
  const play = open(testGame({ dialogs: { d: { nodes: [line("ask", { choices })] } } }));
  expect(closedChoices(play.game)).toEqual([]);
  expect(closedChoices(choose(play, "once").game)).toMatchObject([
    { hidden: true, reasons: ["It can be picked only once."] },
  ]);
});

test("the outlines are the rules' own shapes and ways", () => {
  const play = playMap({ rows: ["@#.", "..t"], legend: { t: thing("trigger") } });
  expect(hitboxesIn(play.game, { left: 0, top: 0, right: 48, bottom: 32 })).toMatchObject([
    { kind: "wall", shape: { left: 16, top: 0, right: 32, bottom: 16 } },
    { kind: "sensor", shape: { left: 32, top: 16 } },
    { kind: "player", shape: { bottom: 16 } },
  ]);
  const [way] = pathsIn(play.send({ type: "walkTo", x: 40, y: 8 }).game);
  expect(way.shape.points!.at(-1)).toMatchObject({ x: 40 });
});
