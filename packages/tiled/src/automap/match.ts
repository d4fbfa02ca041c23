import { intersectRects, type Point, type Rect } from "../geometry/shapes";
import { modulo, runsOf } from "./region";
import type { Rule, RuleMap } from "./rule-map";
import type { WorkMap } from "./work-map";

type CellReader = (x: number, y: number) => number;

function cellReader(work: WorkMap, name: string, { options }: RuleMap): CellReader {
  const { cells } = work.layer("tile", name);
  const { width, height, infinite } = work.map;
  if (!infinite && options.wrapBorder) return (x, y) => cells.get(modulo(x, width), modulo(y, height));
  const clamp = (value: number, size: number): number => Math.max(0, Math.min(size - 1, value));
  if (!infinite && options.overflowBorder) return (x, y) => cells.get(clamp(x, width), clamp(y, height));
  return (x, y) => cells.get(x, y);
}

/** Tells whether a rule matches with the top left of its input at a cell. */
function matcher(rule: Rule, ruleMap: RuleMap, work: WorkMap): (x: number, y: number) => boolean {
  const alternatives = rule.alternatives.map((conditions) =>
    conditions
      .map(({ x, y, target, gids, wanted }) => ({
        x: x - rule.inputBounds.x,
        y: y - rule.inputBounds.y,
        read: cellReader(work, target, ruleMap),
        gids: gids.flatMap((gid) => work.tilesets.find(gid, ruleMap.tilesets) ?? []),
        wanted,
        // A cell that wants certain tiles fails most often, so it goes first.
        rank: wanted && !gids.includes(0) ? 0 : 1,
      }))
      .sort((a, b) => a.rank - b.rank),
  );
  return (left, top) =>
    alternatives.some((tests) => {
      for (const { x, y, read, gids, wanted } of tests)
        if (gids.includes(read(left + x, top + y)) !== wanted) return false;
      return true;
    });
}

/** Where the top left of a rule's input may lie, so that the input touches the region. */
function places(
  { inputBounds }: Rule,
  { options }: RuleMap,
  { map }: WorkMap,
  region: readonly Rect[],
): Rect[] {
  const [left, up] = [inputBounds.width - 1, inputBounds.height - 1];
  const grown = region.map(({ x, y, width, height }) => ({
    x: x - left,
    y: y - up,
    width: width + left,
    height: height + up,
  }));
  if (map.infinite || options.matchOutsideMap || options.overflowBorder || options.wrapBorder)
    return runsOf(grown);
  const inside = { x: 0, y: 0, width: map.width - left, height: map.height - up };
  return runsOf(grown.flatMap((rect) => intersectRects(rect, inside) ?? []));
}

/**
 * For each match in reading order, how far it lies from the rule's own place. Each is found only when asked for,
 * so it sees what has been applied since the last.
 */
export function* findMatches(
  rule: Rule,
  ruleMap: RuleMap,
  work: WorkMap,
  region: readonly Rect[],
  random: () => number,
): Generator<Point> {
  const { modX, modY, offsetX, offsetY, probability } = rule.options;
  let matches = matcher(rule, ruleMap, work);
  for (const { x: left, y, width } of places(rule, ruleMap, work, region)) {
    if (modulo(y - offsetY, modY) !== 0) continue;
    for (let x = left + modulo(Math.trunc(offsetX) - left, modX); x < left + width; x += modX) {
      if (!matches(x, y) || (probability < 1 && random() >= probability)) continue;
      const { entries } = work.tilesets;
      yield { x: x - rule.inputBounds.x, y: y - rule.inputBounds.y };
      if (work.tilesets.entries !== entries) matches = matcher(rule, ruleMap, work);
    }
  }
}
