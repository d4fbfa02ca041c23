import { allTexts, translationStatus } from "@questloom/core";
import { encodeText } from "@questloom/tiled";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fromCsv, toCsv, translationsFromCsv, translationsToCsv } from "..";
import { openGame } from "../testing/open";

const read = (text, encoding) => fromCsv(encodeText(text, encoding), "a.csv");

test("any table comes back as it went out", () => {
  const cell = fc.string({ unit: fc.constantFrom(..."a1=+-@'\",; \t\né🔑") });
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.constant("key"), cell, cell)), (rows) => {
      const table = [["id", "a", "b"], ...rows];
      expect(fromCsv(toCsv(table), "a.csv")).toEqual(table);
    }),
    { numRuns: 300 },
  );
});

test("no cell becomes a formula, and numbers stay numbers", () => {
  const text = new TextDecoder().decode(toCsv([["=1+1", " @a", "-hi", "+1", -5, "a;=1"]]));
  expect(text).toBe(`'=1+1,' @a,'-hi,'+1,-5,"a;=1"\r\n`);
});

test.each([
  ["id;text\r\n1;a, b, c\r\n;\r\n", undefined],
  ["id\ttext\n1\ta, b, c\n", { name: "utf-16le", bom: true }],
  ['sep=;\r"id";"text"\r1;a, b, c', { name: "utf-8", bom: true }],
])("reads what spreadsheets save (%#)", (text, encoding) => {
  expect(read(text, encoding)).toEqual([
    ["id", "text"],
    ["1", "a, b, c"],
  ]);
});

test("says what is wrong, and where", () => {
  expect(() => read('id,text\n1,a\n2,"b\n')).toThrow("a.csv:3: a cell's quotes do not match");
  expect(() => fromCsv(Uint8Array.of(0x61, 10, 0xe9, 0x61), "a.csv")).toThrow(
    "a.csv:2: this is not valid UTF-8",
  );
});

async function translating(files) {
  const { content } = await openGame(files);
  const [texts, french] = [allTexts(content), content.languages.get("fr")];
  const take = (text) =>
    translationsFromCsv({ name: "fr.csv", bytes: encodeText(text) }, texts, "fr", french);
  const csv = new TextDecoder().decode(translationsToCsv(texts, "fr", french));
  const statusAfter = (text, id) =>
    translationStatus(
      take(text).language,
      texts.find((each) => each.id === id),
    );
  return { take, csv, statusAfter };
}

test("the table names the speaker and context, and changes nothing if it comes back untouched", async () => {
  const { take, csv } = await translating();
  expect(csv).toMatch(/choices\/go\/text,\(the player\),".*a choice in answer to.*",To the cave,,missing/);
  expect(take(csv).changed).toBe(0);
});

test("takes new translations under a title row, and reports ids that the game lacks", async () => {
  const { take } = await translating();
  const { language, changed, unknown } = take(
    "For Anne\n\nTranslation （FR）; ID\n Potion ; quest/brew/title\nQuoi;item/gone/name\n",
  );
  expect([language.texts["quest/brew/title"], changed, unknown]).toEqual([
    { text: "Potion", source: "Brew" },
    1,
    ["item/gone/name"],
  ]);
});

test("an outdated text stays so until the translator changes or confirms it", async () => {
  const { csv, statusAfter } = await translating({ "items/herb.json": { name: "Root" } });
  expect(statusAfter(csv, "item/herb/name")).toBe("outdated");
  expect(statusAfter(csv.replace("Root,Plante", "Root,Racine"), "item/herb/name")).toBe("translated");
  expect(statusAfter(csv.replace("Plante,outdated", "Plante,"), "item/herb/name")).toBe("translated");
  expect(statusAfter(csv.replace("Root,Plante", "Herb,Herbe"), "item/herb/name")).toBe("outdated");
});

test("a source column that was emptied makes no translation outdated", async () => {
  const { statusAfter } = await translating();
  expect(statusAfter("id,source,fr\nquest/brew/title,,Potion", "quest/brew/title")).toBe("translated");
});

test.each([
  ["id,translation (de)\nquest/brew/title,Trank", "its column is “translation (de)”, not “translation (fr)”"],
  ["name,price\nHerb,1", "it needs the columns"],
  ["id,fr\nquest/brew/title,A\nquest/brew/title,B", "translated twice"],
  ["id,fr\nquest/brew/title,Eh, bien", "has more cells than the header"],
])("refuses a table that it would misread (%#)", async (text, cause) => {
  const { take } = await translating();
  expect(() => take(text)).toThrow(cause);
});
