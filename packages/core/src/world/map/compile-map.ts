import {
  geometryOf,
  mapPixelBounds,
  objectBox,
  objectMatrix,
  objectOutline,
  resolveImage,
  resolveObject,
  resolveTilesets,
  walkLayers,
  withFlags,
  type ImageReference,
  type MapLayout,
  type PlacedLayer,
  type ResolvedTile,
  type TemplateLookup,
  type TiledMap,
} from "@questloom/tiled";
import { shapeOfPoints } from "../geometry/shape";
import { compileTileset, isLine } from "./compile-tileset";
import type { GameLayer, GameMap, GameObject, ObjectTile } from "./game-map";
import { layerRole, objectRole, roleInName } from "./infer-role";
import { readMapFields, readObjectFields } from "./properties";

export interface MapLookup extends TemplateLookup {
  /** The path that an image really has, where the map spells it in another letter case. */
  readonly findPath?: (path: string) => string | undefined;
}

function layoutOf(map: MapLayout): MapLayout {
  const { orientation, renderOrder, width, height, tileWidth, tileHeight, infinite } = map;
  const { hexSideLength, staggerAxis, staggerIndex, skewX, skewY } = map;
  const slant = { hexSideLength, staggerAxis, staggerIndex, skewX, skewY };
  return { orientation, renderOrder, width, height, tileWidth, tileHeight, infinite, ...slant };
}

function compileLayer(
  placed: PlacedLayer,
  path: string,
  locate: (image: ImageReference) => ImageReference,
): GameLayer[] {
  const { layer, opacity, blendMode } = placed;
  const role = layerRole(layer, placed.parents) ?? "ground";
  const common = {
    id: layer.id,
    name: layer.name,
    role,
    // A layer that is called "Collision" holds markers, not art.
    visible: placed.visible && !(role === "collision" && roleInName(layer) === "collision"),
    opacity,
    offset: { x: placed.offsetX, y: placed.offsetY },
    parallax: { x: placed.parallaxX, y: placed.parallaxY },
    blendMode,
    tint: placed.tintColor,
  };
  if (layer.kind === "tile") return [{ ...common, kind: "tile", grid: layer.grid }];
  if (layer.kind !== "image" || !layer.image?.source) return [];
  const { repeatX, repeatY } = layer;
  return [{ ...common, kind: "image", image: locate(resolveImage(layer.image, path)), repeatX, repeatY }];
}

/** Turns a Tiled map into what the game plays. It shares the map's tile grids, so it is cheap to redo. */
export function compileMap(map: TiledMap, path: string, lookup: MapLookup): GameMap {
  const geometry = geometryOf(map);
  const flat = geometryOf({ ...map, orientation: "orthogonal" });
  const resolved = resolveTilesets(map, path, lookup);
  const locate = (image: ImageReference) => ({ ...image, path: lookup.findPath?.(image.path) ?? image.path });
  const tilesets = resolved.list.map((owner) => compileTileset(owner, flat, locate));
  const faults: GameMap["faults"][number][] = [];

  // A template can bring a tileset that the map does not list.
  const borrowed = new Map<string, number>();
  let { nextGid } = resolved;
  function gidOf({ owner, id }: ResolvedTile, flags: number) {
    if (resolved.list.includes(owner)) return flags;
    const firstGid = borrowed.get(owner.path) ?? nextGid;
    if (firstGid === nextGid) {
      borrowed.set(owner.path, firstGid);
      tilesets.push({ ...compileTileset(owner, flat, locate), firstGid });
      nextGid += owner.idCount;
    }
    return withFlags(firstGid + id, flags);
  }

  function compileObjects(placed: PlacedLayer): GameObject[] {
    const { layer, offsetX, offsetY } = placed;
    if (layer.kind !== "object") return [];
    const roleOfLayer = layerRole(layer, placed.parents);
    return layer.objects.flatMap((stored) => {
      const object = resolveObject(stored, { mapPath: path, tilesets: resolved, lookup });
      const { id, name } = object;
      const role = objectRole(object, roleOfLayer);
      const fields = readObjectFields(role, object, (message) => faults.push({ object: id, message }));
      if (role === "scenery" && !object.tile) return [];
      const points = objectOutline(object, geometry).map(({ x, y }) => ({ x: x + offsetX, y: y + offsetY }));
      // A patrol keeps its points in the order drawn, even where they make a box.
      const shape = { ...shapeOfPoints(points, isLine(object)), ...(role === "path" && { points }) };
      const [a, b, c, d, e, f] = objectMatrix(object, geometry);
      const tile: ObjectTile | undefined = object.tile && {
        gid: gidOf(object.tile, object.gid),
        box: objectBox(object, geometry),
        matrix: [a, b, c, d, e + offsetX, f + offsetY],
        opacity: placed.visible && object.visible ? placed.opacity * object.opacity : 0,
        tint: placed.tintColor,
        depth: roleOfLayer === "ground" || roleOfLayer === "above" ? roleOfLayer : undefined,
      };
      return [{ id, name, role, shape, fields, tile } as GameObject];
    });
  }

  const placedLayers = walkLayers(map);
  const { x, y, width, height } = mapPixelBounds(map);
  return {
    ...layoutOf(map),
    path,
    bounds: { left: x, top: y, right: x + width, bottom: y + height },
    background: map.backgroundColor,
    parallaxOrigin: { x: map.parallaxOriginX, y: map.parallaxOriginY },
    fields: readMapFields(map, (message) => faults.push({ message })),
    layers: placedLayers.flatMap((placed) => compileLayer(placed, path, locate)),
    objects: placedLayers.flatMap(compileObjects),
    tilesets,
    faults,
  };
}
