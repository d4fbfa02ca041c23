import { field } from "../../content/field";
import type { System } from "../../game/system";
import { defineEffect } from "../../logic/effect";
import { warningIn } from "../problem";
import { shopKind } from "./fields";
import { buy, closeShop, openShop, sell } from "./trade";

export const shopSystem: System = {
  effects: [
    defineEffect({
      kind: "openShop",
      label: "Open a shop",
      category: "Items",
      description: "Lets the player buy and sell until they leave.",
      fields: { shop: field.ref("shop", { own: true }) },
      summary: ({ shop }, nameOf) => `Open ${nameOf("shop", shop)}`,
      run: (step, { shop }) => openShop(step, shop),
    }),
  ],
  holdsPlayer: (state) => state.shop !== null,

  input(step, input) {
    const { shop, battle, gameOver } = step.state;
    if (input.type === "closeShop") closeShop(step);
    if (input.type !== "buy" && input.type !== "sell") return;
    if (shop === null || battle || gameOver || !Number.isSafeInteger(input.count) || input.count < 1) return;
    (input.type === "buy" ? buy : sell)(step, shop, input.item, input.count);
  },

  reconcile(step) {
    const { shop } = step.state;
    if (shop === null || step.content.shops.has(shop)) return;
    closeShop(step);
    step.emit({ type: "warning", message: `The shop "${shop}" no longer exists, so it was closed.` });
  },

  *check(content) {
    for (const [id, { stock, buys }] of content.shops) {
      if (stock.length === 0 && !buys) {
        yield warningIn(
          shopKind,
          id,
          ["stock"],
          "shop-does-nothing",
          "This shop neither sells nor buys anything.",
        );
      }
    }
  },
};
