import type { Scope } from "../game/step";
import type { Effect } from "../logic/effect";
import type { Monster, Spell, Status, Zone } from "./battle/fields";
import type { EquipmentSlot, Item } from "./inventory/fields";
import type { Shop } from "./shop/fields";
import type { Level, Stats } from "./stats/fields";

export interface RpgContent {
  readonly items: ReadonlyMap<string, Item>;
  readonly shops: ReadonlyMap<string, Shop>;
  readonly spells: ReadonlyMap<string, Spell>;
  readonly statuses: ReadonlyMap<string, Status>;
  readonly monsters: ReadonlyMap<string, Monster>;
  readonly zones: ReadonlyMap<string, Zone>;
  readonly levels: ReadonlyMap<string, Level>;
}

export interface ItemStack {
  readonly item: string;
  readonly count: number;
}

/** What heroes and monsters have in common. */
export interface Fighter {
  readonly hp: number;
  readonly mp: number;
  readonly statuses: readonly { readonly status: string; readonly turns: number }[];
}

/** The level is not stored: it follows from the XP, so an edited level table applies to old saves. */
export interface Hero extends Fighter {
  readonly xp: number;
  /** Lasting changes made by effects. */
  readonly bonus: Stats;
  /** The item in each slot; an empty text is none. */
  readonly equipment: Readonly<Record<EquipmentSlot, string>>;
  /** Spells learned from effects, besides those that the settings and the levels give. */
  readonly spells: readonly string[];
}

export interface Foe extends Fighter {
  readonly monster: string;
}

/** A place in `party` or in a battle's `monsters`. */
export interface FighterId {
  readonly side: "party" | "monsters";
  readonly index: number;
}

/** `target` is a place in the other side's list. */
export type BattleAction =
  | { readonly kind: "attack"; readonly target: number }
  | { readonly kind: "spell"; readonly spell: string; readonly target: number }
  | { readonly kind: "item"; readonly item: string; readonly target: number }
  | { readonly kind: "run" };

export type BattleOutcome = "won" | "lost" | "escaped";

export interface BattleResult {
  readonly outcome: BattleOutcome;
  readonly xp: number;
  readonly gold: number;
  readonly loot: readonly ItemStack[];
}

/** The other side is the state's `party`. */
export interface Battle {
  /** The defeated keep their places, with 0 HP. */
  readonly monsters: readonly Foe[];
  readonly zone: string;
  readonly canRun: boolean;
  readonly turn: FighterId;
  /** What the fighter whose turn it is will do. Null while the player chooses. */
  readonly action: BattleAction | { readonly kind: "skip" } | null;
  /** Ticks until the action lands. */
  readonly wait: number;
  /** Once it is decided. The battle stays open, showing this, until the input `leaveBattle`. */
  readonly result: BattleResult | null;
  readonly onWin: readonly Effect[];
  readonly onLose: readonly Effect[];
  readonly scope: Scope;
}

export interface RpgState {
  /** The first is the hero whom the player walks about. */
  readonly party: readonly [Hero, ...Hero[]];
  /** Null is an empty slot. */
  readonly bag: readonly (ItemStack | null)[];
  readonly gold: number;
  /** The id of the shop that is open. */
  readonly shop: string | null;
  /** What has been bought out of shops' limited stock. */
  readonly purchases: readonly (ItemStack & { readonly shop: string })[];
  readonly battle: Battle | null;
  /** Ticks walked in monster zones towards the next chance of a battle. Below 0 after one. */
  readonly dangerTicks: number;
  readonly gameOver: boolean;
}

/** A number is a slot of the bag. */
export type ItemPlace = number | EquipmentSlot;

export type RpgInput =
  /** Moves, swaps, stacks, equips or takes off, as a drag does. */
  | { readonly type: "moveItem"; readonly from: ItemPlace; readonly to: ItemPlace }
  /** Puts what is in this slot of the bag where it is best worn. */
  | { readonly type: "equipItem"; readonly slot: number }
  | { readonly type: "unequipItem"; readonly slot: EquipmentSlot }
  | { readonly type: "useItem"; readonly slot: number }
  | { readonly type: "discardItem"; readonly slot: number }
  /** Outside battle. */
  | { readonly type: "castSpell"; readonly spell: string }
  | { readonly type: "buy"; readonly item: string; readonly count: number }
  | { readonly type: "sell"; readonly item: string; readonly count: number }
  | { readonly type: "closeShop" }
  | { readonly type: "battleAction"; readonly action: BattleAction }
  | { readonly type: "leaveBattle" };

/** Why the rules turned an input down. */
export type Refusal =
  | "bagFull"
  | "tooLittleGold"
  | "tooLittleMp"
  | "soldOut"
  | "cannotSell"
  | "cannotDiscard"
  | "cannotUse"
  | "cannotEquip"
  | "cannotRun";

export type RpgEvent =
  | ({ readonly type: "itemGained" | "itemLost" } & ItemStack)
  | { readonly type: "itemUsed"; readonly item: string }
  | { readonly type: "equipmentChanged" }
  | { readonly type: "goldChanged"; readonly amount: number }
  | { readonly type: "xpGained"; readonly amount: number }
  | { readonly type: "levelReached"; readonly level: number }
  | { readonly type: "spellLearned"; readonly spell: string }
  | { readonly type: "refused"; readonly reason: Refusal }
  | { readonly type: "shopOpened" | "shopClosed"; readonly shop: string }
  | ({ readonly type: "bought" | "sold"; readonly gold: number } & ItemStack)
  | { readonly type: "battleStarted"; readonly monsters: readonly string[] }
  | {
      readonly type: "fighterActed";
      readonly fighter: FighterId;
      readonly action: NonNullable<Battle["action"]>;
    }
  | { readonly type: "hurt" | "healed" | "mpRestored"; readonly fighter: FighterId; readonly amount: number }
  | { readonly type: "statusGained" | "statusEnded"; readonly fighter: FighterId; readonly status: string }
  | { readonly type: "escapeFailed" }
  | { readonly type: "monsterDefeated"; readonly monster: string }
  | { readonly type: "battleEnded"; readonly outcome: BattleOutcome }
  | { readonly type: "gameOver" };
