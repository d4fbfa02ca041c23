import { countItem, offersOf, wantedBy, type ShopOffer } from "@questloom/core";
import { html, nothing, type TemplateResult } from "lit-html";
import { repeat } from "lit-html/directives/repeat.js";
import type { Hud, PlayLayer } from "../hud";
import { button, byCursor, gold, itemPicture, windowed } from "../parts";
import { itemCard } from "./item-card";

type Side = "buy" | "sell";

export function shopCounter(hud: Hud): PlayLayer {
  const { session } = hud;
  let side: Side = "buy";
  let selected = "";
  let wanted = 1;
  const close = (): void => hud.send({ type: "closeShop" });

  function choose(nextSide: Side, item = "", count = 1): void {
    [side, selected, wanted] = [nextSide, item, count];
    hud.redraw();
  }

  const tab = (each: Side): TemplateResult =>
    html`<button
      type="button"
      class="button"
      role="tab"
      dir="auto"
      aria-selected=${each === side ? "true" : "false"}
      @click=${() => choose(each)}
    >
      ${hud.say(each)}
    </button>`;

  function line({ item, price, available }: ShopOffer, open: boolean): TemplateResult {
    const outOfReach = available === 0 || (side === "buy" && price > session.state.gold);
    const pick = (event: MouseEvent): void => {
      choose(side, item);
      if (byCursor(event)) hud.pointAt(".deal");
    };
    return html`<button
      type="button"
      class="entry ${outOfReach ? "chosen" : ""}"
      aria-pressed=${open ? "true" : "false"}
      ?data-first=${open}
      @click=${pick}
      @cursor=${() => choose(side, item)}
    >
      ${itemPicture(hud, item)}<span class="grow" dir="auto">${hud.nameOf("item", item)}</span
      >${gold(hud, price)}
    </button>`;
  }

  function deal({ item, price, available }: ShopOffer): TemplateResult {
    const affordable = side === "buy" && price > 0 ? Math.floor(session.state.gold / price) : Infinity;
    const most = Math.max(1, Math.min(available, affordable));
    const count = Math.min(wanted, most);
    const trade = (event: MouseEvent): void => {
      hud.send({ type: side, item, count });
      choose(side, item);
      if (byCursor(event)) hud.pointAt(".list [aria-pressed=true]");
    };
    const stepper = (sign: string, word: "fewer" | "more", to: number): TemplateResult =>
      button(sign, () => choose(side, item, to), {
        look: "button square",
        label: hud.say(word),
        disabled: to < 1 || to > most,
      });
    const stock = available === 0 ? hud.say("soldOut") : hud.say("inStock", { amount: available });
    return html`<div class="well details">
      ${itemCard(hud, item)}
      <p class="spread dim" aria-live="polite">
        <span dir="auto">${hud.say("owned", { amount: countItem(session.state, item) })}</span>
        ${side === "buy" && available < Infinity ? html`<span dir="auto">${stock}</span>` : nothing}
      </p>
      <div class="actions">
        ${stepper("−", "fewer", count - 1)}<span class="quantity">${count}</span
        >${stepper("+", "more", count + 1)}
        ${button(html`${hud.say(side)} ${gold(hud, price * count)}`, trade, { look: "button deal" })}
      </div>
    </div>`;
  }

  return {
    isOpen: () => session.state.shop !== null,
    back: close,

    hear(events) {
      const { shop } = session.state;
      if (shop === null || !events.some(({ type }) => type === "shopOpened")) return;
      choose(offersOf(session.game, shop).length > 0 ? "buy" : "sell");
    },

    view() {
      const shop = session.state.shop ?? "";
      const offers = (side === "buy" ? offersOf : wantedBy)(session.game, shop);
      const open = offers.find(({ item }) => item === selected) ?? offers[0];
      const body = html`<div class="panes">
        <div class="counter">
          ${session.content.shops.get(shop)?.buys ? html`<div class="tabs" role="tablist">${tab("buy")}${tab("sell")}</div>` : nothing}
          <div class="list">
            ${repeat(
              offers,
              ({ item }) => item,
              (offer) => line(offer, offer === open),
            )}
          </div>
        </div>
        ${open ? deal(open) : html`<p class="well details empty" dir="auto">${hud.say("nothingHere")}</p>`}
      </div>`;
      return windowed(
        hud,
        { title: hud.nameOf("shop", shop), look: "shop", aside: gold(hud, session.state.gold), close },
        body,
      );
    },
  };
}
