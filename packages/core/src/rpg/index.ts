import { defineGroup } from "../game/system";
import { battleSettings, monsterKind, spellKind, statusKind, zoneKind } from "./battle/fields";
import { initialRpgState } from "./initial-state";
import { bagSettings, itemKind } from "./inventory/fields";
import { shopKind, tradeSettings } from "./shop/fields";
import { heroSettings, levelKind } from "./stats/fields";

export type { Monster, Spell, Status, Zone } from "./battle/fields";
export { countItem, giveItem, hasRoomFor, takeItem } from "./inventory/bag";
export { equipmentSlots, type EquipmentSlot, type Item } from "./inventory/fields";
export { pictureField, type Picture } from "./picture";
export type { Shop } from "./shop/fields";
export type * from "./state";
export { statLabels, statNames, statsFields, type Level, type StatName, type Stats } from "./stats/fields";
export { statsOf } from "./stats/fighters";
export { levelAt, levelTable } from "./stats/levels";
export { giveGold, giveXp, spellsOf } from "./stats/progress";

export const rpg = defineGroup({
  kinds: [itemKind, shopKind, spellKind, statusKind, monsterKind, zoneKind, levelKind],
  settings: { hero: heroSettings, bag: bagSettings, trade: tradeSettings, battle: battleSettings },
  systems: [],
  initialState: initialRpgState,
});
