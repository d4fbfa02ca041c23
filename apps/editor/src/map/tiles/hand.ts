import type { Point, ResolvedTileset, TiledMap, WangSet } from "@questloom/tiled";
import { create } from "zustand";
import type { MapEditor } from "../editor/map-editor";
import type { OpenMap } from "../model/open-map";
import type { SavedStamp } from "./stamps/saved";
import { fitStamp, stampOfTiles, type Stamp } from "./stamps/stamp";
import { findLinked, linkTo, type TilesetLink } from "./stamps/tileset-link";

export interface TerrainChoice {
  readonly tileset: TilesetLink;
  /** Its place in the tileset's list. */
  readonly set: number;
  /** From 1; 0 erases. */
  readonly color: number;
}

interface Hand {
  readonly stamp?: Stamp;
  readonly terrain?: TerrainChoice;
  /** Whichever of the two was picked last, which is what the bucket and the shapes fill with. */
  readonly fillsWith: "stamp" | "terrain";
  readonly random: boolean;
  readonly clipboard?: { readonly stamp: Stamp; readonly corner: Point };
  /** Undefined until they are first changed. */
  readonly saved?: readonly SavedStamp[];
}

/** What the user paints with. It goes with them from map to map. */
export const useHand = create<Hand>(() => ({ fillsWith: "stamp", random: false }));

export function setHand(editor: MapEditor, hand: Partial<Hand>): void {
  useHand.setState(hand);
  editor.machine.refresh();
}

/** Takes up the brush too, unless the tool in hand can use what was picked. */
function takeUp(editor: MapEditor, brush: string, hand: Partial<Hand>): void {
  setHand(editor, hand);
  const { id = "", family } = editor.tool ?? {};
  const fills = ["bucket", "fill-rectangle", "fill-ellipse"].includes(id);
  if (!fills && (family === "tiles" || brush === "terrain")) editor.setTool(brush);
}

export const takeStamp = (editor: MapEditor, stamp: Stamp): void =>
  takeUp(editor, "brush", { stamp, fillsWith: "stamp" });

export const takeTerrain = (editor: MapEditor, terrain: TerrainChoice): void =>
  takeUp(editor, "terrain", { terrain, fillsWith: "terrain" });

/** The ids of a tileset's tiles, in the palette's order. */
export const tileIdsOf = ({ image, idCount, tileset }: ResolvedTileset): number[] =>
  image
    ? Array.from({ length: idCount }, (_, id) => id)
    : (tileset?.tiles ?? []).flatMap((tile) => (tile.image ? [tile.id] : []));

/** The stamp last taken; or, so that a first stroke paints something, the map's first tile. */
export function stampInHand(open: OpenMap): Stamp | undefined {
  const { stamp } = useHand.getState();
  if (stamp && fitStamp(stamp, open).stamp.layers.some(({ grid }) => !grid.isEmpty)) return stamp;
  const owner = open.tilesets.list.find(({ idCount }) => idCount > 0);
  return owner && stampOfTiles(open, owner, 1, tileIdsOf(owner).slice(0, 1));
}

/** The stamp's first tile, and the map with that tile's tileset in it. */
export function tileInHand(open: OpenMap): { map: TiledMap; gid: number } | undefined {
  const stamp = stampInHand(open);
  const fit = stamp && fitStamp(stamp, open);
  const gid = fit?.stamp.layers.flatMap(({ grid }) => grid.chunks()[0]?.cells.find(Boolean) ?? [])[0];
  return fit && gid ? { map: fit.open.map, gid } : undefined;
}

/** The terrain last taken if this map has it, or else the map's first. */
export function terrainInHand(
  open: OpenMap,
): (TerrainChoice & { owner: ResolvedTileset; wangSet: WangSet }) | undefined {
  const firsts = open.tilesets.list.flatMap((owner) =>
    (owner.tileset?.wangSets ?? []).map((_, set) => ({ tileset: linkTo(open, owner), set, color: 1 })),
  );
  for (const choice of [useHand.getState().terrain ?? [], firsts].flat()) {
    const owner = findLinked(open, choice.tileset);
    const wangSet = owner?.tileset?.wangSets[choice.set];
    if (owner && wangSet && choice.color <= wangSet.colors.length) return { ...choice, owner, wangSet };
  }
  return undefined;
}
