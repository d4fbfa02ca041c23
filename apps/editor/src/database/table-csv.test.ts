import { collectionOf } from "@questloom/core";
import { testContent } from "@questloom/core/testing";
import { encodeText } from "@questloom/tiled";
import { expect, test } from "vitest";
import { kindNamed } from "../store";
import { exportTable, importTable } from "./table-csv";

const item = kindNamed("item")!;
const items = collectionOf(
  testContent({
    items: {
      herb: { name: "=Herb, 草", description: 'Two\n"lines"', use: { effects: [{ kind: "heal" }] } },
      sword: { name: "Sword", price: 50, equipment: { bonus: { attack: 7 } } },
    },
  }),
  item,
);
const read = (text: string) => importTable(item, items, new TextEncoder().encode(text), "items.csv");

test("an exported table imports as no change, and into an empty project as the same things", () => {
  const bytes = exportTable(item, items);
  expect(importTable(item, items, bytes, "items.csv")).toEqual({ changed: new Map(), ignored: [] });
  expect(importTable(item, new Map(), bytes, "items.csv").changed).toEqual(items);
});

test("a spreadsheet's own form is read, and only its columns change", () => {
  const text =
    "My items\r\nID;Price;Quest;equipment.slot;Notes\r\nSword;75,0;TRUE;Both hands;x\r\nkey;0;FALSE;;\r\n";
  const { changed, ignored } = importTable(
    item,
    items,
    encodeText(text, { name: "utf-16le", bom: true }),
    "items.csv",
  );
  expect(changed.get("sword")).toMatchObject({
    name: "Sword",
    price: 75,
    quest: true,
    equipment: { slot: "bothHands", bonus: { attack: 7 } },
  });
  expect(changed.get("key")).not.toHaveProperty("equipment");
  expect(ignored).toEqual(["Notes"]);
});

test("a header may be in words, and a space may follow each comma", () => {
  const { changed, ignored } = read("Id, Name, Sell price, equipment_bonus_attack\nsword, Blade, 7, 9");
  expect(changed.get("sword")).toMatchObject({
    name: "Blade",
    sellPrice: 7,
    equipment: { bonus: { attack: 9 } },
  });
  expect(ignored).toEqual([]);
});

test.each([
  ["id,name\nherb,Herb, dried", /row “herb”, there are more cells than the header/],
  [`id,use.effects\nherb,${"[".repeat(9999)}`, /column use.effects: .*nested more than 100 deep/],
  ["name\nHerb", /items\.csv.*no column called “id”/],
  ["id,price\nherb,cheap", /items\.csv.*row “herb”, column price: “cheap” is not a number/],
  ["id,price\nherb,-1", /row “herb”, column price/],
  ['id,price\nherb,"1,200"', /thousands or a decimal/],
  ["id,price\nherb,1.000", /thousands or a decimal/],
  ["id,price\nherb,1\nHERB,2", /an earlier row/],
  ["id,price\n../herb,1", /the id will not do/],
])("table %# is refused with its place and cause", (text, message) => {
  expect(() => read(text)).toThrow(message);
});
