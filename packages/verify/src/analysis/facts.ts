/** One part of a game's state (`item:key`, `gold`), or an event that quests listen for (`talk:smith`). */
export type Fact = string;

export const fact = {
  variable: (id: string): Fact => `variable:${id}`,
  item: (id: string): Fact => `item:${id}`,
  quest: (id: string): Fact => `quest:${id}`,
  spell: (id: string): Fact => `spell:${id}`,
  /** What has been bought out of a shop's limited stock. */
  stock: (shop: string): Fact => `stock:${shop}`,
  object: (key: string): Fact => `object:${key}`,
  /** A map's changed tiles and layers. */
  layers: (map: string): Fact => `layers:${map}`,
  /** The spawn at which a portal that names none would land. */
  entry: (map: string): Fact => `entry:${map}`,
  /** `key` is a node's id, or `node/choice`. */
  visit: (dialog: string, key: string): Fact => `visit:${dialog}\n${key}`,
  /** Which ways of a “least seen first” pick have been seen more than the others. */
  turn: (dialog: string, node: string): Fact => `turn:${dialog}\n${node}`,
  talk: (actor: string): Fact => `talk:${actor}`,
  defeat: (actor: string): Fact => `defeat:${actor}`,
  /** With no monster named, any. */
  kill: (monster = ""): Fact => `kill:${monster}`,
  /** The player enters a map or, if one is named, an area of that name on any map. */
  arrive: (map: string, area = ""): Fact => (area ? `area:${area}` : `map:${map}`),
  /** Something that the prover cannot follow. A search that depends on it proves nothing. */
  doubt: (why: string): Fact => `doubt:${why}`,
};

export const GOLD = "gold";
export const XP = "xp";
export const CLOCK = "clock";
export const EQUIPMENT = "equipment";
export const ENDING = "ending";
export const LIFE = "life";
/** Written by a dialog that might have no way out. */
export const DEADLOCK = "deadlock";
/** Read by a condition that asks where the player is. */
export const WHERE = "where";
/** Written by what moves the player, other than walking. */
export const TELEPORT = "teleport";
/** Read by what rolls dice whose faces cannot be listed, and is tried on several seeds instead. */
export const LUCK = "luck";
/** Written by an effect that the prover does not know, which is therefore always run. */
export const UNFORESEEN = "unforeseen";

export function splitFact(name: Fact): [kind: string, id: string] {
  const colon = name.indexOf(":");
  return colon < 0 ? [name, ""] : [name.slice(0, colon), name.slice(colon + 1)];
}

/** Gold and items, which can be both gained and spent. */
export const isGoods = (name: Fact): boolean => name === GOLD || name.startsWith("item:");

/** How much of each number the content ever asks for. Beyond that, more makes no difference. */
export class Demand {
  private readonly thresholds = new Map<Fact, number>();
  private readonly costs = new Map<Fact, number>();
  private readonly wares: { readonly item: Fact; readonly price: number }[] = [];
  /** The hours at which some condition may change its answer. */
  readonly hours = new Set<number>();

  /** Infinity where every value may count. */
  compare(name: Fact, threshold: number): void {
    this.thresholds.set(name, Math.max(threshold, this.thresholds.get(name) ?? 0));
  }

  spend(name: Fact, amount: number): void {
    this.costs.set(name, amount + (this.costs.get(name) ?? 0));
  }

  /** Gold is asked for as many of a ware as the game asks for. */
  sell(item: Fact, price: number): void {
    if (price > 0) this.wares.push({ item, price });
  }

  plenty(name: Fact): number {
    const bills = name === GOLD ? this.wares : [];
    const shopping = bills.reduce(
      (sum, { item, price }) => sum + price * Math.max(1, this.plenty(item) - 1),
      0,
    );
    return (this.thresholds.get(name) ?? 0) + (this.costs.get(name) ?? 0) + shopping + 1;
  }
}
