import { field, type Values } from "../../content/field";
import { formerIdsField } from "../../content/former-ids";
import { defineKind } from "../../content/kind";

const shopFields = {
  name: field.text({ shown: true }),
  stock: field.list(
    field.group({
      item: field.ref("item", { writes: true }),
      count: field.integer({ min: 0, help: "How many are for sale. 0 means that they never run out." }),
      price: field.optional(field.integer({ min: 0, unit: "gold", help: "In place of the formula." })),
      when: field.condition({ label: "For sale when" }),
    }),
  ),
  restocks: field.boolean({ label: "Restocks on every visit", default: true }),
  buys: field.boolean({ label: "Buys the hero's items", default: true }),
  formerIds: formerIdsField,
};
export type Shop = Values<typeof shopFields>;

export const shopKind = defineKind({
  name: "shop",
  folder: "shops",
  label: "Shop",
  plural: "Shops",
  description: "A shop buys and sells items. The effect “Open a shop” opens it.",
  fields: shopFields,
  starter: (name) => ({ name }),
});

const locals = { price: "The item's price" };

export const tradeSettings = field.group(
  {
    buyPrice: field.expression({
      label: "The hero pays",
      returns: "number",
      locals,
      default: "price",
      help: "Rounded to whole gold.",
    }),
    sellPrice: field.expression({
      label: "A shop pays",
      returns: "number",
      locals,
      default: "floor(price / 2)",
      help: "Rounded to whole gold.",
    }),
  },
  { label: "Shop prices" },
);
