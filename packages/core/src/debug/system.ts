import type { Step } from "../game/step";
import type { System } from "../game/system";
import { countItem, giveGold, giveItem, takeItem } from "../rpg";
import { amountOf } from "../rpg/formula";
import { changeHero } from "../rpg/stats/fighters";
import { updatePresence } from "../world/objects/presence";
import { setPlayer } from "../world/scene";
import { amountsOf, type HeroAmount } from "./inputs";
import { goToTask, setQuestStatus } from "./quests";

function setAmount(step: Step, of: HeroAmount, amount: number): void {
  const change = amount - amountsOf(step)[of];
  const { bonus } = step.state.party[0];
  if (of === "gold") giveGold(step, change);
  // A hero with no HP who has not been defeated is a state that play never comes to.
  else if (of === "hp") changeHero(step, { hp: Math.max(1, amount) });
  else if (of === "mp" || of === "xp") changeHero(step, { [of]: amount });
  else changeHero(step, { bonus: { ...bonus, [of]: bonus[of] + change } });
}

function setItemCount(step: Step, item: string, count: number): void {
  const change = count - countItem(step.state, item);
  if (change > 0) giveItem(step, item, change);
  else if (change < 0) takeItem(step, item, -change);
}

function setGhost(step: Step, ghost: boolean): void {
  setPlayer(step, { ghost: ghost || undefined });
  // Which takes a player who is solid again out of any wall.
  updatePresence(step, true);
}

export const debugSystem: System = {
  input(step, input) {
    if (input.type === "setAmount") setAmount(step, input.of, amountOf(input.amount));
    else if (input.type === "setItemCount") setItemCount(step, input.item, amountOf(input.count));
    else if (input.type === "setQuestStatus") setQuestStatus(step, input.quest, input.status);
    else if (input.type === "goToTask") goToTask(step, input.quest, input.task);
    else if (input.type === "setTime") step.set({ clock: amountOf(input.clock) });
    else if (input.type === "setGhost") setGhost(step, input.ghost);
  },
};
