import { damagePerSecond, withMods, type Content, type Weapon } from "@questloom/core";

/** A weapon's damage per second with its built-in mods and these others, to one decimal. */
export const shownDps = (content: Content, weapon: Weapon, mods?: readonly string[]): number =>
  Math.round(damagePerSecond(withMods(content, weapon, mods)) * 10) / 10;

/** The keys of a weapon's form that mean nothing for its kind. */
export const idleKeys = ({ attack, magazine }: Weapon): string[] => [
  ...(attack === "melee" ? ["speed", "spread", "shots", "pierce", "projectile"] : ["arc"]),
  ...(magazine > 0 ? [] : ["reload"]),
];
