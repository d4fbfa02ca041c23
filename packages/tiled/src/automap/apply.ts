import { intersectRects, type Point, type Rect } from "../geometry/shapes";
import { TileGrid } from "../grid/tile-grid";
import { rebaseProperties } from "../resolve/references";
import { cellToObject, objectCells } from "./object-cells";
import { cellKey, cellsOf, modulo, runsOf } from "./region";
import type { Output, Rule, RuleMap } from "./rule-map";
import type { WorkLayer, WorkMap } from "./work-map";

function pickOutputs({ always, choices }: Rule, random: () => number): readonly Output[] {
  if (choices.length === 0) return always;
  let left = random() * choices.reduce((sum, { weight }) => sum + weight, 0);
  const choice = choices.find(({ weight }) => (left -= weight) < 0) ?? choices.at(-1);
  return [...always, ...(choice?.outputs ?? [])];
}

function placeTiles(
  layer: WorkLayer,
  { tiles }: Output,
  shift: Point,
  ruleMap: RuleMap,
  work: WorkMap,
): void {
  const { width, height, infinite } = work.map;
  const wraps = ruleMap.options.wrapBorder && !infinite;
  for (const tile of tiles) {
    const x = wraps ? modulo(tile.x + shift.x, width) : tile.x + shift.x;
    const y = wraps ? modulo(tile.y + shift.y, height) : tile.y + shift.y;
    if (infinite || (x >= 0 && y >= 0 && x < width && y < height))
      layer.cells.set(x, y, work.tilesets.adopt(tile.gid, ruleMap.tilesets));
  }
}

/** Gives a function that applies a rule at one of its matches, and gives the outputs that it placed. */
export function ruleApplier(
  rule: Rule,
  ruleMap: RuleMap,
  work: WorkMap,
  random: () => number,
): (shift: Point) => readonly Output[] {
  const covered = new Map<WorkLayer, Set<number>>();
  const placedBefore = new Set<Output>();
  const layerOf = ({ kind, target }: Output): WorkLayer => work.layer(kind, target);

  /** False if any of the cells is one that this rule has covered already. */
  function claim(outputs: readonly Output[], shift: Point): boolean {
    const claims = outputs.map((output) => {
      const taken = covered.get(layerOf(output)) ?? new Set<number>();
      covered.set(layerOf(output), taken);
      return { taken, keys: output.cells.map(({ x, y }) => cellKey({ x: x + shift.x, y: y + shift.y })) };
    });
    if (claims.some(({ taken, keys }) => keys.some((key) => taken.has(key)))) return false;
    for (const { taken, keys } of claims) for (const key of keys) taken.add(key);
    return true;
  }

  return (shift) => {
    const picked = pickOutputs(rule, random);
    if (rule.options.noOverlappingOutput && !claim(picked, shift)) return [];
    const outputs = picked.filter((output) => rule.options.ignoreLock || !layerOf(output).locked);
    for (const output of outputs) {
      placeTiles(layerOf(output), output, shift, ruleMap, work);
      if (!placedBefore.has(output))
        work.addProperties(layerOf(output), rebaseProperties(output.properties, ruleMap.path, work.path));
      placedBefore.add(output);
    }
    if (outputs.some(({ objects }) => objects.length > 0)) {
      const { x, y } = rule.outputBounds;
      const [from, to] = [
        cellToObject(work.map, { x, y }),
        cellToObject(work.map, { x: x + shift.x, y: y + shift.y }),
      ];
      work.addObjects(
        outputs.map((output) => [layerOf(output), output.objects]),
        { x: to.x - from.x, y: to.y - from.y },
        ruleMap,
      );
    }
    return outputs;
  };
}

/** The `DeleteTiles` option: clears the output layers wherever an input layer has a tile in the region. */
export function deleteOutputs({ layers }: RuleMap, work: WorkMap, region: readonly Rect[]): void {
  const inputs = [...new Set(layers.inputs.map(({ target }) => work.layer("tile", target)))];
  const marks = TileGrid.empty.edit();
  for (const run of runsOf(region)) {
    for (const { x, y } of cellsOf(run))
      if (inputs.some(({ cells }) => cells.get(x, y) !== 0)) marks.set(x, y, 1);
  }
  const doomed = marks.done();
  const bounds = doomed.bounds();
  const isDoomed = (cells: Rect): boolean => {
    // A point on a grid line belongs to the cell that starts there.
    const area =
      bounds && intersectRects(bounds, { ...cells, width: cells.width || 1, height: cells.height || 1 });
    return area !== undefined && doomed.read(area).includes(1);
  };
  for (const layer of new Set(layers.outputs.map((output) => work.layer(output.layer.kind, output.target)))) {
    if (layer.base.kind === "tile") doomed.forEach((x, y) => layer.cells.set(x, y, 0));
    else layer.objects = layer.objects.filter((object) => !isDoomed(objectCells(work.map, object)));
  }
}
