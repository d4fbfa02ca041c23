import { describe, expect, it } from "vitest";
import { testContent, testGame } from "../../testing";
import { thing, worldSpec } from "../../world/testing/maps";
import { questLog } from "../quests/log";
import { choice, line, open, shown, task } from "../testing/story";
import { applyMarkup } from "./markup";
import { textOf } from "./text";
import { allTexts, translationStatus } from "./texts";

const spec = worldSpec(
  { here: { rows: ["@s"], legend: { s: thing("sign", { text: "North" }) } } },
  {
    variables: { n: 2 },
    dialogs: {
      d: { nodes: [line("a", { name: "Ada", text: "{n} eggs", note: "Sadly", choices: [choice("x")] })] },
    },
    quests: { q: { title: "Eggs", automatic: true, tasks: [task("t", "condition")] } },
  },
);
const texts = allTexts(testContent(spec));

describe("translation", () => {
  it("lists each text with an id, its speaker and its context", () => {
    expect(
      texts
        .filter(({ id }) => !id.startsWith("settings"))
        .map(({ id, speaker, context }) => [id, speaker, context]),
    ).toEqual([
      ["map/here.tmx/2/text", "", "Map here.tmx object 2: text"],
      ["speaker/Ada", "", "A speaker's name"],
      ["dialog/d/nodes/a/text", "Ada", "Dialog d: a line. Sadly"],
      ["dialog/d/nodes/a/choices/x/text", "(the player)", "Dialog d: a choice in answer to “{n} eggs”"],
      ["quest/q/title", "", "Quest q: title"],
      ["quest/q/tasks/t/text", "", "Quest q: what to do"],
    ]);
  });

  it("switches as the game runs, by those ids, even to outdated words", () => {
    const french = Object.fromEntries(
      texts.map(({ id, text }) => [id, { text: `« ${text} »`, source: "reworded since" }]),
    );
    const play = open(testGame({ ...spec, languages: { fr: { texts: french } } })).send({
      type: "setLanguage",
      language: "fr",
    });
    expect(shown(play)).toMatchObject({
      speaker: "« Ada »",
      text: "« 2 eggs »",
      choices: [{ text: "« x »" }],
    });
    expect(questLog(play.game)).toMatchObject([{ title: "« Eggs »", tasks: [{ text: "« t »" }] }]);
    expect(shown(play.send({ type: "setLanguage", language: "" }))?.text).toBe("2 eggs");
  });

  it("tells missing from outdated, and finds a text with no id by its words", () => {
    const play = testGame({ languages: { fr: { texts: { a: { text: "Oui", source: "Yes" } } } } });
    const status = (id: string, text: string) =>
      translationStatus(play.content.languages.get("fr")!, { id, text });
    expect([status("a", "Yes"), status("a", "Yes!"), status("constructor", "Yes")]).toEqual([
      "translated",
      "outdated",
      "missing",
    ]);
    play.send({ type: "setLanguage", language: "fr" });
    expect([textOf(play.game, "Yes"), textOf(play.game, "No", "b")]).toEqual(["Oui", "No"]);
  });
});

it.each([
  ['[plural value=3 one="% jajko" few="% jajka" other="% jajek"/]!', "pl", "3 jajka!"],
  ['[ordinal value=22 two="%nd" other="%th" /] \\[a\\]', "not a code", "22nd [a]"],
  ['[select value=True true="100\\%"/]', "en", "100%"],
  ["a [pause=2/] [wave size=2]b[/][br/]c", "en", "a b\nc"],
])("markup %s", (text, language, result) => {
  expect(applyMarkup(text, language)).toBe(result);
});

it("shows a text of more than 20,000 characters as it was typed", () => {
  const read = (text) => applyMarkup(textOf(testGame().game, text), "en");
  const [long, longer] = [20_000, 20_001].map((length) => "[b]{1 + 1}".padEnd(length));
  expect([read(long).trim(), read(longer)]).toEqual(["2", longer]);
});
