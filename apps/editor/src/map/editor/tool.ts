import type { Point, TiledMap } from "@questloom/tiled";
import type { LucideIcon } from "lucide-react";
import type { EditorPart, MapFrame } from "../extension";
import type { CanvasPointer } from "../viewport/hands";
import type { MapEditor } from "./map-editor";

export interface MapPointer extends CanvasPointer {
  /** In the map's pixels, before any layer's shift. */
  readonly pixel: Point;
  /** In the active layer's pixels. */
  readonly layerPixel: Point;
  /** The active layer's cell, which may lie outside the map. */
  readonly cell: Point;
}

/** Returns the next state, "idle" to start afresh, or nothing to stay as it is. */
type Handler<Input> = (input: Input, editor: MapEditor) => ToolState | "idle" | undefined;

/** One state of a tool. It holds all that the gesture knows so far, so dropping it cancels the gesture. */
export interface ToolState {
  readonly down?: Handler<MapPointer>;
  /** Without it, the right button opens the context menu. */
  readonly rightDown?: Handler<MapPointer>;
  /** With a button down or not, and also when a modifier key changes. */
  readonly move?: Handler<MapPointer>;
  readonly up?: Handler<MapPointer>;
  readonly doubleClick?: Handler<MapPointer>;
  /** Hears `event.key` before the shortcuts do. Returning nothing leaves the key to them. */
  readonly key?: Handler<string>;
  /** Whether a gesture is under way. If not, the state is dropped when the pointer leaves or anything changes. */
  readonly busy?: boolean;
  /** Called when Escape or another tool ends a gesture, for one that has edits to take back. */
  readonly cancel?: (editor: MapEditor) => void;
  /** Shown in place of the map. Nothing is saved until it is given to `editor.commit`. */
  readonly preview?: TiledMap;
  /** Draws over everything, in the map's pixels. */
  readonly draw?: (frame: MapFrame, editor: MapEditor) => void;
  /** For the status line, in place of the tool's. */
  readonly hint?: string;
  readonly cursor?: string;
}

export type ToolFamily = "tiles" | "objects";

export interface Tool {
  readonly id: string;
  readonly title: string;
  readonly icon: LucideIcon;
  /** The two families may use the same key, as in Tiled: that of the tool in hand wins. */
  readonly keys?: readonly string[];
  /** Choosing a layer takes up the family's last tool, at first the one listed first. */
  readonly family: ToolFamily;
  /** What it does, and which modifiers apply. */
  readonly hint: string;
  /** Its first state. If the pointer is over the map, `move` follows at once. */
  readonly idle: (editor: MapEditor) => ToolState;
  /** Shown in a bar over the map while it is in hand. */
  readonly options?: EditorPart;
  /** Shown under the layers, in place of the extensions' inspectors. */
  readonly panel?: EditorPart;
}
