import {
  countItem,
  entryOf,
  feetOf,
  findDialogNode,
  rules,
  TICKS_PER_SECOND,
  type GameState,
  type Quest,
  type QuestProgress,
  type Value,
} from "@questloom/core";
import type { Catalogue } from "../analysis/catalogue";
import { CLOCK, EQUIPMENT, GOLD, isGoods, splitFact, XP, type Fact } from "../analysis/facts";
import { cached, indexBy } from "../collections";
import type { Atlas } from "../geometry/atlas";

export const HOUR = 3600;
export const DAY = 24 * HOUR;

/** The values of a lens's facts in one state, in the lens's order. */
export type Values = readonly Value[];

interface Gauge {
  /** The part of the state that it reads. While that is the same object, so is the value. */
  readonly part: keyof typeof PARTS;
  read(state: GameState): Value;
}

const PARTS = {
  variables: (state: GameState) => state.variables,
  bag: (state: GameState) => state.bag,
  quests: (state: GameState) => state.quests,
  visits: (state: GameState) => state.visits,
  objects: (state: GameState) => state.world.objects,
  maps: (state: GameState) => state.world.maps,
  all: (state: GameState) => state,
};

const questTexts = new WeakMap<QuestProgress, string>();

const bagCounts = new WeakMap<GameState["bag"], Map<string, number>>();

function countsIn(bag: GameState["bag"]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const stack of bag) if (stack) counts.set(stack.item, stack.count + (counts.get(stack.item) ?? 0));
  return counts;
}

function questValue(quest: Quest, { status, tasks, scope }: QuestProgress): string {
  const parts = quest.tasks.map((task) => {
    const { status: own = "waiting", count = 0 } = entryOf(tasks, task.id) ?? {};
    const isCounted = task.kind === "fetch" || (own === "active" && task.kind === "kill");
    const enough = task.kind === "guard" ? task.seconds * TICKS_PER_SECOND : 1;
    return (
      own.charAt(0) +
      (status !== "active" ? "" : isCounted ? count : Number(own === "active" && count >= enough))
    );
  });
  return `${status} ${parts.join("")} ${status === "active" ? (scope.actor ?? "") : ""}`;
}

function gaugeOf({ content, demand, things }: Catalogue, atlas: Atlas, name: Fact): Gauge | undefined {
  const [kind, id] = splitFact(name);
  const plenty = demand.plenty(name);
  const [dialog = "", key = ""] = id.split("\n");
  const visits = (state: GameState, way: string): number =>
    entryOf(entryOf(state.visits, dialog) ?? {}, way) ?? 0;
  switch (kind) {
    case "variable": {
      const declared = content.variables.get(id)?.value;
      const initial = declared && "initial" in declared ? declared.initial : false;
      const read = (state: GameState): Value => {
        const value = entryOf(state.variables, id) ?? initial;
        return typeof value === "number" ? Math.min(value, plenty) : value;
      };
      return { part: "variables", read };
    }
    case "item":
      if (content.items.get(id)?.equipment) return { part: "all", read: (state) => countItem(state, id) };
      return { part: "bag", read: ({ bag }) => cached(bagCounts, bag, () => countsIn(bag)).get(id) ?? 0 };
    case "quest": {
      const quest = content.quests.get(id);
      const read = ({ quests }: GameState): Value => {
        const progress = entryOf(quests, id);
        return quest && progress ? cached(questTexts, progress, () => questValue(quest, progress)) : "";
      };
      return { part: "quests", read };
    }
    case "object": {
      const fields = things.get(id)?.object.fields ?? {};
      const isCounted = "waves" in fields && fields.waves !== 0;
      const isShown = !("hidden" in fields && fields.hidden);
      const read = ({ world }: GameState): Value => {
        const memory = world.objects[id];
        if (!memory) return isShown ? "s" : "";
        const { shown = isShown, gone, used, following, movedTo, defeated } = memory;
        const home = movedTo && !following && content.maps.get(movedTo.map);
        const where = home ? atlas.layoutOf(home).cellAt(movedTo)?.id : "";
        return `${shown ? "s" : ""}${gone ? "g" : ""}${used ? "u" : ""}${following ? "f" : ""}${where}${isCounted && defeated ? ` ${defeated}` : ""}`;
      };
      return { part: "objects", read };
    }
    case "layers":
      return {
        part: "maps",
        read: ({ world }) => JSON.stringify([world.maps[id]?.tiles, world.maps[id]?.layers]),
      };
    case "entry": {
      const map = content.maps.get(id);
      const read = ({ world }: GameState): Value => {
        const spawn = map && rules.defaultSpawn(map, world.maps[id]?.leftAt);
        const cell = spawn && atlas.layoutOf(map).cellAt(feetOf(spawn.shape));
        // To land on a portal is to land on the ground that it opens onto.
        const [ground, ...others] = new Set(cell?.crossings.map(({ to }) => to).filter((to) => to !== cell));
        const isDoorway =
          cell?.features.length === 1 && cell.features[0]?.kind === "portal" && others.length === 0;
        return String((isDoorway ? ground : cell)?.id);
      };
      return { part: "maps", read };
    }
    case "visit":
      return { part: "visits", read: (state) => Math.min(plenty, visits(state, key)) };
    case "turn": {
      const node = findDialogNode(content.dialogs.get(dialog), key);
      const read = (state: GameState): Value => {
        const counts =
          node?.kind === "random" ? node.cases.map((way) => visits(state, `${key}/${way.id}`)) : [];
        return counts.map((count) => count - Math.min(...counts)).join();
      };
      return { part: "visits", read };
    }
    case "spell":
      return { part: "all", read: ({ party }) => party[0].spells.includes(id) };
    case "stock":
      return {
        part: "all",
        read: ({ purchases }) =>
          purchases
            .filter(({ shop }) => shop === id)
            .map(({ item, count }) => `${item} ${count}`)
            .sort()
            .join(),
      };
    case GOLD:
      return { part: "all", read: ({ gold }) => gold };
    case XP:
      return { part: "all", read: ({ party }) => Math.min(party[0].xp, plenty) };
    case EQUIPMENT:
      return { part: "all", read: ({ party }) => Object.values(party[0].equipment).sort().join() };
    case CLOCK: {
      const hours = [...demand.hours].sort((a, b) => a - b);
      const read = ({ clock }: GameState): Value =>
        `${Math.min(Math.floor(clock / DAY) + 1, plenty)} ${hours.findLast((hour) => hour * HOUR <= clock % DAY) ?? hours.at(-1)}`;
      return { part: "all", read };
    }
    default:
      return undefined;
  }
}

/** Sees only some facts of a state. Two states that look alike through it have the same future. */
export class Lens {
  /** Those that are part of the state, rather than events. */
  readonly facts: readonly Fact[];
  private readonly places: ReadonlyMap<Fact, number>;
  private readonly groups: ReadonlyMap<keyof typeof PARTS, readonly (readonly [number, Gauge])[]>;
  /** For gold and each item, how much is enough for all that the game asks. */
  private readonly plenty: readonly (number | undefined)[];

  constructor(catalogue: Catalogue, atlas: Atlas, facts: Iterable<Fact>) {
    const gauges = [...facts].flatMap((name) => {
      // What nothing changes is the same in every state.
      const gauge = catalogue.writers.has(name) ? gaugeOf(catalogue, atlas, name) : undefined;
      return gauge ? [{ name, gauge }] : [];
    });
    this.facts = gauges.map(({ name }) => name);
    this.places = new Map(this.facts.map((name, index) => [name, index]));
    this.groups = indexBy(
      gauges.map(({ gauge }, index) => [index, gauge] as const),
      ([, { part }]) => [part],
    );
    this.plenty = this.facts.map((name) => (isGoods(name) ? catalogue.demand.plenty(name) : undefined));
  }

  /** `like` is a state that has been read already, and shares most of its parts. */
  read(state: GameState, like?: { readonly state: GameState; readonly values: Values }): Values {
    const values = like ? like.values.slice() : new Array<Value>(this.facts.length).fill(false);
    for (const [part, gauges] of this.groups) {
      if (like && PARTS[part](like.state) === PARTS[part](state)) continue;
      for (const [index, gauge] of gauges) values[index] = gauge.read(state);
    }
    return values;
  }

  placeOf(name: Fact): number | undefined {
    return this.places.get(name);
  }

  placesOf(facts: Iterable<Fact>): number[] {
    return [...new Set(facts)].flatMap((name) => this.places.get(name) ?? []);
  }

  /** The places at which two readings differ. */
  changes(before: Values, after: Values): number[] {
    const changes: number[] = [];
    for (let index = 0; index < before.length; index++)
      if (before[index] !== after[index]) changes.push(index);
    return changes;
  }

  /** Whether a change only adds gold or items of which there was plenty already. */
  isSurplus(place: number, before: Values, after: Values): boolean {
    const plenty = this.plenty[place];
    return (
      plenty !== undefined && Number(before[place]) >= plenty && Number(after[place]) > Number(before[place])
    );
  }

  /** A text that is the same for changes which differ only in surplus. */
  describe(before: Values, after: Values): string {
    const capped = (place: number): unknown => {
      const plenty = this.plenty[place];
      return plenty === undefined
        ? after[place]
        : Math.min(Number(after[place]), Math.max(plenty, Number(before[place])));
    };
    return this.changes(before, after)
      .flatMap((place) => (capped(place) === before[place] ? [] : `${place}=${capped(place)}`))
      .join();
  }
}
