import { slotsFor, type GameState, type ItemPlace, type ItemStack } from "@questloom/core";
import { html, nothing, type TemplateResult } from "lit-html";
import { styleMap } from "lit-html/directives/style-map.js";
import type { Hud } from "../hud";
import { byCursor, icon, itemPicture } from "../parts";
import { countedName } from "../play/notices";
import { followDrag } from "./drag";
import { itemCard } from "./item-card";

export function stackAt({ bag, party }: GameState, place: ItemPlace): ItemStack | undefined {
  if (typeof place === "number") return bag[place] ?? undefined;
  const item = party[0].equipment[place];
  return item ? { item, count: 1 } : undefined;
}

function placeOf(element: Element | null): ItemPlace | undefined {
  const place = element?.closest<HTMLElement>("[data-place]")?.dataset.place;
  return place && /^\d+$/.test(place) ? Number(place) : (place as ItemPlace | undefined);
}

/** The slots of the bag and the equipment: which is selected, and what is being moved or pointed at. */
export class Slots {
  selected: ItemPlace = 0;
  /** What is on its way to another slot, by a drag or by the Move button. */
  carried: ItemPlace | undefined;
  private hovered: ItemPlace | undefined;
  /** From the HUD's top left corner, and as a share of its size. */
  private pointer: { x: number; y: number; across: number; down: number } | undefined;
  private dragged = false;

  constructor(
    private readonly hud: Hud,
    private readonly useQuickly: (place: ItemPlace) => void,
  ) {}

  slot(place: ItemPlace): TemplateResult {
    const { hud, carried } = this;
    const stack = stackAt(hud.session.state, place);
    const worn = typeof place === "string";
    const contents = stack ? countedName(hud, stack.item, stack.count) : hud.say("emptySlot");
    const inHand = carried === undefined ? undefined : stackAt(hud.session.state, carried);
    const fits = worn && inHand && slotsFor(hud.session.content, inHand.item).includes(place);
    return html`<button
      type="button"
      class="slot ${stack ? "full" : ""} ${fits ? "fits" : ""} ${carried === place ? "carried" : ""}"
      data-place=${place}
      aria-label=${worn ? `${hud.say(place)}: ${contents}` : contents}
      aria-pressed=${place === this.selected ? "true" : "false"}
      ?data-first=${place === this.selected}
      @cursor=${() => this.select(place)}
      @click=${(event: MouseEvent) => this.click(event, place)}
      @dblclick=${() => this.useQuickly(place)}
      @pointerdown=${(event: PointerEvent) => this.press(event, place)}
      @pointermove=${(event: PointerEvent) => this.hover(event, place)}
      @pointerleave=${(event: PointerEvent) => this.hover(event, undefined)}
    >
      ${stack ? itemPicture(hud, stack.item) : worn ? icon(place, "large") : nothing}
      ${stack && stack.count > 1 ? html`<span class="count">${stack.count}</span>` : nothing}
    </button>`;
  }

  /** The dragged item, or the tooltip of the one under the mouse. */
  floating(): TemplateResult | typeof nothing {
    const place = this.dragged ? this.carried : this.hovered;
    const stack = place === undefined ? undefined : stackAt(this.hud.session.state, place);
    if (!stack || !this.pointer) return nothing;
    const { x, y, across, down } = this.pointer;
    const at = { left: `${x}px`, top: `${y}px` };
    if (this.dragged)
      return html`<div class="ghost" style=${styleMap(at)}>${itemPicture(this.hud, stack.item)}</div>`;
    if (place === this.selected) return nothing;
    const translate = `${-across * 100}% ${down > 0.6 ? "calc(-100% - 1em)" : "1.2em"}`;
    return html`<div class="panel tooltip" role="tooltip" style=${styleMap({ ...at, translate })}>
      ${itemCard(this.hud, stack.item, { worn: typeof place === "string" })}
    </div>`;
  }

  private select(place: ItemPlace): void {
    [this.selected, this.hovered] = [place, undefined];
    this.hud.redraw();
  }

  private drop(to: ItemPlace | undefined): void {
    const from = this.carried;
    this.carried = undefined;
    if (from !== undefined && to !== undefined) this.hud.send({ type: "moveItem", from, to });
    this.select(to ?? this.selected);
    this.hud.pointAt(`[data-place="${this.selected}"]`);
  }

  private click(event: MouseEvent, place: ItemPlace): void {
    // The release that ends a drag also clicks the slot where it began.
    if (this.dragged && !byCursor(event)) this.dragged = false;
    else if (this.carried !== undefined) this.drop(place);
    else {
      this.select(place);
      if (byCursor(event)) this.hud.pointAt(".actions button:not([aria-disabled])");
    }
  }

  private press(press: PointerEvent, place: ItemPlace): void {
    this.dragged = false;
    if (!stackAt(this.hud.session.state, place)) return;
    followDrag(press, {
      move: (event) => {
        [this.carried, this.dragged] = [place, true];
        this.track(event);
      },
      end: (target) => this.drop(placeOf(target)),
    });
  }

  private hover(event: PointerEvent, place: ItemPlace | undefined): void {
    if (event.pointerType !== "mouse" || event.buttons !== 0) return;
    this.hovered = place;
    if (event.type === "pointermove") this.dragged = false;
    this.track(event);
  }

  private track({ clientX, clientY, currentTarget }: PointerEvent): void {
    const box = (currentTarget as Element).closest(".hud")?.getBoundingClientRect();
    if (!box) return;
    const [x, y] = [clientX - box.left, clientY - box.top];
    this.pointer = { x, y, across: x / box.width, down: y / box.height };
    this.hud.redraw();
  }
}
