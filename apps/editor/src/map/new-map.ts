import type { Doc } from "@questloom/project";
import {
  createMap,
  createTileLayer,
  relativePath,
  resolveTileset,
  type TiledMap,
  type TilesetEntry,
} from "@questloom/tiled";
import { currentProject, edit, freePath, openTab, slugOf } from "../store";

export type MapShape = Pick<
  TiledMap,
  "width" | "height" | "tileWidth" | "tileHeight" | "orientation" | "infinite"
>;

/** More tilesets than this would crowd the palette, where any of them can be added later. */
const MAX_ATTACHED = 8;

const tilesetFiles = (): [string, Extract<Doc, { type: "tileset" }>][] =>
  [...currentProject()].flatMap(([path, doc]) => (doc.type === "tileset" ? [[path, doc]] : []));

/** A first guess at a new map: its tiles are as large as those of the project's maps, or else its tilesets. */
export function usualShape(): MapShape {
  const docs = [...currentProject().values()];
  const like = docs.find((doc) => doc.type === "map") ?? docs.find((doc) => doc.type === "tileset");
  const { tileWidth = 16, tileHeight = 16 } = like?.value ?? {};
  return { width: 30, height: 20, tileWidth, tileHeight, orientation: "orthogonal", infinite: false };
}

function fittingTilesets(mapPath: string, { tileWidth }: MapShape): TilesetEntry[] {
  let nextGid = 1;
  return tilesetFiles()
    .filter(([, { value }]) => value.tileWidth === tileWidth || !value.image)
    .slice(0, MAX_ATTACHED)
    .map(([path, { value }]) => {
      const firstGid = nextGid;
      nextGid += Math.max(1, resolveTileset(value, path).idCount);
      return { firstGid, source: relativePath(mapPath, path) };
    });
}

/** Adds a map to the project and opens it. Gives its path. */
export function addMap(name: string, shape: MapShape): string {
  const path = freePath("maps", `${slugOf(name) || "map"}.tmx`);
  const value = createMap({
    ...shape,
    hexSideLength: shape.orientation === "hexagonal" ? Math.floor(shape.tileHeight / 2) : 0,
    skewX: shape.orientation === "oblique" ? Math.floor(shape.tileWidth / 2) : 0,
    tilesets: fittingTilesets(path, shape),
    layers: ["ground", "detail", "above"].map((layer, index) =>
      createTileLayer({ id: index + 1, name: layer, encoding: "csv" }),
    ),
  });
  edit("New map", new Map([[path, { type: "map", value }]]), { place: { file: path } });
  openTab(path);
  return path;
}
