import { objectRoles } from "@questloom/core";
import { unionRects, type Point } from "@questloom/tiled";
import type { MapEditor } from "../../editor/map-editor";
import type { MapPointer, ToolState } from "../../editor/tool";
import { peek } from "../../layers/peek";
import { contains } from "../../model/rects";
import { tracePolygon } from "../../render/canvas";
import { onLayer } from "../draw/overlay";
import { paintWalls } from "../model/painted-walls";
import { distance, minus } from "../model/points";
import { siteFor } from "../model/site";
import { atWork } from "./placing";

/** Blocks the cells that a drag crosses. The right button, or Alt, clears them. */
export function paintCollisionTool(editor: MapEditor): ToolState {
  const site = siteFor(editor, "collision");
  const { geometry, map } = site.open;
  const isOnMap = (cell: Point): boolean =>
    map.infinite || contains({ x: 0, y: 0, width: map.width, height: map.height }, cell);

  function cellsAlong(from: Point, to: Point): Point[] {
    const steps = Math.ceil(distance(from, to) / (Math.min(map.tileWidth, map.tileHeight) / 4)) || 1;
    const [start, way] = [minus(from, site.shift), minus(to, from)];
    return Array.from({ length: steps + 1 }, (_, step) =>
      geometry.pixelToCell(start.x + (way.x * step) / steps, start.y + (way.y * step) / steps),
    ).filter(isOnMap);
  }

  const marking =
    (cells: Iterable<Point>, erase: boolean): ToolState["draw"] =>
    (frame) =>
      onLayer(frame, site.shift, ({ context }) => {
        context.beginPath();
        for (const { x, y } of cells) tracePolygon(context, geometry.cellOutline(x, y));
        context.fillStyle = erase ? "#ffffff80" : `${objectRoles.collision.color}80`;
        context.fill();
      });

  function stroking(start: MapPointer, erase: boolean): ToolState {
    const cells = new Map<string, Point>();
    function up(): "idle" {
      const stroke = [...cells.values()];
      const painted = paintWalls(site, stroke, erase);
      const area = unionRects(stroke.map((cell) => ({ ...cell, width: 1, height: 1 })));
      if (!painted || !area) return "idle";
      editor.commit(erase ? "Erase collision" : "Paint collision", painted, {
        pixels: geometry.cellsToPixels(area),
      });
      peek(editor, [site.placed], true);
      return "idle";
    }
    function reach(from: MapPointer, to: MapPointer): ToolState {
      for (const cell of cellsAlong(from.pixel, to.pixel)) cells.set(`${cell.x},${cell.y}`, cell);
      return {
        ...atWork(site),
        draw: marking([...cells.values()], erase),
        move: (next) => reach(to, next),
        up,
      };
    }
    return reach(start, start);
  }

  const idle: ToolState = {
    down: (pointer) => stroking(pointer, pointer.alt),
    rightDown: (pointer) => stroking(pointer, true),
    move: ({ pixel, alt }) => ({ ...idle, draw: marking(cellsAlong(pixel, pixel), alt) }),
  };
  return idle;
}
