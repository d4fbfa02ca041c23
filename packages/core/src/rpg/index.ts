import { defineGroup } from "../game/system";
import { battleSettings, monsterKind, spellKind, statusKind, zoneKind } from "./battle/fields";
import { battleSystem } from "./battle/system";
import { initialRpgState } from "./initial-state";
import { bagSettings, itemKind } from "./inventory/fields";
import { inventorySystem } from "./inventory/system";
import { savingSettings, screensSettings, skinSettings } from "./presentation/fields";
import { wordsSettings } from "./presentation/words";
import { renamesSystem } from "./renames";
import { shopKind, tradeSettings } from "./shop/fields";
import { shopSystem } from "./shop/system";
import { heroSettings, levelKind } from "./stats/fields";
import { statsSystem } from "./stats/system";

export { obstacleToAction } from "./battle/actions";
export { awaitsBattleAction } from "./battle/turns";
export { bestSlotFor, displacedBy, slotsFor } from "./inventory/equipment";
export { canChangeEquipment, canDiscardItem } from "./inventory/system";
export { canUseItem } from "./inventory/use";
export { offersOf, wantedBy, type ShopOffer } from "./shop/trade";
export { countInBag, countItem, giveItem, hasRoomFor, takeItem } from "./inventory/bag";
export { equipmentSlots, type EquipmentSlot, type Item } from "./inventory/fields";
export { pictureField, type Picture } from "./picture";
export type { HudWord } from "./presentation/words";
export type * from "./state";
export { statLabels, statNames, statsFields, type StatName } from "./stats/fields";
export { statsOf } from "./stats/fighters";
export { levelAt, levelTable } from "./stats/levels";
export { giveGold, giveXp, spellsOf } from "./stats/progress";

export const rpg = defineGroup({
  kinds: [itemKind, shopKind, spellKind, statusKind, monsterKind, zoneKind, levelKind],
  settings: {
    hero: heroSettings,
    bag: bagSettings,
    trade: tradeSettings,
    battle: battleSettings,
    screens: screensSettings,
    skin: skinSettings,
    saving: savingSettings,
    words: wordsSettings,
  },
  systems: [renamesSystem, statsSystem, inventorySystem, shopSystem, battleSystem],
  initialState: initialRpgState,
});
