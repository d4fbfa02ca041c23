import {
  ammunitionFor,
  armOf,
  carriedWeapons,
  combatOf,
  heroWeapon,
  TICKS_PER_SECOND,
  type GameState,
  type Weapon,
} from "@questloom/core";
import { html, nothing, type TemplateResult } from "lit-html";
import type { Hud } from "../hud/hud";
import { picture } from "../hud/parts";

const secondsIn = (ticks: number) => Math.ceil(ticks / TICKS_PER_SECOND);

/** Projectiles change the state on every tick, and must not make the HUD draw again. */
export function armsLookTheSame({ combat: before }: GameState, { combat: after }: GameState): boolean {
  if (!before || !after) return before === after;
  return (
    before.weapon === after.weapon &&
    before.arms === after.arms &&
    before.reloadTick === after.reloadTick &&
    before.boosters.length === after.boosters.length &&
    before.boosters.every(
      ({ ticks }, index) => secondsIn(ticks) === secondsIn(after.boosters[index]?.ticks ?? 0),
    )
  );
}

/** What is in the magazine, and then what is in the bag. */
function rounds({ magazine }: Weapon, spent: number, carried: number) {
  const loaded = Math.min(carried, Math.max(0, magazine - spent));
  if (carried === Infinity) return magazine > 0 ? `${loaded}/${magazine}` : "";
  return magazine > 0 ? `${loaded} +${carried - loaded}` : String(carried);
}

function weaponPlate(hud: Hud) {
  const { session } = hud;
  const weapon = heroWeapon(session);
  if (!weapon) return nothing;
  const { mods, spent } = armOf(session, weapon.id);
  const left =
    combatOf(session.state).reloadTick > 0
      ? hud.say("reloading")
      : rounds(weapon, spent, ammunitionFor(session, weapon));
  const carried = carriedWeapons(session);
  const next = carried[(carried.indexOf(weapon.id) + 1) % carried.length] ?? "";
  // A tap is how a touch screen changes weapons.
  return html`<div
    class="plate arm"
    role="group"
    aria-label=${hud.say("weapon")}
    @pointerdown=${() => session.send({ type: "selectWeapon", weapon: next })}
  >
    ${weapon.icon.image ? picture(hud, weapon.icon, "thing") : nothing}
    <span dir="auto">${hud.nameOf("weapon", weapon.id)}</span>
    ${mods.map((mod) => html`<span class="dim" dir="auto">+${hud.nameOf("mod", mod)}</span>`)}
    ${left ? html`<span class="accent">${left}</span>` : nothing}
  </div>`;
}

/** The weapon in hand with its ammunition, and each running booster with the seconds that it has left. */
export function armsPanel(hud: Hud): TemplateResult {
  const { content, state } = hud.session;
  const boosters = combatOf(state).boosters.map(({ booster, ticks }) => {
    const { icon, color } = content.boosters.get(booster) ?? {};
    const name = hud.nameOf("booster", booster);
    return html`<div class="plate arm" role="timer" aria-label=${name}>
      ${icon?.image ? picture(hud, icon, "spell") : html`<span class="swatch" style="background:${color}"></span>`}
      <span dir="auto">${name}</span><span class="accent">${secondsIn(ticks)}</span>
    </div>`;
  });
  return html`${weaponPlate(hud)}${boosters}`;
}
