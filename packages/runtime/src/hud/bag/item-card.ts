import { bestSlotFor, displacedBy, statNames, type StatName } from "@questloom/core";
import { html, nothing, type TemplateResult } from "lit-html";
import type { Hud } from "../hud";
import { itemPicture, prose } from "../parts";

const signed = (amount: number): string => (amount < 0 ? `−${-amount}` : `+${amount}`);

/** The item's bonuses, each with what equipping it would change if that differs. */
function bonuses(hud: Hud, item: string, compare: boolean): TemplateResult[] {
  const { game, content, state } = hud.session;
  const bonusOf = (id: string, stat: StatName): number => content.items.get(id)?.equipment?.bonus[stat] ?? 0;
  const slot = compare ? bestSlotFor(game, item) : undefined;
  const displaced = slot ? displacedBy(game, item, slot).map((each) => state.party[0].equipment[each]) : [];
  return statNames.flatMap((stat) => {
    const bonus = bonusOf(item, stat);
    const change = displaced.reduce((rest, other) => rest - bonusOf(other, stat), bonus);
    if (bonus === 0 && change === 0) return [];
    const comparison = html` <span class=${change < 0 ? "bad" : "good"}
      >(${change < 0 ? "↓" : "↑"}${Math.abs(change)})</span
    >`;
    return html`<li>
      ${hud.say(stat)} ${signed(bonus)}${change !== bonus && change !== 0 ? comparison : nothing}
    </li>`;
  });
}

/** All that the player can know of an item, for tooltips, the bag and shops. */
export function itemCard(hud: Hud, item: string, { worn = false } = {}): TemplateResult {
  const { equipment, quest } = hud.session.content.items.get(item) ?? {};
  const description = hud.describe("item", item);
  const notes = [
    equipment?.slot === "bothHands" && hud.say("bothHands"),
    equipment?.mpCost && hud.say("mpPerAttack", { amount: equipment.mpCost }),
    quest && hud.say("questItem"),
  ];
  return html`<div class="card">
    <h3 class="with-icon">${itemPicture(hud, item)}<span dir="auto">${hud.nameOf("item", item)}</span></h3>
    ${description ? html`<p class="dim" dir="auto">${prose(description)}</p>` : nothing}
    <ul>
      ${bonuses(hud, item, !worn)}${notes.map((note) => (note ? html`<li class="note" dir="auto">${note}</li>` : nothing))}
    </ul>
  </div>`;
}
