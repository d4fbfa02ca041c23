import { evenLattice, terrainOf, type Point, type TiledMap } from "@questloom/tiled";
import { onActiveLayer } from "../../editor/draw-editor";
import type { MapEditor } from "../../editor/map-editor";
import type { MapPointer, ToolState } from "../../editor/tool";
import { samePoint } from "../../model/rects";
import { MARK, strokeWithHalo } from "../../render/canvas";
import { steppedLine } from "../cells/lines";
import { takeTerrain } from "../hand";
import { terrainInk, type TerrainInk } from "../ink";
import { linkTo } from "../stamps/tileset-link";
import { commitTiles } from "../surface";
import { refusing } from "./states";

/** What a stroke paints. Points are those of `paintTerrain`, at twice the cells' scale. */
type Kind = "corner" | "edge" | "tile";

const STEPS = [-1, 0, 1];
const AROUND = STEPS.flatMap((y) => STEPS.map((x) => ({ x, y })));
const kindOf = ({ x, y }: Point): Kind => (["tile", "edge", "corner"] as const)[(x & 1) + (y & 1)] ?? "tile";

function middleOf({ map }: MapEditor, cell: Point): Point {
  const { x, y } = evenLattice(map).fromCell(cell);
  return { x: 2 * x, y: 2 * y };
}

/** A point lies half way between the cells on its two sides. */
function pixelOf({ open: { map, geometry } }: MapEditor, { x, y }: Point): Point {
  const centre = (round: (value: number) => number): Point => {
    const cell = evenLattice(map).toCell({ x: round(x / 2), y: round(y / 2) });
    return geometry.cellCenter(cell.x, cell.y);
  };
  const [a, b] = [centre(Math.floor), centre(Math.ceil)];
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
}

function nearest(editor: MapEditor, { cell, layerPixel }: MapPointer, kinds: readonly Kind[]): Point {
  const middle = middleOf(editor, cell);
  const distance = (point: Point): number => {
    const { x, y } = pixelOf(editor, point);
    return Math.hypot(x - layerPixel.x, y - layerPixel.y);
  };
  return AROUND.filter((offset) => kinds.includes(kindOf(offset)))
    .map(({ x, y }) => ({ x: middle.x + x, y: middle.y + y }))
    .reduce((best, point) => (distance(point) < distance(best) ? point : best));
}

/** The points passed on the way between two corners or two middles. An edge stroke paints the edges that it crosses. */
function passed(from: Point, to: Point, kind: Kind): Point[] {
  const steps = steppedLine({ x: 0, y: 0 }, { x: (to.x - from.x) / 2, y: (to.y - from.y) / 2 });
  return steps.slice(1).map((step, index) => {
    const before = kind === "edge" ? (steps[index] ?? step) : step;
    return { x: from.x + step.x + before.x, y: from.y + step.y + before.y };
  });
}

const markPoint =
  (point: Point): ToolState["draw"] =>
  (frame, editor) =>
    onActiveLayer(frame, editor, ({ context, zoom }) => {
      const { x, y } = pixelOf(editor, point);
      context.beginPath();
      context.arc(x, y, (kindOf(point) === "tile" ? 9 : 5) / zoom, 0, 2 * Math.PI);
      context.fillStyle = MARK.fill;
      context.fill();
      strokeWithHalo(context, zoom);
    });

function stroke(
  editor: MapEditor,
  ink: TerrainInk,
  pointer: MapPointer,
  first: Point,
  begun: TiledMap,
): ToolState {
  const kind = kindOf(first);
  const anchorOf = (at: MapPointer): Point => nearest(editor, at, [kind === "corner" ? "corner" : "tile"]);
  const start = anchorOf(pointer);
  const painting = (preview: TiledMap, last: Point): ToolState => ({
    busy: true,
    preview,
    draw: markPoint(last),
    move(next) {
      const to = anchorOf(next);
      if (samePoint(to, last)) return undefined;
      // The edge nearest to the press was only a guess at which way an edge stroke would go.
      const afresh = next.shift || (kind === "edge" && preview === begun);
      const points = afresh
        ? [...(kind === "edge" ? [] : [start]), ...passed(start, to, kind)]
        : passed(last, to, kind);
      return painting(ink.dab(points, afresh ? undefined : preview), to);
    },
    up: () => (commitTiles(editor, "Paint terrain", preview), "idle"),
  });
  return painting(begun, start);
}

function pickTerrain(pointer: MapPointer, editor: MapEditor): "idle" {
  const { open, layer: placed } = editor;
  const gid = placed?.layer.kind === "tile" ? placed.layer.grid.get(pointer.cell.x, pointer.cell.y) : 0;
  const owner = open.tilesets.tile(gid)?.owner;
  const middle = middleOf(editor, pointer.cell);
  for (const [set, wangSet] of owner?.tileset?.wangSets.entries() ?? []) {
    if (!owner?.tileset) break;
    const terrain = terrainOf(wangSet, owner.tileset, owner.firstGid);
    const point = nearest(editor, pointer, terrain.offsets.map(kindOf));
    const color =
      terrain.colorsOf(gid)?.[
        terrain.offsets.findIndex(({ x, y }) => samePoint(point, { x: middle.x + x, y: middle.y + y }))
      ];
    if (color) return (takeTerrain(editor, { tileset: linkTo(open, owner), set, color }), "idle");
  }
  return "idle";
}

export function terrainBrush(editor: MapEditor): ToolState {
  const ink = terrainInk(editor);
  if (typeof ink === "string") return refusing(ink);
  const kinds: readonly Kind[] = ink.type === "mixed" ? ["corner", "edge"] : [ink.type];
  const hover = (shown?: Point): ToolState => {
    const preview = shown && ink.dab([shown]);
    return {
      preview,
      draw: shown && markPoint(shown),
      move(pointer) {
        const point = nearest(editor, pointer, pointer.mod ? ["tile"] : kinds);
        return shown && samePoint(point, shown) ? undefined : hover(point);
      },
      down: (pointer) => shown && preview && stroke(editor, ink, pointer, shown, preview),
      rightDown: pickTerrain,
    };
  };
  return hover();
}
