import type { Step } from "../../game/step";
import { calculate, happens } from "../formula";
import type { FighterId, Foe, Hero } from "../state";
import { changeFighter, fighterAt, hurtFighter, restore, standing, statsOf } from "../stats/fighters";
import { cureStatus, giveStatus } from "../stats/statuses";
import type { BlowLocals } from "./fields";

/** Works out a damage or healing formula for one fighter acting on another. */
export function powerOf(step: Step, formula: string, attacker: Hero | Foe, target: Hero | Foe): number {
  const { attack, strength, intelligence } = statsOf(step.content, attacker);
  const theirs = statsOf(step.content, target);
  const locals: BlowLocals = {
    attack,
    strength,
    intelligence,
    defence: theirs.defence,
    targetIntelligence: theirs.intelligence,
    targetHp: target.hp,
    targetMaxHp: theirs.maxHp,
    roll: step.random(),
  };
  return calculate(step, formula, locals);
}

const enemiesOf = (step: Step, { side }: FighterId): FighterId[] =>
  standing(step.state, side === "party" ? "monsters" : "party");

/** The enemy at `index`, or the first who still stands if that one has fallen. */
export function aimAt(step: Step, attacker: FighterId, index: number): FighterId | undefined {
  const enemies = enemiesOf(step, attacker);
  return enemies.find((enemy) => enemy.index === index) ?? enemies[0];
}

/** Takes the MP if the fighter has that much, and says whether they had. */
export function payMp(step: Step, id: FighterId, cost: number): boolean {
  const mp = fighterAt(step.state, id)?.mp ?? 0;
  if (cost > 0 && mp >= cost) changeFighter(step, id, { mp: mp - cost });
  return mp >= cost;
}

/** What a spell does. Its cost is the caller's business, since an item casts for free. */
export function castSpell(step: Step, id: string, casterId: FighterId, target: number): void {
  const spell = step.content.spells.get(id);
  const caster = fighterAt(step.state, casterId);
  if (!spell || !caster) return;
  const targets = {
    self: [casterId],
    enemy: [aimAt(step, casterId, target)],
    enemies: enemiesOf(step, casterId),
  };
  for (const targetId of targets[spell.target]) {
    const fighter = targetId && fighterAt(step.state, targetId);
    if (!fighter) continue;
    if (spell.power.trim() !== "") {
      const power = powerOf(step, spell.power, caster, fighter);
      if (spell.target === "self") restore(step, targetId, "hp", power);
      else hurtFighter(step, targetId, power);
    }
    for (const status of spell.cures) cureStatus(step, targetId, status);
    if (spell.status && happens(step, spell.statusChance)) giveStatus(step, targetId, spell.status);
  }
}
