import type { Content } from "../../content/content";
import { defaultsOf } from "../../content/field";
import { entryOf } from "../../game/record";
import type { Game, Step } from "../../game/step";
import { countInBag, countItem, statsOf } from "../../rpg";
import type { Actor } from "../../world/actors/actor";
import { memoize } from "../../world/map/game-map";
import { boostOf } from "../boosters";
import { combatOf, setCombat, type Arm } from "../state";
import { scaledFields, weaponKind, type Mod, type Weapon } from "./fields";

type Looked = Pick<Game, "content" | "state">;
const SCALED = Object.keys(scaledFields) as (keyof typeof scaledFields)[];
const FRESH: Arm = { mods: [], spent: 0 };
/** Extra shots with no spread would fly as one. */
const FAN_DEGREES = 8;

/** A weapon with its built-in mods and these others worked in. Percentages add up, so their order is no matter. */
export function withMods(content: Content, weapon: Weapon, attached: readonly string[] = []): Weapon {
  const mods = [...weapon.mods, ...attached].flatMap((id) => content.mods.get(id) ?? []);
  if (mods.length === 0) return weapon;
  const sum = (key: (typeof SCALED)[number] | "shots" | "pierce") =>
    mods.reduce((total, mod) => total + mod[key], 0);
  const scaled = { ...weapon, mods: [] };
  for (const key of SCALED) scaled[key] *= Math.max(0, 1 + sum(key) / 100);
  return {
    ...scaled,
    rate: Math.max(0.05, Math.min(60, scaled.rate)),
    speed: Math.max(0.25, scaled.speed),
    arc: Math.min(360, scaled.arc),
    spread: Math.min(360, weapon.spread > 0 ? scaled.spread : sum("shots") * FAN_DEGREES),
    magazine: weapon.magazine && Math.max(1, Math.round(scaled.magazine)),
    shots: weapon.shots + sum("shots"),
    pierce: weapon.pierce + sum("pierce"),
  };
}

/** Over a long fight, with reloads, if every shot hits and the target has no defence. */
export function damagePerSecond({ attack, damage, shots, rate, magazine, reload }: Weapon): number {
  const seconds = magazine > 0 ? (magazine - 1) / rate + Math.max(reload, 1 / rate) : 1 / rate;
  return (damage * (attack === "projectile" ? shots : 1) * (magazine || 1)) / seconds;
}

export const modFits = ({ fits }: Mod, weapon: string): boolean =>
  !fits.some(Boolean) || fits.includes(weapon);

const heroWeapons = memoize((weapons: Content["weapons"]) =>
  [...weapons].filter(([, { starting, item }]) => starting || item).sort(([a], [b]) => (a < b ? -1 : 1)),
);

/** The ids of the weapons that the hero has. */
export const carriedWeapons = ({ content, state }: Looked): string[] =>
  heroWeapons(content.weapons)
    .filter(([, { starting, item }]) => starting || countItem(state, item) > 0)
    .map(([id]) => id);

export const armOf = ({ state }: Looked, weapon: string): Arm =>
  entryOf(combatOf(state).arms, weapon) ?? FRESH;

export function changeArm(step: Step, weapon: string, patch: Partial<Arm>): void {
  setCombat(step, { arms: { ...combatOf(step.state).arms, [weapon]: { ...armOf(step, weapon), ...patch } } });
}

/** A weapon as it fights: the one thing that the rest of the game sees of it, its mods and any boosters. */
export interface Wielded extends Weapon {
  readonly id: string;
}

/** One of the hero's weapons, by default the one in hand. */
export function heroWeapon(game: Looked, wanted = combatOf(game.state).weapon): Wielded | undefined {
  const { content, state } = game;
  const carried = carriedWeapons(game);
  const id = carried.includes(wanted) ? wanted : carried[0];
  const base = id === undefined ? undefined : content.weapons.get(id);
  if (id === undefined || !base) return undefined;
  const weapon = withMods(content, base, armOf(game, id).mods);
  const attack = weapon.addsAttack ? statsOf(content, state.party[0]).attack : 0;
  return {
    ...weapon,
    id,
    damage: (weapon.damage + attack) * (1 + boostOf(game, "damage")),
    rate: Math.max(0.05, weapon.rate * (1 + boostOf(game, "rate"))),
    range: weapon.range * (1 + boostOf(game, "range")),
  };
}

/** How many more attacks the bag allows. */
export const ammunitionFor = ({ state }: Looked, { ammunition }: Weapon): number =>
  ammunition ? countInBag(state, ammunition) : Infinity;

const weaponsOfEnemies = memoize((content: Content) =>
  memoize(({ behaviour, stats }: Actor): Wielded => {
    const id = behaviour?.kind === "enemy" ? behaviour.weapon : "";
    const base = content.weapons.get(id);
    const attack = stats?.attack ?? 0;
    if (!base) {
      const range = content.settings.actors.strikeReach;
      return { ...defaultsOf(weaponKind.fields), id: "", damage: attack, rate: 1, range };
    }
    const weapon = withMods(content, base);
    return { ...weapon, id, damage: weapon.damage + (weapon.addsAttack ? attack : 0) };
  }),
);

/** What an enemy fights with: its weapon, or else its bare blows. */
export const enemyWeapon = (content: Content, actor: Actor): Wielded => weaponsOfEnemies(content)(actor);
