import { mapCellBounds } from "../geometry/geometry";
import { growRect, intersectRects, type Point, type Rect } from "../geometry/shapes";
import type { TiledMap } from "../model/types";
import { baseName } from "../resolve/paths";
import type { TilesetLookup } from "../resolve/tilesets";
import { deleteOutputs, ruleApplier } from "./apply";
import type { AutomapRules } from "./load";
import { findMatches } from "./match";
import { rectHolds, runsOf } from "./region";
import type { Rule, RuleMap } from "./rule-map";
import { WorkMap } from "./work-map";

export interface AutomapOptions {
  /** Finds the map's own tilesets. */
  readonly lookup: TilesetLookup;
  /** The cells that changed, or are selected. The whole map by default. */
  readonly region?: Rect | readonly Rect[];
  /** While drawing: the names of the layers drawn on. A rule map that reads none of them, nor any output so far, is skipped. */
  readonly touchedLayers?: readonly string[];
  /** From 0 up to 1. `Math.random` by default. */
  readonly random?: () => number;
}

/** Whether a name fits a pattern with `*` and `?`, in any letter case. */
function fitsFilter(name: string, filter: string): boolean {
  const letters = [...name.toLowerCase()];
  // How many letters the pattern so far can have used up.
  let used = [0];
  for (const mark of filter.toLowerCase()) {
    const least = used[0] ?? Infinity;
    used =
      mark === "*"
        ? [...letters.keys(), letters.length].filter((count) => count >= least)
        : used
            .filter((count) => count < letters.length && (mark === "?" || letters[count] === mark))
            .map((count) => count + 1);
  }
  return used.includes(letters.length);
}

interface Run {
  readonly work: WorkMap;
  readonly random: () => number;
  readonly touched: Set<string> | undefined;
}

/** Applies one rule map, and gives the areas outside the region that it wrote to. */
function applyRuleMap(ruleMap: RuleMap, region: readonly Rect[], { work, random, touched }: Run): Rect[] {
  const { options, rules } = ruleMap;
  const reach = region.map((rect) => growRect(rect, Math.max(0, Math.trunc(options.automappingRadius))));
  if (options.deleteTiles) deleteOutputs(ruleMap, work, reach);
  const matchesOf = (rule: Rule): Iterable<Point> => findMatches(rule, ruleMap, work, reach, random);
  const matches = rules.map((rule) => (options.matchInOrder ? matchesOf(rule) : [...matchesOf(rule)]));
  const written: Rect[] = [];
  rules.forEach((rule, index) => {
    const apply = ruleApplier(rule, ruleMap, work, random);
    const { x, y, width, height } = rule.outputBounds;
    for (const shift of matches[index] ?? []) {
      const outputs = apply(shift);
      for (const { kind, target } of outputs) if (kind === "tile") touched?.add(target);
      const area = { x: x + shift.x, y: y + shift.y, width, height };
      if (outputs.length > 0 && !(region[0] && rectHolds(region[0], area))) written.push(area);
    }
  });
  return written;
}

/** Applies Tiled's automapping rules. It gives the same map if they change nothing. */
export function automap(
  map: TiledMap,
  mapPath: string,
  rules: AutomapRules,
  options: AutomapOptions,
): TiledMap {
  const { lookup, touchedLayers, random = Math.random } = options;
  const run = {
    work: new WorkMap(map, mapPath, lookup),
    random,
    touched: touchedLayers && new Set(touchedLayers),
  };
  const onMap = (rects: readonly Rect[]): Rect[] =>
    rects.flatMap((rect) => (map.infinite ? rect : (intersectRects(rect, mapCellBounds(map)) ?? [])));
  let region = onMap([options.region ?? mapCellBounds(map)].flat());
  for (const { ruleMap, filter } of rules.steps) {
    if (!fitsFilter(baseName(mapPath), filter)) continue;
    if (run.touched && !ruleMap.layers.inputs.some(({ target }) => run.touched?.has(target))) continue;
    const written = applyRuleMap(ruleMap, region, run);
    // Later rule maps look at what earlier ones wrote. The first rectangle stays whole, as it often holds all the rest.
    region = [...region.slice(0, 1), ...runsOf([...region.slice(1), ...onMap(written)])];
  }
  return run.work.done();
}
