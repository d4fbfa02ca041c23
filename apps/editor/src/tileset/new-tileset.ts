import type { Doc } from "@questloom/project";
import { createTileset, relativePath, type Size, type TiledMap } from "@questloom/tiled";
import { openMap } from "../map";
import { activeTab, edit, edited, freePath, reveal, slugOf } from "../store";
import type { TileLayout } from "./LayoutFields";

export interface TilesetImage extends Size {
  readonly path: string;
  /** For an image that is not in the project yet. */
  readonly doc?: Doc;
}

/** Makes a tileset as one undo step, and gives it to the map that is open. Without an image, it is a collection. */
export function addTileset(name: string, layout: TileLayout, image: TilesetImage | undefined): void {
  const path = freePath("tilesets", `${slugOf(name) || "tileset"}.tsx`);
  const tileset = createTileset({
    name,
    ...layout,
    ...(image && {
      image: { source: relativePath(path, image.path), width: image.width, height: image.height },
    }),
  });
  const changes = new Map<string, Doc>([[path, { type: "tileset", value: tileset }]]);
  if (image?.doc) changes.set(image.path, image.doc);
  const map = image && openMap(activeTab() ?? "");
  if (map) {
    const entry = { firstGid: map.tilesets.nextGid, source: relativePath(map.mapPath, path) };
    changes.set(
      map.mapPath,
      edited<TiledMap>(map.mapPath, ({ tilesets }) => void tilesets.push(entry)),
    );
  }
  edit("New tileset", changes, { place: { file: map?.mapPath ?? path } });
  if (!map) reveal({ file: path });
}
