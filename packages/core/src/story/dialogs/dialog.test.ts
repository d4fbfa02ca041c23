import { describe, expect, it } from "vitest";
import { playerIsHeld } from "../../game/systems";
import { testGame } from "../../testing";
import { advance, choice, choose, line, linesOf, open, set, shown } from "../testing/story";

const game = (nodes: object[], spec: object = {}, dialogs: object = {}) =>
  testGame({ variables: { n: 0 }, ...spec, dialogs: { d: { nodes }, ...dialogs } });

describe("dialogs", () => {
  it("show a line with its speaker, and hold the player until they end", () => {
    const actors = { ada: { name: "Ada", portrait: { image: "ada.png" } } };
    const play = game(
      [line("a", { text: "{n + 1} <b> a: b? [sigh] \\{n} 你好", next: "b" }), line("b", { speaker: "" })],
      { actors },
    );
    expect(shown(open(play, "d", { actor: "ada" }))).toMatchObject({
      speaker: "Ada",
      portrait: { image: "ada.png" },
      text: "1 <b> a: b? [sigh] {n} 你好",
    });
    expect(shown(advance(play))).toMatchObject({ speaker: "", portrait: undefined });
    expect([playerIsHeld(play.state), playerIsHeld(advance(play).state)]).toEqual([true, false]);
  });

  it("hide, disable and spend choices, and ignore one that is not on offer", () => {
    const choices = [
      choice("hidden", { when: "n > 0" }),
      choice("grey", { when: "n > 5", unavailable: "disable" }),
      choice("once", { once: true, effects: [set("n", "1", "add")], next: "a" }),
      choice("bye", { close: true, next: "a" }),
    ];
    const play = open(game([line("a", { choices })]));
    const offered = () => shown(play)?.choices.map(({ id, enabled }) => (enabled ? id : `(${id})`));
    advance(choose(choose(play, "hidden"), "grey"));
    expect(offered()).toEqual(["(grey)", "once", "bye"]);
    choose(choose(play, "once"), "once");
    expect([offered(), play.ask("n")]).toEqual([["hidden", "(grey)", "bye"], 1]);
    expect(shown(choose(play, "bye"))).toBeUndefined();
  });

  it("fall through when no choice is available", () => {
    const choices = [choice("no", { when: "false", unavailable: "disable" })];
    expect(
      linesOf(
        game([line("a", { choices, next: "b" }), line("b", { text: "", choices, next: "c" }), line("c")]),
      ),
    ).toEqual(["a", "c"]);
  });

  it("branch, and pass over lines that are spent", () => {
    const cases = [
      { id: "x", when: 'visited("d", "b")', once: true, next: "c" },
      { id: "y", when: 'visits("d") < 3', next: "b" },
    ];
    const play = game([
      { kind: "branch", id: "a", cases, next: "b" },
      line("b", { once: true, next: "e" }),
      line("c"),
      line("e"),
    ]);
    expect([linesOf(play), linesOf(play), linesOf(play)]).toEqual([["b", "e"], ["c"], ["e"]]);
  });

  it("pick at random by weight", () => {
    const cases = [3, 1, 0].map((weight) => ({ id: `w${weight}`, weight, next: `w${weight}` }));
    const play = game([{ kind: "random", id: "a", cases }, ...cases.map(({ id }) => line(id))]);
    for (let count = 0; count < 400; count++) open(play);
    expect(play.ask('visits("d", "w3") / 400')).toBeCloseTo(0.75, 1);
    expect(play.ask('visits("d", "w0")')).toBe(0);
  });

  it("keep the dice of a line while it is shown", () => {
    const play = open(game([line("a", { text: "{dice(1000000)}", next: "a" })]));
    const { text } = play.eventsOf("lineShown")[0]!;
    expect(shown(play.act((step) => step.random()))?.text).toBe(text);
    expect(shown(advance(play))?.text).not.toBe(text);
  });

  it("call, jump and end", () => {
    const call = (dialog: string) =>
      game([{ kind: "call", id: "a", dialog, next: "back" }, line("back")], {}, others);
    const others = {
      plain: { nodes: [line("in")] },
      jumps: { nodes: [{ kind: "jump", id: "j", dialog: "plain" }] },
      leaves: { nodes: [{ kind: "jump", id: "j", dialog: "plain", leavesCalls: true }] },
      ends: { nodes: [{ kind: "end", id: "e" }] },
    };
    expect(Object.keys(others).map((id) => linesOf(call(id)))).toEqual([
      ["in", "back"],
      ["in", "back"],
      ["in"],
      [],
    ]);
  });

  it.each([
    [{ kind: "effects", id: "a", next: "a" }, "loops without saying anything"],
    [{ kind: "call", id: "a" }, "calls itself without end"],
    [{ kind: "effects", id: "a", next: "gone" }, "has no node “gone”"],
    [{ kind: "jump", id: "a", dialog: "gone" }, "does not exist"],
    [{ kind: "effects", id: "a", effects: [{ kind: "startDialog", dialog: "d" }] }, "without end"],
  ])("never hang: %j", (node, warning) => {
    expect(open(game([node])).warnings[0]).toContain(warning);
  });

  it("wait their turn", () => {
    const effects = [{ kind: "startDialog", dialog: "later" }];
    expect(
      linesOf(
        game(
          [{ kind: "effects", id: "a", effects, next: "b" }, line("b")],
          {},
          { later: { nodes: [line("c")] } },
        ),
      ),
    ).toEqual(["b", "c"]);
  });

  it("can be left only if they allow it", () => {
    const play = game([line("a")], {}, { locked: { canLeave: false, nodes: [line("b")] } });
    expect(shown(open(play).send({ type: "closeDialog" }))).toBeUndefined();
    expect(shown(open(play, "locked").send({ type: "closeDialog" }))?.text).toBe("b");
  });

  it("close when the game ends", () => {
    const effects = [
      {
        kind: "if",
        condition: "n == 0",
        then: [
          { kind: "sendEvent", text: "won {n}" },
          { kind: "endGame", text: "Fin" },
        ],
      },
    ];
    const play = open(game([{ kind: "effects", id: "a", effects, next: "b" }, line("b")]));
    expect(play.state).toMatchObject({ dialog: null, ending: { text: "Fin" } });
    expect(play.eventsOf("hostEvent")).toEqual([{ type: "hostEvent", text: "won 0" }]);
  });

  it("survive renames and edits while open", () => {
    const play = open(game([line("a")]).run(set("n", "4")));
    const variables = { m: { value: { kind: "number" }, formerIds: ["n"] } };
    play.edit({
      variables,
      dialogs: { e: { formerIds: ["d"], nodes: [line("new"), line("a", { text: "{m}!" })] } },
    });
    expect([shown(play)?.text, play.ask('visited("e", "a")'), play.warnings]).toEqual(["4!", true, []]);
    play.edit({ variables: { m: false }, dialogs: { e: { nodes: [line("new")] } } });
    expect([shown(play), play.ask("m"), play.warnings.length]).toEqual([undefined, false, 2]);
  });

  it("take ids that are names of Object's own", () => {
    const nodes = [
      line("__proto__", {
        once: true,
        text: "{constructor}",
        choices: [choice("toString", { effects: [set("constructor", "2")] })],
      }),
    ];
    const play = testGame({ variables: { constructor: 1 }, dialogs: { valueOf: { nodes } } });
    expect(linesOf(play, "valueOf")).toEqual(["1"]);
    play.state = JSON.parse(JSON.stringify(choose(play, "toString").state));
    expect([linesOf(play, "valueOf"), play.ask("constructor")]).toEqual([[], 2]);
  });
});

describe("variables", () => {
  it("refuse a value of another type", () => {
    const play = game([]).run([
      set("n", "5"),
      set("n", "1 + 1", "subtract"),
      set("n", '"x"'),
      set("gone", "1"),
    ]);
    play.send({ type: "setVariable", variable: "n", value: NaN });
    expect([play.ask("n"), play.warnings.length]).toEqual([3, 3]);
  });
});
