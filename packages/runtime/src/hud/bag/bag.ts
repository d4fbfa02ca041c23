import {
  canChangeEquipment,
  canDiscardItem,
  canUseItem,
  equipmentSlots,
  obstacleToAction,
  playerIsHeld,
  spellsOf,
  statsOf,
  type Input,
  type ItemPlace,
} from "@questloom/core";
import { html, nothing, type TemplateResult } from "lit-html";
import type { Hud, Screen } from "../hud";
import { button, gold, windowed } from "../parts";
import { countedName } from "../play/notices";
import { levelLabel, showsVitals, vitals } from "../play/vitals";
import { questionScreen } from "../screens/question";
import { itemCard } from "./item-card";
import { Slots, stackAt } from "./slots";
import { spellLine } from "./spell-line";

const SHOWN_STATS = ["attack", "defence", "strength", "intelligence"] as const;

function heroPane(hud: Hud, slots: Slots): TemplateResult | typeof nothing {
  const { content, state } = hud.session;
  if (!showsVitals(content) && ![...content.items.values()].some(({ equipment }) => equipment))
    return nothing;
  const [hero] = state.party;
  const stats = statsOf(content, hero);
  return html`<div class="hero">
    <div class="spread">
      <h3 dir="auto">${hud.heroName()}</h3>
      <span>${levelLabel(hud, hero)}</span>
    </div>
    <div class="doll" role="group" aria-label=${hud.say("equipment")}>
      ${equipmentSlots.map((slot) => slots.slot(slot))}
    </div>
    <dl>
      ${SHOWN_STATS.map(
        (stat) =>
          html`<dt dir="auto">${hud.say(stat)}</dt>
            <dd>${stats[stat]}</dd>`,
      )}
    </dl>
    ${showsVitals(content) ? vitals(hud, hero) : nothing}
  </div>`;
}

function healingSpells(hud: Hud): TemplateResult[] {
  const { content, state, game } = hud.session;
  const [hero] = state.party;
  const spells = state.battle
    ? []
    : spellsOf(content, hero).filter((id) => content.spells.get(id)?.target === "self");
  return spells.map((spell) =>
    spellLine(hud, spell, () => hud.send({ type: "castSpell", spell }), {
      disabled: obstacleToAction(game, hero, { kind: "spell", spell, target: 0 }) !== undefined,
    }),
  );
}

export function bagScreen(hud: Hud): Screen {
  const { session } = hud;
  const slots = new Slots(hud, (place) => mainActions(place)[0]?.run());
  slots.selected = Math.max(0, session.state.bag.findIndex(Boolean));
  const backToSlot = (): void => hud.pointAt(`[data-place="${slots.selected}"]`);

  function act(input: Input): void {
    const wasHeld = playerIsHeld(session.state);
    hud.send(input);
    const { battle } = session.state;
    // What an item sets off (a dialog, a battle, the hero's turn) is behind the bag.
    if ((!wasHeld && playerIsHeld(session.state)) || battle?.action || battle?.result) hud.close();
    else backToSlot();
  }

  function mainActions(place: ItemPlace): { label: string; run: () => void; disabled: boolean }[] {
    const id = stackAt(session.state, place)?.item ?? "";
    const { use, equipment } = session.content.items.get(id) ?? {};
    const offer = (word: "use" | "equip" | "unequip", input: Input, possible: boolean) => [
      { label: hud.say(word), run: () => act(input), disabled: !possible },
    ];
    const mayChange = canChangeEquipment(session.game);
    if (typeof place === "string")
      return id ? offer("unequip", { type: "unequipItem", slot: place }, mayChange) : [];
    return [
      ...(use ? offer("use", { type: "useItem", slot: place }, canUseItem(session.game, id)) : []),
      ...(equipment ? offer("equip", { type: "equipItem", slot: place }, mayChange) : []),
    ];
  }

  function details(): TemplateResult {
    const place = slots.carried ?? slots.selected;
    const stack = stackAt(session.state, place);
    if (!stack) return html`<p class="dim" dir="auto">${hud.say("bagHint")}</p>`;
    const card = itemCard(hud, stack.item, { worn: typeof place === "string" });
    if (slots.carried !== undefined)
      return html`${card}
        <p class="accent" dir="auto">${hud.say("moveHint")}</p>`;

    const carry = (): void => {
      slots.carried = place;
      backToSlot();
    };
    const discard = (slot: number) => (): void => {
      const question = hud.say("discardQuestion", { name: countedName(hud, stack.item, stack.count) });
      hud.open(questionScreen(hud, question, () => act({ type: "discardItem", slot })));
    };
    return html`${card}
      <div class="actions">
        ${mainActions(place).map(({ label, run, disabled }) => button(label, run, { disabled }))}
        ${button(hud.say("move"), carry)}
        ${typeof place === "number" && canDiscardItem(session.game, stack.item) ? button(hud.say("discard"), discard(place)) : nothing}
      </div>`;
  }

  return {
    toggle: "bag",

    back() {
      if (slots.carried === undefined) return hud.close();
      slots.carried = undefined;
      hud.redraw();
    },

    view() {
      const { bag } = session.state;
      const body = html`<div class="panes">
        ${heroPane(hud, slots)}
        <div class="carrying">
          <div class="grid" role="group" aria-label=${hud.say("items")}>
            ${bag.map((_, slot) => slots.slot(slot))}
          </div>
          ${healingSpells(hud)}
        </div>
        <div class="well details" aria-live="polite">${details()}</div>
      </div>`;
      const aside = gold(hud, session.state.gold);
      return html`${windowed(hud, { title: hud.say("bag"), look: "bag", aside }, body)}${slots.floating()}`;
    },
  };
}
