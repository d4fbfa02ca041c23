import type { Content } from "../../content/content";
import type { GameState } from "../../game/state";
import { gameOf, runStep } from "../../game/tick";
import { obstacleToAction, perform } from "../battle/actions";
import type { BattleAction, Fighter } from "../state";
import { standing, statsOf } from "../stats/fighters";
import { spellsOf } from "../stats/progress";

type Option = Exclude<BattleAction, { kind: "run" }>;

/** The share of max HP under which healing comes before fighting. */
const LOW_HEALTH = 0.35;

const totalHp = (side: readonly Fighter[] = []): number => side.reduce((sum, { hp }) => sum + hp, 0);

/**
 * What a sensible player would do on their turn: heal when low, otherwise hit the weakest monster as hard
 * as they can, keeping items for healing. It never runs. Each option is tried through the real rules, on
 * other dice than the game's own, so that it can't see the future.
 */
export function sensibleBattleAction(content: Content, state: GameState): BattleAction {
  const { battle } = state;
  const hero = battle && state.party[battle.turn.index];
  if (!hero) return { kind: "attack", target: 0 };

  const hpOf = (index: number): number => battle.monsters[index]?.hp ?? 0;
  const target = standing(state, "monsters").sort((a, b) => hpOf(a.index) - hpOf(b.index))[0]?.index ?? 0;
  const attack: Option = { kind: "attack", target };
  const low = hero.hp < statsOf(content, hero).maxHp * LOW_HEALTH;
  const items = low ? new Set(state.bag.flatMap((stack) => (stack ? [stack.item] : []))) : [];
  const game = gameOf(content, state);
  const others = [
    ...spellsOf(content, hero).map((spell): Option => ({ kind: "spell", spell, target })),
    ...[...items].map((item): Option => ({ kind: "item", item, target })),
  ].filter((option) => !obstacleToAction(game, hero, option));
  if (others.length === 0) return attack;

  const otherDice = { ...state, random: ~state.random >>> 0 };
  const worth = (option: Option): number => {
    const after = runStep(content, otherDice, (step) => perform(step, battle.turn, option)).state;
    const left = totalHp(after.battle?.monsters);
    if (left === 0) return Infinity;
    const healed = totalHp(after.party) - totalHp(state.party);
    // Any healing outranks all damage, which is at most what the monsters have left.
    return low && healed > 0 ? totalHp(battle.monsters) + healed : totalHp(battle.monsters) - left;
  };
  const ranked = [attack, ...others].map((option) => ({ option, worth: worth(option) }));
  return ranked.reduce((best, each) => (each.worth > best.worth ? each : best)).option;
}
