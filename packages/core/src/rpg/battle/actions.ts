import type { Game, Step } from "../../game/step";
import { happens, randomBetween } from "../formula";
import { countInBag } from "../inventory/bag";
import { canUseItem, useItem } from "../inventory/use";
import { refuse } from "../refuse";
import type { BattleAction, FighterId, Foe, Hero, Refusal } from "../state";
import { fighterAt, hurtFighter, standing } from "../stats/fighters";
import { spellsOf } from "../stats/progress";
import { aimAt, castSpell, payMp, powerOf } from "./spells";

/** Why a hero can't do this now, if they can't. */
export function obstacleToAction(game: Game, hero: Hero, action: BattleAction): Refusal | undefined {
  switch (action.kind) {
    case "attack":
      return undefined;
    case "run":
      return game.state.battle?.canRun ? undefined : "cannotRun";
    case "item":
      return countInBag(game.state, action.item) > 0 && canUseItem(game, action.item)
        ? undefined
        : "cannotUse";
    case "spell": {
      const spell = game.content.spells.get(action.spell);
      if (!spell || !spellsOf(game.content, hero).includes(action.spell)) return "cannotUse";
      if (spell.target !== "self" && !game.state.battle) return "cannotUse";
      return hero.mp < spell.mpCost ? "tooLittleMp" : undefined;
    }
    default:
      return "cannotUse";
  }
}

export function chooseMonsterAction(step: Step, foe: Foe): BattleAction {
  const heroes = standing(step.state, "party");
  const target = heroes[randomBetween(step, 0, heroes.length - 1)]?.index ?? 0;
  const cast = step.content.monsters.get(foe.monster)?.spells.find(({ spell, chance }) => {
    const cost = step.content.spells.get(spell)?.mpCost ?? Infinity;
    return foe.mp >= cost && happens(step, chance);
  });
  return cast ? { kind: "spell", spell: cast.spell, target } : { kind: "attack", target };
}

/** The hero as they strike: having paid for their wands, or else without them, or not at all. */
function armed(step: Step, id: FighterId, hero: Hero): Hero | undefined {
  const costOf = (item: string): number => step.content.items.get(item)?.equipment?.mpCost ?? 0;
  const gear = Object.entries(hero.equipment);
  const cost = gear.reduce((sum, [, item]) => sum + costOf(item), 0);
  if (payMp(step, id, cost)) return hero;
  refuse(step, "tooLittleMp");
  if (step.content.settings.battle.withoutMp === "losesTurn") return undefined;
  const emptied = gear.filter(([, item]) => costOf(item) > 0).map(([slot]) => [slot, ""] as const);
  return { ...hero, equipment: { ...hero.equipment, ...Object.fromEntries(emptied) } };
}

function attack(step: Step, id: FighterId, target: number): void {
  const fighter = fighterAt(step.state, id);
  const targetId = aimAt(step, id, target);
  const defender = targetId && fighterAt(step.state, targetId);
  if (!fighter || !defender) return;
  const attacker = "monster" in fighter ? fighter : armed(step, id, fighter);
  const { heroDamage, monsterDamage } = step.content.settings.battle;
  const formula = id.side === "party" ? heroDamage : monsterDamage;
  if (attacker) hurtFighter(step, targetId, powerOf(step, formula, attacker, defender));
}

/** Carries out any action but running, which decides the course of the battle instead. */
export function perform(step: Step, id: FighterId, action: Exclude<BattleAction, { kind: "run" }>): void {
  if (action.kind === "attack") attack(step, id, action.target);
  else if (action.kind === "item") {
    const slot = step.state.bag.findLastIndex((stack) => stack?.item === action.item);
    useItem(step, slot, id, action.target);
  } else if (payMp(step, id, step.content.spells.get(action.spell)?.mpCost ?? 0)) {
    castSpell(step, action.spell, id, action.target);
  }
}
