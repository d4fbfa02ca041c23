import { describe, expect, it } from "vitest";
import { testContent, testGame, type TestGame } from "../../testing";
import { clickTile, playMap, thing } from "../../world/testing/maps";
import { advance, choice, choose, line, open, set, task } from "../testing/story";
import { explainTaskCycle } from "./dependencies";
import { questLog } from "./log";

const start = { kind: "startQuest", quest: "q" };
const herbs = (count: number, kind = "giveItem") => ({ kind, item: "herb", count });
const finish = (id: string, kind = "advanceQuest") => ({ kind, quest: "q", task: id });
const manual = (id: string, more: object = {}) => task(id, "condition", more);
const spec = (tasks: object[], more: object = {}) => ({
  variables: { n: 0 },
  items: { herb: { name: "Herb" }, ring: {} },
  actors: { ada: { name: "Ada", talk: { quest: "q" }, stats: {} }, bob: {} },
  quests: { q: { title: "Quest", tasks, ...more } },
});
const started = (tasks: object[], more?: object) => testGame(spec(tasks, more)).run(start);
const talk = (play: TestGame, actor: string) => play.emit({ type: "talked", actor });
const state = (play: TestGame) => play.ask('questState("q")');
const statuses = (play: TestGame) => questLog(play.game)[0]!.tasks.map(({ id, status }) => `${id} ${status}`);

describe("tasks", () => {
  const errand = [
    task("get", "fetch", { item: "herb", count: 2 }),
    task("back", "return", { after: ["get"] }),
  ];

  it("fetch and return, for the rewards, once", () => {
    const play = started(errand, {
      rewards: { gold: 5, xp: 3, items: [{ item: "ring" }] },
      onComplete: [set("n", "1", "add")],
    });
    talk(play.run(herbs(1)), "ada");
    expect(questLog(play.game)[0]!.tasks).toMatchObject([
      { status: "active", progress: { count: 1, goal: 2 } },
    ]);
    expect(state(talk(play.run(herbs(2)), "bob"))).toBe("active");
    talk(talk(play, "ada").run(start), "ada");
    expect(
      ["gold", "xp", 'count("herb")', 'count("ring")', "n", 'questDone("q")'].map((each) => play.ask(each)),
    ).toEqual([5, 3, 1, 1, 1, true]);
  });

  it("want fetched items again if they are lost before the return", () => {
    const play = talk(started(errand).run(herbs(2)).run(herbs(1, "takeItem")), "ada");
    expect([statuses(play), play.ask('questReady("q")')]).toEqual([["get active", "back active"], false]);
    expect(state(talk(play.run(herbs(1)), "ada"))).toBe("done");
  });

  it("deliver, after which the items are owed no more", () => {
    const deliver = task("give", "deliver", { item: "herb", count: 2, actor: "bob", after: ["get"] });
    const play = talk(started([errand[0]!, deliver, { ...errand[1], after: ["give"] }]).run(herbs(2)), "bob");
    expect([play.ask('count("herb")'), state(talk(play, "ada"))]).toEqual([0, "done"]);
  });

  it("count kills from their start only", () => {
    const kill = (id: string, more: object) => task(id, "kill", { monster: "rat", ...more });
    const play = started([
      kill("two", { count: 2 }),
      kill("more", { after: ["two"] }),
      kill("boss", { monster: "", actor: "bob" }),
    ]);
    for (const monster of ["rat", "bat", "rat"]) play.emit({ type: "monsterDefeated", monster });
    play.emit({ type: "actorDefeated", actor: "bob", entity: "" });
    expect(statuses(play)).toEqual(["two done", "more active", "boss done"]);
  });

  it("count a talk when it ends, and not the one that gave the quest", () => {
    const play = testGame({
      ...spec([task("chat", "talk", { actor: "ada" })]),
      dialogs: { d: { nodes: [{ kind: "effects", id: "e", effects: [start], next: "a" }, line("a")] } },
    });
    const meet = () =>
      play.act((step) => {
        step.emit({ type: "talked", actor: "ada" });
        step.run([{ kind: "startDialog", dialog: "d" }]);
      });
    expect([state(advance(meet())), state(meet()), state(advance(play))]).toEqual([
      "active",
      "active",
      "done",
    ]);
  });

  it("let one dialog give and take back each speaker's own quest", () => {
    const choices = [
      choice("accept", { when: 'questAvailable("@own")', effects: [{ kind: "startQuest", quest: "@own" }] }),
      choice("return", { when: 'questReady("@own")', effects: [{ kind: "advanceQuest", quest: "@own" }] }),
    ];
    const play = testGame({
      ...spec([task("back", "return", { by: "effect" })]),
      dialogs: { d: { nodes: [line("a", { choices })] } },
    });
    const answer = (id: string) => state(choose(open(play, "d", { actor: "ada", own: { quest: "q" } }), id));
    expect([answer("return"), answer("accept"), state(talk(play, "ada")), answer("return")]).toEqual([
      "new",
      "active",
      "active",
      "done",
    ]);
  });
});

describe("tasks on a map", () => {
  const plan = {
    rows: ["@a......x"],
    legend: { a: thing("actor", { actor: "ada", y: 16 }), x: thing("area", { name: "camp" }) },
  };
  const onMap = (each: object) => playMap({ ...plan, rows: [...plan.rows, "........."] }, spec([each]));
  const camp = { map: "HERE", area: "camp" };

  it("discover an area, even one that the player is already in", () => {
    expect(
      state(
        onMap(task("t", "discover", camp))
          .run(start)
          .wait(5),
      ),
    ).toBe("active");
    expect(state(clickTile(onMap(task("t", "discover", camp)).run(start), 8, 0))).toBe("done");
    expect(state(clickTile(onMap(task("t", "discover", camp)), 8, 0).run(start))).toBe("done");
  });

  it("escort someone, who follows until they are there", () => {
    const play = onMap(task("t", "escort", { actor: "ada", ...camp })).run(start);
    expect(play.ask('isFollowing("ada")')).toBe(true);
    clickTile(clickTile(play, 4, 0).wait(60), 8, 0).wait(120);
    expect([state(play), play.ask('isFollowing("ada")')]).toEqual(["done", false]);
  });

  it("guard someone for a time", () => {
    const play = onMap(task("t", "guard", { actor: "ada", seconds: 2, until: "n > 0" })).run(start);
    expect(questLog(play.wait(70).game)[0]!.tasks[0]!.progress).toEqual({ count: 1, goal: 2 });
    expect([state(play.wait(60)), state(play.run(set("n", "1")))]).toEqual(["active", "done"]);
  });

  it.each(["guard", "escort"])("fail to %s someone who is defeated", (kind) => {
    const play = onMap(task("t", kind, { actor: "ada", ...camp })).run(start);
    expect(state(play.emit({ type: "actorDefeated", actor: "ada", entity: "" }))).toBe("failed");
  });
});

describe("quests", () => {
  it("notice a condition that comes true with no event", () => {
    const quests = {
      q: { automatic: true, when: "hour >= 1", tasks: [manual("a", { condition: "hour >= 2" })] },
      late: { automatic: true, failWhen: "hour >= 2", tasks: [manual("a")] },
    };
    const play = testGame({ quests });
    const at = (hour: number) => {
      play.state = { ...play.state, clock: hour * 3600 };
      return [play.wait().ask('questState("q")'), play.ask('questState("late")')];
    };
    play.state = { ...play.state, quests: {}, clock: 0 };
    play.run({ kind: "startQuest", quest: "late" });
    expect([at(0), at(1), at(2)]).toEqual([
      ["new", "active"],
      ["active", "active"],
      ["done", "failed"],
    ]);
  });

  const fork = (needs: string) =>
    started([manual("a"), manual("b"), manual("c", { after: ["a", "b"], needs })], {
      onFail: [set("n", "9")],
    });

  it("wait for all, or for any and skip the rest", () => {
    expect(statuses(fork("all").run(finish("a")))).toEqual(["a done", "b active"]);
    expect(statuses(fork("any").run(finish("a")))).toEqual(["a done", "c active"]);
    expect(state(fork("any").run([finish("b"), finish("c")]))).toBe("done");
  });

  it("fail when no way is left", () => {
    expect(fork("all").run(finish("a", "failQuest")).ask('questFailed("q") and n == 9')).toBe(true);
    const play = fork("any").run(finish("a", "failQuest"));
    expect([state(play), state(play.run(finish("b", "failQuest")))]).toEqual(["active", "failed"]);
    expect(state(started([manual("a")], { failWhen: "n > 0" }).run(set("n", "1")))).toBe("failed");
  });

  it("do not wait for optional tasks, nor fail with them", () => {
    const play = started([
      manual("a"),
      manual("x", { optional: true, failWhen: "n > 0" }),
      manual("b", { after: ["a", "x"] }),
    ]);
    expect(statuses(play.run(finish("a")))).toEqual(["a done", "x active", "b active"]);
    expect(state(play.run(set("n", "1")).run(finish("b")))).toBe("done");
  });

  it("write the journal in the order of play", () => {
    const tasks = [
      manual("a", { journal: "A {n}", onComplete: [set("n", "1")] }),
      manual("b", { journal: "B" }),
    ];
    const play = started(tasks, { description: "Go" }).run([finish("b"), finish("a")]);
    expect(questLog(play.game)).toMatchObject([
      { title: "Quest", status: "done", journal: ["Go", "B", "A 1"] },
    ]);
  });

  it("start only after their prerequisites, by themselves if they say so", () => {
    const tasks = [manual("a")];
    const play = testGame({
      variables: { n: 0 },
      quests: { q: { tasks }, next: { tasks, requires: ["q"], when: "n > 0", automatic: true } },
    });
    const next = () => play.ask('questState("next")');
    play.run([start, { kind: "startQuest", quest: "next" }, { kind: "completeQuest", quest: "q" }]);
    expect(next()).toBe("new");
    play.run(set("n", "1"));
    expect(next()).toBe("active");
  });

  it("stop a repeatable quest that restarts itself", () => {
    const play = started([manual("a", { condition: "true" })], { repeatable: true, onComplete: [start] });
    expect(play.warnings).toEqual([expect.stringContaining("without end")]);
  });

  it("keep their progress through a rename and an edit", () => {
    const play = started([manual("a"), manual("b", { after: ["a"] })]).run(finish("a"));
    play.edit({
      quests: { renamed: { formerIds: ["q"], tasks: [manual("c", { after: ["a"] }), manual("a")] } },
    });
    expect([statuses(play), play.warnings]).toEqual([["c active", "a done"], []]);
    expect([questLog(play.edit({}).game), play.warnings.length]).toEqual([[], 1]);
  });

  it("explain the cycle that an edge would close", () => {
    const quest = testContent(
      spec([manual("a"), manual("b", { after: ["a"] }), manual("c", { after: ["b"] })]),
    ).quests.get("q")!;
    expect(explainTaskCycle(quest, "a", "c")).toContain(
      "“a” waits for “c”, which waits for “b”, which waits for “a”.",
    );
    expect(explainTaskCycle(quest, "c", "a")).toBeUndefined();
  });
});
