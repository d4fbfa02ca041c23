import { defineGroup } from "../game/system";
import { behaviourKind } from "./enemies/fields";
import { combatSettings } from "./settings";
import { combatSystem } from "./system";
import { boosterKind, modKind, weaponKind } from "./weapons/fields";

export { behaviourKind, enemyStateKinds, presetLabels, transitionKinds } from "./enemies/fields";
export type { BehaviourGraph, Enemy, EnemyState, Transition } from "./enemies/fields";
export { behaviourPresets, graphOfEnemy, stateIn } from "./enemies/presets";
export { ceaseFire, fightInputs } from "./policy";
export { defeatNextOf } from "./spawners";
export { breakObject } from "./spoils";
export { combatOf, usesCombat } from "./state";
export type { CombatContent, CombatEvent, CombatInput, CombatState } from "./state";
export { SWING_TICKS } from "./system";
export {
  ammunitionFor,
  armOf,
  carriedWeapons,
  damagePerSecond,
  enemyWeapon,
  heroWeapon,
  modFits,
  withMods,
} from "./weapons/armoury";
export type { Weapon } from "./weapons/fields";

export const combat = defineGroup({
  kinds: [weaponKind, modKind, boosterKind, behaviourKind],
  settings: { combat: combatSettings },
  systems: [combatSystem],
  initialState: () => ({}),
});
