import fc from "fast-check";
import { expect, it } from "vitest";
import { isObject } from "../formats";
import type { GameState } from "../game/state";
import { testContent } from "../testing";
import { fight, give, rpgContent, rpgGame, rpgSpec, takeTurn } from "../rpg/testing/fixture";
import { MAX_SAVE_BYTES, readSave, writeSave } from "./save";

const { content, state } = takeTurn(fight(give(rpgGame(), "sword", "potion×2"), "slime"));
const saveOf = (saved: object) =>
  writeSave(content, { profile: "Åsa <b>", savedAt: 7, state: saved as GameState });
const text = saveOf(state);

it("reads what it wrote, also with a byte order mark, indents, CRLF and sorted keys", () => {
  const tidied = `\ufeff${JSON.stringify(JSON.parse(text), null, 2).replaceAll("\n", "\r\n")}`;
  const sorted = JSON.stringify(JSON.parse(text), (_, value) =>
    isObject(value) ? Object.fromEntries(Object.entries(value).sort()) : value,
  );
  for (const each of [text, tidied, sorted]) {
    expect(readSave(content, each)).toMatchObject({ save: { profile: "Åsa <b>", savedAt: 7, state } });
  }
});

it("refuses a save with any one character changed, or cut anywhere", () => {
  fc.assert(
    fc.property(fc.nat(text.length - 1), (at) => {
      const changed = text.slice(0, at) + (text[at] === "1" ? "2" : "1") + text.slice(at + 1);
      expect(readSave(content, changed)).toHaveProperty("fault");
      expect(readSave(content, text.slice(0, at))).toHaveProperty("fault");
    }),
  );
});

it.each(
  [
    ["notASave", ""],
    ["notASave", '{"title": "My game"}'],
    ["notASave", text.padEnd(MAX_SAVE_BYTES + 1)],
    ["damaged", text.replace('"gold":0', '"gold":9')],
    ["tooNew", text.replace('"formatVersion":1', '"formatVersion":2')],
    [
      "otherGame",
      writeSave(testContent({ settings: { title: "Other" } }), { profile: "", savedAt: 0, state }),
    ],
  ].map(([fault, saved]) => ({ fault, saved })),
)("names the fault $fault", ({ fault, saved }) => {
  expect(readSave(content, saved!)).toMatchObject({ fault });
});

it.each([
  { gold: -1 },
  { party: [] },
  { bag: [{ item: "sword" }] },
  { battle: {} },
  { clock: "noon" },
  { world: null },
  { world: {} },
  { quests: { herbs: { status: "active" } } },
  { variables: { met: [] } },
])("refuses a state with %o, even under a right checksum", (wrong) =>
  expect(readSave(content, saveOf({ ...state, ...wrong }))).toMatchObject({ fault: "damaged" }),
);

it("gives a part that an older save lacks the value of a new game", () => {
  const { purchases, ...older } = state;
  expect(readSave(content, saveOf(older))).toMatchObject({ save: { state: { purchases } } });
});

it("loads after things are renamed and deleted, and the game retitled", () => {
  const edited = testContent({
    items: { blade: { formerIds: ["sword"] } },
    monsters: { blob: { ...rpgContent.monsters.slime, formerIds: ["slime"] } },
    settings: { ...rpgSpec().settings, title: "New title", saving: { gameId: content.settings.title } },
  });
  expect(readSave(edited, text)).toMatchObject({
    save: {
      state: {
        bag: [{ item: "blade" }, null, null, null],
        battle: { monsters: [{ monster: "blob", hp: 5 }] },
      },
    },
    warnings: expect.arrayContaining([expect.stringContaining("potion")]),
  });
});
