import { unionRects, type Point, type Rect } from "../geometry/shapes";
import type { MapObject, Property, TiledMap } from "../model/types";
import type { MapTilesets } from "../resolve/tilesets";
import { conditionsOf, meaningOf, type Condition } from "./conditions";
import { objectCells } from "./object-cells";
import { MAP_OPTIONS, readOptions, RULE_OPTIONS, type MapOptions, type RuleOptions } from "./options";
import { cellKey, cellRect, cellsOf, connectedGroups, rectHolds } from "./region";
import { sortRuleLayers, type OutputLayer, type RuleLayers } from "./rule-layers";

/** What a rule puts on one layer. Places and gids are the rule map's. */
export interface Output {
  readonly kind: "tile" | "object";
  readonly target: string;
  /** Every cell that it covers, those of Ignore tiles and objects too. */
  readonly cells: readonly Point[];
  /** A gid of 0 erases. */
  readonly tiles: readonly (Point & { readonly gid: number })[];
  readonly objects: readonly MapObject[];
  /** To be copied to the layer. */
  readonly properties: readonly Property[];
}

export interface Rule {
  readonly options: RuleOptions;
  readonly inputBounds: Rect;
  readonly outputBounds: Rect;
  /** The rule matches where all the conditions of any one list hold. */
  readonly alternatives: readonly (readonly Condition[])[];
  readonly always: readonly Output[];
  /** One of these is picked, by weight. */
  readonly choices: readonly { readonly weight: number; readonly outputs: readonly Output[] }[];
}

export interface RuleMap {
  readonly path: string;
  readonly tilesets: MapTilesets;
  readonly options: MapOptions;
  readonly layers: RuleLayers;
  readonly rules: readonly Rule[];
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  return [...new Set(items.map(keyOf))].map((key) => [key, items.filter((item) => keyOf(item) === key)]);
}

const boundsOf = (cells: readonly Point[]): Rect =>
  unionRects(cells.map(cellRect)) ?? { x: 0, y: 0, width: 0, height: 0 };

function usedCells(map: TiledMap, layer: OutputLayer["layer"]): Point[] {
  if (layer.kind === "object") return layer.objects.flatMap((object) => cellsOf(objectCells(map, object)));
  const cells: Point[] = [];
  layer.grid.forEach((x, y) => cells.push({ x, y }));
  return cells;
}

function outputOf(
  { layer, target }: OutputLayer,
  region: readonly Point[],
  map: TiledMap,
  tilesets: MapTilesets,
): Output {
  const properties = layer.properties.filter(({ name }) => name.toLowerCase() !== "probability");
  if (layer.kind === "object") {
    const objects = layer.objects.filter((object) => {
      const covered = objectCells(map, object);
      // A point on a grid line covers no cell, but an Ignore tile can still claim it.
      const area = { ...covered, width: covered.width || 1, height: covered.height || 1 };
      return region.some((cell) => rectHolds(area, cellRect(cell)));
    });
    return {
      kind: "object",
      target,
      properties,
      objects,
      tiles: [],
      cells: usedCells(map, { ...layer, objects }),
    };
  }
  const cells = region.filter(({ x, y }) => layer.grid.get(x, y) !== 0);
  const tiles = cells.flatMap((cell) => {
    const gid = layer.grid.get(cell.x, cell.y);
    const meaning = meaningOf(gid, tilesets);
    return meaning === "Tile" || meaning === "Empty" ? [{ ...cell, gid: meaning === "Tile" ? gid : 0 }] : [];
  });
  return { kind: "tile", target, properties, objects: [], tiles, cells };
}

/** Finds the rules in a rule map: each is a patch of input and output cells that touch. */
export function compileRuleMap(
  map: TiledMap,
  path: string,
  tilesets: MapTilesets,
  warn: (message: string) => void,
): RuleMap {
  const layers = sortRuleLayers(map, path, warn);
  const legacy = layers.inputRegions.length > 0;
  const notAnOption = (name: string): void => warn(`the property "${name}" is not an option`);
  const given = readOptions(map, { ...MAP_OPTIONS, ...RULE_OPTIONS }, notAnOption);
  const options = { ...MAP_OPTIONS, matchInOrder: legacy, ...given };
  const ruleDefaults = { ...RULE_OPTIONS, noOverlappingOutput: options.noOverlappingRules, ...given };
  const areas = layers.optionAreas.map((object) => ({
    cells: objectCells(map, object),
    options: readOptions(object, RULE_OPTIONS, notAnOption),
  }));

  const regionOf = (
    marked: readonly OutputLayer["layer"][],
    implied: readonly { layer: OutputLayer["layer"] }[],
  ): Point[] =>
    (marked.length > 0 ? marked : implied.map(({ layer }) => layer)).flatMap((layer) =>
      usedCells(map, layer),
    );
  const [inputCells, outputCells] = [
    regionOf(layers.inputRegions, layers.inputs),
    regionOf(layers.outputRegions, layers.outputs),
  ];
  const [inputKeys, outputKeys] = [new Set(inputCells.map(cellKey)), new Set(outputCells.map(cellKey))];

  function ruleAt(cells: readonly Point[], bounds: Rect): Rule[] {
    const input = cells.filter((cell) => inputKeys.has(cellKey(cell)));
    const output = cells.filter((cell) => outputKeys.has(cellKey(cell)));
    const own = areas
      .filter((area) => rectHolds(area.cells, bounds))
      .reduce((all, area) => ({ ...all, ...area.options }), ruleDefaults);
    const indexes = groupBy(layers.outputs, ({ index }) => index).map(([index, group]) => ({
      always: index === "" && !legacy,
      weight: group.reduce(
        (weight, { layer }) => readOptions(layer, { probability: 1 }).probability ?? weight,
        1,
      ),
      outputs: group
        .map((layer) => outputOf(layer, output, map, tilesets))
        .filter((made) => made.cells.length + made.objects.length > 0),
    }));
    if (own.disabled || input.length === 0 || indexes.every(({ outputs }) => outputs.length === 0)) return [];
    return [
      {
        options: { ...own, modX: Math.max(1, Math.trunc(own.modX)), modY: Math.max(1, Math.trunc(own.modY)) },
        inputBounds: boundsOf(input),
        outputBounds: boundsOf(output),
        alternatives: groupBy(layers.inputs, ({ index }) => index).map(([, group]) =>
          groupBy(group, ({ target }) => target).flatMap(([target, inputs]) =>
            conditionsOf(inputs, target, input, { tilesets, legacy }),
          ),
        ),
        always: indexes.find(({ always }) => always)?.outputs ?? [],
        choices: indexes.filter(
          ({ always, weight, outputs }) => !always && weight > 0 && (legacy || outputs.length > 0),
        ),
      },
    ];
  }

  const rules = connectedGroups([...inputCells, ...outputCells])
    .map((cells) => ({ cells, bounds: boundsOf(cells) }))
    .sort((a, b) => a.bounds.y - b.bounds.y || a.bounds.x - b.bounds.x)
    .flatMap(({ cells, bounds }) => ruleAt(cells, bounds));
  return { path, tilesets, options, layers, rules };
}
