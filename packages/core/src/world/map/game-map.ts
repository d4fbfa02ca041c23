import type { BlendMode, ImageReference, MapLayout, Matrix, Rect, TileGrid, Tileset } from "@questloom/tiled";
import type { Box, Shape, Spot } from "../geometry/shape";
import type { LayerRole, MapValues, ObjectRole, RoleValues } from "./roles";

/** A tileset with only what play needs. Its images' paths are from the project's root. */
export interface GameTileset {
  readonly firstGid: number;
  readonly tileset: Tileset;
  /** What blocks the way in each tile, by its id, in the tile's own pixels. */
  readonly solids: Readonly<Record<number, readonly Shape[]>>;
}

/** A tile or image layer, with its groups' values worked in. */
export type GameLayer = {
  readonly id: number;
  readonly name: string;
  readonly role: LayerRole;
  readonly visible: boolean;
  readonly opacity: number;
  readonly offset: Spot;
  readonly parallax: Spot;
  readonly blendMode: BlendMode;
  readonly tint?: string;
} & (
  | { readonly kind: "tile"; readonly grid: TileGrid }
  | {
      readonly kind: "image";
      readonly image: ImageReference;
      readonly repeatX: boolean;
      readonly repeatY: boolean;
    }
);

/** How a tile object is drawn. */
export interface ObjectTile {
  readonly gid: number;
  /** Where the tile goes in the object's own coordinates, and from those to the map's pixels. */
  readonly box: Rect;
  readonly matrix: Matrix;
  /** 0 if it is hidden in Tiled. */
  readonly opacity: number;
  readonly tint?: string;
  /** Left out, it is sorted among the actors by how far down the map it stands. */
  readonly depth?: "ground" | "above";
}

export type GameObjectOf<Role extends ObjectRole> = {
  [R in Role]: {
    readonly id: number;
    readonly name: string;
    readonly role: R;
    /** In the map's pixels. */
    readonly shape: Shape;
    readonly fields: RoleValues<R>;
    readonly tile?: ObjectTile;
  };
}[Role];
export type GameObject = GameObjectOf<ObjectRole>;

/** A Tiled map as the rules and the view need it: nothing in it refers to another file but images. */
export interface GameMap extends MapLayout {
  readonly path: string;
  /** The pixels that can be walked on: for an infinite map, those round its tiles. */
  readonly bounds: Box;
  readonly background?: string;
  readonly parallaxOrigin: Spot;
  readonly fields: MapValues;
  readonly tilesets: readonly GameTileset[];
  /** Bottom first. */
  readonly layers: readonly GameLayer[];
  /** In a bundle, the file with all the map's tiles. `layers` then has only those that the rules read. */
  readonly tilesFile?: string;
  readonly objects: readonly GameObject[];
  /** Properties that could not be read, and were left at their defaults. */
  readonly faults: readonly { readonly object?: number; readonly message: string }[];
}

export const isPlayable = (map: Pick<MapLayout, "orientation">): boolean => map.orientation === "orthogonal";

/** The names by which other things can refer to a map's parts of one kind. */
export function mapParts(map: GameMap, kind: string): { readonly name: string; readonly id: number }[] {
  const isWanted = ({ role }: GameObject) =>
    kind === "object" || role === kind || (kind === "area" && role === "trigger");
  const parts = kind === "layer" ? map.layers : map.objects.filter(isWanted);
  const byName = new Map(parts.toReversed().map(({ name, id }) => [name, { name, id }]));
  return [...byName.values()].filter(({ name }) => name !== "").reverse();
}

/** The paths of the images that a map's tilesets and layers use. */
export function mapImages(map: GameMap): string[] {
  const ofTiles = map.tilesets.flatMap(({ tileset }) =>
    [tileset, ...tileset.tiles].flatMap(({ image }) => image?.source ?? []),
  );
  const ofLayers = map.layers.flatMap((layer) => (layer.kind === "image" ? layer.image.path : []));
  return [...new Set([...ofTiles, ...ofLayers])];
}

/** Works something out once for each map, or for each of anything else that never changes. */
export function memoize<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = compute(key)));
    return value;
  };
}
