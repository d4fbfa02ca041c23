import type { Content } from "../../content/content";
import { defaultsOf } from "../../content/field";
import type { GameState } from "../../game/state";
import type { Game, Step } from "../../game/step";
import { amountOf } from "../formula";
import type { Fighter, FighterId, Foe, Hero } from "../state";
import { mapStats, statsFields, type Stats } from "./fields";
import { levelAt, levelTable } from "./levels";

export const HERO: FighterId = { side: "party", index: 0 };

function sumStats(content: Content, fighter: Fighter, parts: readonly (Stats | undefined)[]): Stats {
  const all = [...parts, ...fighter.statuses.map(({ status }) => content.statuses.get(status)?.bonus)];
  return mapStats((stat) =>
    Math.max(
      stat === "maxHp" ? 1 : 0,
      all.reduce((sum, part) => sum + (part?.[stat] ?? 0), 0),
    ),
  );
}

/** A fighter's stats as they are now, with level, equipment and statuses. */
export function statsOf(content: Content, fighter: Hero | Foe): Stats {
  if ("monster" in fighter) {
    return sumStats(content, fighter, [
      content.monsters.get(fighter.monster)?.stats ?? defaultsOf(statsFields),
    ]);
  }
  const base = levelTable(content)[levelAt(content, fighter.xp) - 1] ?? content.settings.hero;
  const gear = Object.values(fighter.equipment).map((id) => content.items.get(id)?.equipment?.bonus);
  return sumStats(content, fighter, [base.stats, fighter.bonus, ...gear]);
}

const sideOf = (state: GameState, side: FighterId["side"]): readonly (Hero | Foe)[] =>
  side === "party" ? state.party : (state.battle?.monsters ?? []);

export const fighterAt = (state: GameState, { side, index }: FighterId): Hero | Foe | undefined =>
  sideOf(state, side)[index];

/** Those of a side who still stand. */
export const standing = (state: GameState, side: FighterId["side"]): FighterId[] =>
  sideOf(state, side).flatMap(({ hp }, index) => (hp > 0 ? [{ side, index }] : []));

function withinMaxima<F extends Hero | Foe>({ content }: Game, fighter: F): F {
  const { maxHp, maxMp } = statsOf(content, fighter);
  return { ...fighter, hp: Math.min(maxHp, amountOf(fighter.hp)), mp: Math.min(maxMp, amountOf(fighter.mp)) };
}

/** Changes one of the party, keeping HP and MP within what the change allows. */
export function changeHero(step: Step, patch: Partial<Hero>, index = 0): void {
  const party = step.state.party.map((hero, at) =>
    at === index ? withinMaxima(step, { ...hero, ...patch }) : hero,
  );
  step.set({ party: party as [Hero, ...Hero[]] });
}

export function changeFighter(step: Step, { side, index }: FighterId, patch: Partial<Fighter>): void {
  const { battle } = step.state;
  if (side === "party") changeHero(step, patch, index);
  else if (battle) {
    const monsters = battle.monsters.map((foe, at) =>
      at === index ? withinMaxima(step, { ...foe, ...patch }) : foe,
    );
    step.set({ battle: { ...battle, monsters } });
  }
}

/** Takes HP. Outside battle, the fall of the whole party is game over. */
export function hurtFighter(step: Step, id: FighterId, damage: number): void {
  const fighter = fighterAt(step.state, id);
  if (!fighter || fighter.hp === 0) return;
  const amount = amountOf(damage);
  changeFighter(step, id, { hp: fighter.hp - amount });
  step.emit({ type: "hurt", fighter: id, amount });
  if (amount < fighter.hp) return;
  changeFighter(step, id, { statuses: [] });
  if ("monster" in fighter) step.emit({ type: "monsterDefeated", monster: fighter.monster });
  else if (!step.state.battle && standing(step.state, "party").length === 0) endInDefeat(step);
}

export function endInDefeat(step: Step): void {
  step.set({ gameOver: true });
  step.emit({ type: "gameOver" });
}

/** Gives back HP or MP, up to the maximum. */
export function restore(step: Step, id: FighterId, points: "hp" | "mp", most: number): void {
  const before = fighterAt(step.state, id)?.[points] ?? 0;
  changeFighter(step, id, { [points]: before + amountOf(most) });
  const amount = (fighterAt(step.state, id)?.[points] ?? 0) - before;
  if (amount > 0) step.emit({ type: points === "hp" ? "healed" : "mpRestored", fighter: id, amount });
}
