import type { Step } from "../../game/step";
import { setBag } from "../../rpg/inventory/bag";
import { ticksIn } from "../../world/actors/turn";
import { facingAlong, facingVectors } from "../../world/geometry/facing";
import { setPlayer } from "../../world/scene";
import type { Fight } from "../fight";
import { toward } from "../rays";
import { combatOf, setCombat, type CombatInput } from "../state";
import {
  ammunitionFor,
  armOf,
  carriedWeapons,
  changeArm,
  heroWeapon,
  modFits,
  type Wielded,
} from "./armoury";
import { attack, ticksBetweenAttacks } from "./attack";

function startReload(step: Step, weapon: Wielded | undefined) {
  if (!weapon?.magazine || combatOf(step.state).reloadTick > 0 || armOf(step, weapon.id).spent === 0) return;
  setCombat(step, { reloadTick: step.state.tick + ticksIn(weapon.reload) });
}

export function takeCombatInput(step: Step, input: CombatInput): void {
  if (input.type === "reload") startReload(step, heroWeapon(step));
  else if (input.type === "aim") {
    if (Number.isFinite(input.x + input.y))
      setCombat(step, { aim: { x: input.x, y: input.y }, firing: input.firing });
  } else if (carriedWeapons(step).includes(input.weapon) && heroWeapon(step)?.id !== input.weapon) {
    setCombat(step, { weapon: input.weapon, reloadTick: 0 });
  }
}

/** With no weapon named, it goes on the one in hand, or else on the first that it fits. */
export function attachMod(step: Step, mod: string, named: string): void {
  const { mods, weapons } = step.content;
  const found = mods.get(mod);
  const candidates = named ? [named] : [heroWeapon(step)?.id ?? "", ...carriedWeapons(step)];
  const weapon = candidates.find((id) => found && modFits(found, id) && weapons.get(id)?.modSlots);
  const slots = weapons.get(weapon ?? "")?.modSlots;
  if (weapon === undefined || !slots) return step.emit({ type: "refused", reason: "cannotEquip" });
  const others = armOf(step, weapon).mods.filter((each) => each !== mod);
  changeArm(step, weapon, { mods: [...others, mod].slice(-slots) });
  step.emit({ type: "modAttached", mod, weapon });
}

/** Not through `takeItem`, whose event would put a notice on the screen for every arrow. */
function useUp(step: Step, item: string) {
  const { bag } = step.state;
  const slot = bag.findLastIndex((stack) => stack?.item === item);
  const stack = bag[slot];
  if (stack) setBag(step, bag.with(slot, stack.count > 1 ? { item, count: stack.count - 1 } : null));
}

/** One tick of the hero's weapon: reloading, and attacking while the trigger is held. */
export function wield(fight: Fight): void {
  const { step } = fight;
  const { tick, world } = step.state;
  const { firing, aim, readyTick, reloadTick } = combatOf(step.state);
  if (tick < reloadTick || (!firing && reloadTick === 0)) return;
  const weapon = heroWeapon(step);
  if (reloadTick > 0) {
    setCombat(step, { reloadTick: 0 });
    if (weapon) changeArm(step, weapon.id, { spent: 0 });
  }
  if (!weapon || !firing || tick < readyTick || ammunitionFor(step, weapon) === 0) return;
  const { spent } = armOf(step, weapon.id);
  if (weapon.magazine > 0 && spent >= weapon.magazine) return startReload(step, weapon);

  const { facing } = world.player;
  const way = aim.x === 0 && aim.y === 0 ? facingVectors[facing] : toward({ x: 0, y: 0 }, aim);
  setPlayer(step, { facing: facingAlong(way.x, way.y, facing) });
  attack(fight, weapon, fight.turn.player, way, false);
  useUp(step, weapon.ammunition);
  // The part of a tick that is left over is carried on, so that every rate is kept exactly.
  setCombat(step, { readyTick: (tick - readyTick < 1 ? readyTick : tick) + ticksBetweenAttacks(weapon) });
  if (weapon.magazine === 0) return;
  changeArm(step, weapon.id, { spent: spent + 1 });
  if (spent + 1 >= weapon.magazine) startReload(step, weapon);
}
