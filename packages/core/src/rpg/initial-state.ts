import type { Content } from "../content/content";
import type { Hero, RpgState } from "./state";
import { mapStats } from "./stats/fields";
import { statsOf } from "./stats/fighters";

/** Before the starting items, which the inventory adds when the game starts. */
export function initialRpgState(content: Content): RpgState {
  const { hero: start, bag } = content.settings;
  const hero: Hero = {
    hp: 1,
    mp: 0,
    xp: start.xp,
    bonus: mapStats(() => 0),
    equipment: { head: "", chest: "", feet: "", mainHand: "", offHand: "" },
    spells: [],
    statuses: [],
  };
  const { maxHp, maxMp } = statsOf(content, hero);
  return {
    party: [{ ...hero, hp: maxHp, mp: maxMp }],
    bag: Array.from({ length: bag.slots }, () => null),
    gold: start.gold,
    shop: null,
    purchases: [],
    battle: null,
    dangerTicks: 0,
    gameOver: false,
  };
}
