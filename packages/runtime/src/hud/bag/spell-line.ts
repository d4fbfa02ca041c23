import { html, type TemplateResult } from "lit-html";
import type { Hud } from "../hud";
import { entry, picture } from "../parts";

/** A spell as a line of a menu, with its cost. */
export function spellLine(
  hud: Hud,
  id: string,
  cast: () => void,
  options: { disabled: boolean },
): TemplateResult {
  const spell = hud.session.content.spells.get(id);
  const line = html`${picture(hud, spell?.icon, "spell")}
    <span class="grow" title=${hud.describe("spell", id)}>${hud.nameOf("spell", id)}</span>
    <span class="cost">${spell?.mpCost} ${hud.say("mp")}</span>`;
  return entry(line, cast, options);
}
