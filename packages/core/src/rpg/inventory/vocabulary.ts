import { field } from "../../content/field";
import { defineEffect } from "../../logic/effect";
import { defineQuery } from "../../logic/query";
import { countItem, giveItem, hasRoomFor, takeItem } from "./bag";

const category = "Items";
const item = field.ref("item", { own: true });
const count = field.integer({ min: 1 });
const counted = (count: number, name: string): string => (count === 1 ? name : `${count} × ${name}`);

export const inventoryEffects = [
  defineEffect({
    kind: "giveItem",
    label: "Give an item",
    category,
    description: "Puts an item in the bag, even a full one.",
    fields: { item: field.ref("item", { own: true, writes: true }), count },
    summary: ({ item, count }, nameOf) => `Give ${counted(count, nameOf("item", item))}`,
    run: (step, { item, count }) => giveItem(step, item, count),
  }),
  defineEffect({
    kind: "takeItem",
    label: "Take an item",
    category,
    description: "Takes as many as the hero has, up to this count, from the bag or the equipment.",
    fields: { item, count },
    summary: ({ item, count }, nameOf) => `Take ${counted(count, nameOf("item", item))}`,
    run: (step, { item, count }) => void takeItem(step, item, count),
  }),
];

export const inventoryQueries = [
  defineQuery({
    name: "has",
    label: "Has an item",
    category,
    description: "Whether the hero has at least this many, in the bag or equipped.",
    fields: { item, count },
    returns: "boolean",
    summary: ({ item, count }, nameOf) => `has ${counted(count, nameOf("item", item))}`,
    ask: ({ state }, { item, count }) => countItem(state, item) >= count,
  }),
  defineQuery({
    name: "count",
    label: "Number of an item",
    category,
    description: "How many the hero has, in the bag or equipped.",
    fields: { item },
    returns: "number",
    summary: ({ item }, nameOf) => `number of ${nameOf("item", item)}`,
    ask: ({ state }, { item }) => countItem(state, item),
  }),
  defineQuery({
    name: "hasRoom",
    label: "Has room for an item",
    category,
    description: "Whether this many more fit in the bag.",
    fields: { item, count },
    returns: "boolean",
    summary: ({ item, count }, nameOf) => `has room for ${counted(count, nameOf("item", item))}`,
    ask: (game, { item, count }) => hasRoomFor(game, item, count),
  }),
  defineQuery({
    name: "equipped",
    label: "Has an item equipped",
    category,
    description: "Whether the hero wears or holds it.",
    fields: { item },
    returns: "boolean",
    summary: ({ item }, nameOf) => `has ${nameOf("item", item)} equipped`,
    ask: ({ state }, { item }) => item !== "" && Object.values(state.party[0].equipment).includes(item),
  }),
];
