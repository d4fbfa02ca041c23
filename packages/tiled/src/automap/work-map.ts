import type { Point } from "../geometry/shapes";
import { TileGrid, type TileGridEditor } from "../grid/tile-grid";
import { createObjectLayer, createTileLayer } from "../model/create";
import { mapLayers, walkLayers, withFields } from "../model/layers";
import { mergeProperties } from "../model/properties";
import type {
  Layer,
  MapObject,
  ObjectLayer,
  Property,
  TiledMap,
  TileLayer,
  TypedValue,
} from "../model/types";
import { rebaseObject } from "../resolve/references";
import type { TilesetLookup } from "../resolve/tilesets";
import { MapTilesetList } from "./map-tilesets";
import type { RuleMap } from "./rule-map";

/** A layer that rules read or write. One that the map lacks starts empty, and is added only if it gains something. */
export interface WorkLayer {
  readonly base: TileLayer | ObjectLayer;
  readonly isNew: boolean;
  readonly locked: boolean;
  readonly cells: TileGridEditor;
  objects: MapObject[];
  properties: readonly Property[];
}

/** Copies refer to each other, where their originals did. */
function rewire<Value extends TypedValue>(typed: Value, ids: ReadonlyMap<number, number>): Value {
  const { type, value }: TypedValue = typed;
  if (type === "object") return { ...typed, value: ids.get(value) ?? value };
  return type === "class" || type === "list"
    ? { ...typed, value: value.map((item) => rewire(item, ids)) }
    : typed;
}

/** A map while rules are changing it. */
export class WorkMap {
  readonly map: TiledMap;
  readonly path: string;
  readonly tilesets: MapTilesetList;
  readonly #layers = new Map<string, WorkLayer>();
  #nextObjectId: number;

  constructor(map: TiledMap, path: string, lookup: TilesetLookup) {
    this.map = map;
    this.path = path;
    this.tilesets = new MapTilesetList(map, path, lookup);
    this.#nextObjectId = map.nextObjectId;
  }

  /** The lowest layer of that kind and name. */
  layer(kind: "tile" | "object", name: string): WorkLayer {
    const key = `${kind} ${name}`;
    let work = this.#layers.get(key);
    if (!work) {
      const placed = walkLayers(this.map).find(({ layer }) => layer.kind === kind && layer.name === name);
      const base =
        (placed?.layer as WorkLayer["base"] | undefined) ??
        (kind === "tile" ? createTileLayer : createObjectLayer)({ id: 0, name });
      const cells = (base.kind === "tile" ? base.grid : TileGrid.empty).edit();
      const objects = base.kind === "object" ? [...base.objects] : [];
      work = {
        base,
        isNew: !placed,
        locked: placed?.locked ?? false,
        cells,
        objects,
        properties: base.properties,
      };
      this.#layers.set(key, work);
    }
    return work;
  }

  /** Copies objects from a rule map, moved by `shift`. */
  addObjects(
    groups: readonly (readonly [WorkLayer, readonly MapObject[]])[],
    shift: Point,
    from: RuleMap,
  ): void {
    const ids = new Map(groups.flatMap(([, objects]) => objects.map(({ id }) => [id, this.#nextObjectId++])));
    for (const [layer, objects] of groups) {
      for (const original of objects) {
        const { stored, ...object } = rebaseObject(original, from.path, this.path);
        layer.objects.push({
          ...object,
          ...(object.gid && { gid: this.tilesets.adopt(object.gid, from.tilesets) }),
          id: ids.get(object.id) ?? 0,
          x: object.x + shift.x,
          y: object.y + shift.y,
          properties: object.properties.map((property) => rewire(property, ids)),
        });
      }
    }
  }

  addProperties(layer: WorkLayer, properties: readonly Property[]): void {
    const merged = mergeProperties(layer.properties, properties);
    if (JSON.stringify(merged) !== JSON.stringify(layer.properties)) layer.properties = merged;
  }

  /** The changed map, or the very same one if nothing changed. */
  done(): TiledMap {
    const changed = new Map<Layer, Layer>();
    const added: Layer[] = [];
    for (const { base, isNew, cells, objects, properties } of this.#layers.values()) {
      const sameObjects =
        base.kind === "object" &&
        objects.length === base.objects.length &&
        objects.every((object, index) => object === base.objects[index]);
      const filled =
        base.kind === "tile"
          ? withFields(base, { grid: cells.done() })
          : sameObjects
            ? base
            : { ...base, objects };
      const layer = withFields(filled, { properties });
      if (!isNew) changed.set(base, layer);
      else if (filled !== base) added.push({ ...layer, id: this.map.nextLayerId + added.length });
    }
    const map = mapLayers(this.map, (layer) => changed.get(layer) ?? layer);
    return withFields(map, {
      layers: added.length > 0 ? [...map.layers, ...added] : map.layers,
      tilesets: this.tilesets.entries,
      nextLayerId: map.nextLayerId + added.length,
      nextObjectId: this.#nextObjectId,
    });
  }
}
