import { cssColor, type Point, type WangSet } from "@questloom/tiled";
import type { ReactNode } from "react";
import { editTileset, useTilesetView, type OpenTileset } from "../open-tileset";
import type { SheetLayout } from "../sheet-layout";
import { paintTerrain, placeAt, placesOf } from "./wang-edit";

const square = (x: number, y: number, size: number): string => `m${x} ${y}h${size}v${size}h${-size}z`;
const THIRDS = [
  [1, 0],
  [2, 0],
  [2, 1],
  [2, 2],
  [1, 2],
  [0, 2],
  [0, 1],
  [0, 0],
] as const;
const EDGES = ["l1 0l-.5 .5z", "m1 0v1l-.5-.5z", "m0 1h1l-.5-.5z", "v1l.5-.5z"];

/** The patch of a tile that stands for a place, as a path from the tile's top left. */
function patchOf(type: WangSet["type"], place: number): string {
  const [x, y] = THIRDS[place] ?? [0, 0];
  if (type === "edge") return EDGES[place / 2] ?? "";
  return type === "corner" ? square(x / 4, y / 4, 0.5) : square(x / 3, y / 3, 1 / 3);
}

/** Each terrain's colour over the parts of the tiles that show it. */
export function TerrainMarks({
  set,
  layout,
  chosen,
}: {
  set: WangSet;
  layout: Pick<SheetLayout, "placeOf">;
  /** Outlined, since a terrain's colour is often that of its tiles. Counted from 1. */
  chosen?: number;
}): ReactNode {
  return set.colors.map(({ color }, index) => {
    const patches = set.tiles.flatMap(({ tileId, wangId }) => {
      const at = layout.placeOf(tileId);
      return at
        ? placesOf[set.type]
            .filter((place) => wangId[place] === index + 1)
            .map((place) => `M${at.x} ${at.y}${patchOf(set.type, place)}`)
        : [];
    });
    return (
      <path
        key={index}
        className={index + 1 === chosen ? "chosen-terrain" : undefined}
        fill={cssColor(color)}
        fillOpacity={0.42}
        d={patches.join("")}
      />
    );
  });
}

const STEPS_PER_TILE = 6;

/** What a drag over the sheet does: it paints the chosen terrain along its way, however fast it goes. */
export function paintAlong(
  open: OpenTileset,
  layout: SheetLayout,
  wholeTiles: boolean,
): (at: Point, from: Point, gesture: object) => void {
  const { terrainSet, terrain } = useTilesetView.getState();
  let set = open.tileset.wangSets[terrainSet];
  let last: Point | undefined;
  return (at, _, gesture) => {
    if (!set || terrain > set.colors.length) return;
    const [before, from] = [set, last ?? at];
    const steps = Math.ceil(Math.hypot(at.x - from.x, at.y - from.y) * STEPS_PER_TILE) || 1;
    for (let step = 1; step <= steps; step++) {
      const [x, y] = [from.x + ((at.x - from.x) * step) / steps, from.y + ((at.y - from.y) * step) / steps];
      const [id, place] = [layout.idAt({ x, y }), placeAt(set.type, { x: x % 1, y: y % 1 })];
      if (id !== undefined)
        set = paintTerrain(
          set,
          id,
          placesOf[set.type].filter((each) => wholeTiles || each === place),
          terrain,
        );
    }
    last = at;
    if (set !== before)
      editTileset(
        open,
        "Paint terrain",
        ({ wangSets }) => Object.assign(wangSets, { [terrainSet]: set }),
        gesture,
      );
  };
}
