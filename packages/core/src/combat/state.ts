import type { Content } from "../content/content";
import type { GameState } from "../game/state";
import type { Step } from "../game/step";
import type { Spot } from "../world/geometry/shape";
import { memoize } from "../world/map/game-map";
import type { BehaviourGraph } from "./enemies/fields";
import type { Booster, Mod, Weapon } from "./weapons/fields";

export interface CombatContent {
  readonly weapons: ReadonlyMap<string, Weapon>;
  readonly mods: ReadonlyMap<string, Mod>;
  readonly boosters: ReadonlyMap<string, Booster>;
  readonly behaviours: ReadonlyMap<string, BehaviourGraph>;
}

/** What an enemy has in mind. It is kept on its entity. */
export interface Mind {
  /** The id of a state of its graph, and the tick at which it came to it. */
  readonly state: string;
  readonly since: number;
  /** When it last saw its target, or was hit. */
  readonly seenTick: number;
  /** Attacks since it last reloaded. */
  readonly spent: number;
  /** What is left of a knockback, in pixels. */
  readonly push: Spot | null;
}

/** What an attack does to whatever it hits. It is fixed when the attack is made. */
export interface Force {
  /** Empty for a blow without a weapon. */
  readonly weapon: string;
  readonly damage: number;
  /** In pixels. */
  readonly knockback: number;
  /** An enemy made it. */
  readonly hostile: boolean;
}

export interface Projectile extends Spot {
  /** Pixels a tick. */
  readonly dx: number;
  readonly dy: number;
  /** Ticks of flight left. The last may be a part of one. */
  readonly life: number;
  readonly pierce: number;
  /** The keys of those that it has passed through. */
  readonly passed: readonly string[];
  readonly force: Force;
}

/** A melee attack, kept for the moment in which it is drawn. */
export interface Swing extends Spot {
  readonly weapon: string;
  readonly toward: Spot;
  readonly radius: number;
  readonly arc: number;
  readonly tick: number;
}

/** Loot on the ground: an item or a booster. */
export interface Drop extends Spot {
  readonly item: string;
  readonly count: number;
  readonly booster: string;
}

export interface Arm {
  readonly mods: readonly string[];
  /** Attacks since it was last reloaded. */
  readonly spent: number;
}

export interface Combat {
  /** The weapon that the player chose. If they do not have it, they hold the first that they do. */
  readonly weapon: string;
  /** By weapon. */
  readonly arms: Readonly<Record<string, Arm>>;
  /** Where the player aims. With no length, it is the way that they face. */
  readonly aim: Spot;
  readonly firing: boolean;
  /** The tick from which the player can attack again. */
  readonly readyTick: number;
  /** The tick at which the reload that is under way ends, or 0. */
  readonly reloadTick: number;
  /** The tick from which the player can be hurt again. */
  readonly safeUntil: number;
  readonly push: Spot | null;
  readonly boosters: readonly { readonly booster: string; readonly ticks: number }[];
  readonly projectiles: readonly Projectile[];
  readonly swings: readonly Swing[];
  readonly drops: readonly Drop[];
  /** How many ticks each spawner of this map, by its object's id, has paused before its next wave. */
  readonly pauses: Readonly<Record<number, number>>;
}

export interface CombatState {
  /** Absent until something of it is used, so other games' saves and replays do not hold it. */
  readonly combat?: Combat;
}

export type CombatInput =
  /** Holds until the next `aim`. `x` and `y` are a direction; both 0 aim the way that the player faces. */
  | { readonly type: "aim"; readonly x: number; readonly y: number; readonly firing: boolean }
  | { readonly type: "reload" }
  | { readonly type: "selectWeapon"; readonly weapon: string };

export type CombatEvent =
  | { readonly type: "modAttached"; readonly mod: string; readonly weapon: string }
  | { readonly type: "boosterStarted" | "boosterEnded"; readonly booster: string }
  | { readonly type: "waveStarted"; readonly spawner: string; readonly wave: number }
  | { readonly type: "objectBroken"; readonly object: string }
  /** Follows `actorDefeated` for an enemy or a spawned actor, and tells where it fell. */
  | ({ readonly type: "enemyFell"; readonly actor: string; readonly entity: string } & Spot);

const PEACE: Combat = {
  weapon: "",
  arms: {},
  aim: { x: 0, y: 0 },
  firing: false,
  readyTick: 0,
  reloadTick: 0,
  safeUntil: 0,
  push: null,
  boosters: [],
  projectiles: [],
  swings: [],
  drops: [],
  pauses: {},
};

export const combatOf = (state: GameState): Combat => state.combat ?? PEACE;

export function setCombat(step: Step, patch: Partial<Combat>): void {
  step.set({ combat: { ...combatOf(step.state), ...patch } });
}

const hasEnemies = memoize((actors: Content["actors"]) =>
  [...actors.values()].some(({ behaviour }) => behaviour?.kind === "enemy"),
);

/** Whether a game has anything that fights in real time. */
export const usesCombat = ({ weapons, actors }: Content): boolean => weapons.size > 0 || hasEnemies(actors);
