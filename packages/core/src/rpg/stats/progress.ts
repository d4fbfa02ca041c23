import type { Content } from "../../content/content";
import type { Step } from "../../game/step";
import { amountOf } from "../formula";
import type { Hero } from "../state";
import { changeHero } from "./fighters";
import { levelAt, levelTable } from "./levels";

/** Adds gold, or with an amount below 0 takes as much of it as there is. */
export function giveGold(step: Step, amount: number): void {
  const before = step.state.gold;
  const gold = amountOf(before + amount);
  if (gold === before) return;
  step.set({ gold });
  step.emit({ type: "goldChanged", amount: gold - before });
}

/** The ids of the spells that a hero can cast. */
export function spellsOf(content: Content, hero: Hero): string[] {
  const reached = levelTable(content).slice(0, levelAt(content, hero.xp));
  const all = [...content.settings.hero.spells, ...reached.flatMap(({ spells }) => spells), ...hero.spells];
  return [...new Set(all)].filter((spell) => content.spells.has(spell));
}

/** Gives each of the party this much XP, and every level that it reaches. */
export function giveXp(step: Step, xp: number): void {
  const { content } = step;
  const amount = amountOf(xp);
  if (amount === 0) return;
  step.emit({ type: "xpGained", amount });
  const reached = step.state.party.flatMap((before, index) => {
    const after = { ...before, xp: amountOf(before.xp + amount) };
    const [from, to] = [levelAt(content, before.xp), levelAt(content, after.xp)];
    const refill = to > from && content.settings.hero.refillOnLevelUp;
    changeHero(step, refill ? { ...after, hp: Infinity, mp: Infinity } : after, index);
    if (to > from) step.emit({ type: "levelReached", level: to });
    const known = spellsOf(content, before);
    for (const spell of spellsOf(content, after)) {
      if (!known.includes(spell)) step.emit({ type: "spellLearned", spell });
    }
    return levelTable(content).slice(from, to);
  });
  for (const level of reached) step.run(level.effects);
}
