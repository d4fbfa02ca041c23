import type { Project } from "@questloom/project";
import {
  createTile,
  resolveTileset,
  type ResolvedTileset,
  type Tile,
  type TiledMap,
  type Tileset,
} from "@questloom/tiled";
import type { Draft } from "immer";
import { useMemo } from "react";
import { create } from "zustand";
import { loadedImage, useImageArrivals } from "../map/model/images";
import {
  currentProject,
  edit,
  editFile,
  openTab,
  reveal,
  useProject,
  workspace,
  type EditOptions,
  type Recipe,
} from "../store";
import { retile } from "./retile";

export const EMBEDDED_PAGE = "page:tileset";

/** A tileset's own file, or the map that embeds it and its place among that map's tilesets. */
export interface TilesetAddress {
  readonly file: string;
  readonly index?: number;
}

interface TilesetView {
  readonly embedded?: TilesetAddress;
  readonly mode: "tiles" | "terrain";
  readonly selection: readonly number[];
  /** While true, a click on the sheet adds a frame to the selected tile's animation. */
  readonly addingFrames: boolean;
  readonly terrainSet: number;
  /** From 1; 0 erases. */
  readonly terrain: number;
}

export const freshView = {
  mode: "tiles",
  selection: [],
  addingFrames: false,
  terrainSet: 0,
  terrain: 1,
} as const;
export const useTilesetView = create<TilesetView>(() => freshView);

/** Opens a tileset's editor, whether it has a file of its own or is embedded in a map. */
export function openTileset(address: TilesetAddress): void {
  if (address.index === undefined) return reveal({ file: address.file });
  useTilesetView.setState({ ...freshView, embedded: address });
  openTab(EMBEDDED_PAGE);
}

function tilesetAt(project: Project, { file, index }: TilesetAddress): Tileset | undefined {
  const doc = project.get(file);
  return doc?.type === "tileset"
    ? doc.value
    : doc?.type === "map"
      ? doc.value.tilesets[index ?? -1]?.tileset
      : undefined;
}

export interface OpenTileset extends TilesetAddress {
  readonly tileset: Tileset;
  readonly resolved: ResolvedTileset;
}

export function useOpenTileset(tab: string): OpenTileset | undefined {
  const embedded = useTilesetView((view) => view.embedded);
  const { file, index } = (tab === EMBEDDED_PAGE && embedded) || { file: tab, index: undefined };
  const tileset = useProject(({ project }) => tilesetAt(project, { file, index }));
  const arrivals = useImageArrivals();
  return useMemo(
    () =>
      tileset && {
        file,
        index,
        tileset,
        arrivals,
        resolved: resolveTileset(tileset, file, { imageSize: (path) => loadedImage(path) ?? undefined }),
      },
    [file, index, tileset, arrivals],
  );
}

function placeOf({ file, index }: TilesetAddress): EditOptions["place"] {
  const { mode, selection, terrainSet, embedded } = useTilesetView.getState();
  return {
    file: index === undefined ? file : EMBEDDED_PAGE,
    detail: { mode, selection, terrainSet, embedded },
  };
}

export function editTileset(
  address: TilesetAddress,
  label: string,
  recipe: (tileset: Draft<Tileset>) => void,
  gesture?: unknown,
): void {
  const { file, index } = address;
  const onMap: Recipe<TiledMap> = (map) => {
    const tileset = map.tilesets[index ?? -1]?.tileset;
    if (tileset) recipe(tileset);
  };
  const options = { place: placeOf(address), gesture };
  if (index === undefined) editFile<Tileset>(file, label, (tileset) => void recipe(tileset), options);
  else editFile(file, label, onMap, options);
}

const saysNothing = (tile: Tile): boolean =>
  !tile.image &&
  !tile.animation &&
  !tile.collision &&
  tile.className === "" &&
  tile.probability === 1 &&
  tile.properties.length === 0;

/** Changes what the tileset says about some tiles, keeping an entry only for those that have something to say. */
export function editTiles(
  address: TilesetAddress,
  ids: readonly number[],
  label: string,
  change: (tile: Tile) => Tile,
  gesture?: unknown,
): void {
  const tiles = new Map(tilesetAt(currentProject(), address)?.tiles.map((tile) => [tile.id, tile]));
  for (const id of ids) {
    const tile = change(tiles.get(id) ?? createTile({ id }));
    if (saysNothing(tile)) tiles.delete(id);
    else tiles.set(id, tile);
  }
  editTileset(
    address,
    label,
    (tileset) => Object.assign(tileset, { tiles: [...tiles.values()].sort((a, b) => a.id - b.id) }),
    gesture,
  );
}

/** For a change in the number of tiles, after which the maps' other tilesets may need room. */
export async function replaceTileset(
  address: TilesetAddress,
  label: string,
  change: (tileset: Tileset) => Tileset,
): Promise<void> {
  await workspace().whenLoaded();
  const target = tilesetAt(currentProject(), address);
  edit(
    label,
    retile(currentProject(), (tileset) => (tileset === target ? { tileset: change(tileset) } : undefined)),
    { place: placeOf(address) },
  );
}
