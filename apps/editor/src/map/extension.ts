import type { ObjectLayer, PlacedLayer } from "@questloom/tiled";
import type { ComponentType } from "react";
import type { Command } from "../shell";
import type { EditorPlace } from "../store";
import type { MenuEntry } from "../ui";
import type { MapEditor } from "./editor/map-editor";
import type { MapPointer, Tool } from "./editor/tool";
import type { OpenMap } from "./model/open-map";
import type { CanvasFrame } from "./viewport/stage";

export interface MapFrame extends CanvasFrame {
  /** The map as it is shown, with the preview of a gesture that is under way. */
  readonly open: OpenMap;
  /** None in a view that is only for looking. */
  readonly editor?: MapEditor;
}

export type EditorPart = ComponentType<{ editor: MapEditor }>;

/** What a folder adds to the map editor. Each `map-extension.tsx` under `src/` exports one as `extension`. */
export interface MapExtension {
  /** Each gets a button, and a command `map.tool.<id>`. */
  readonly tools?: readonly Tool[];
  /** They exist while a map is the active tab. */
  readonly commands?: (editor: MapEditor) => readonly Command[];
  /** Shown at the right of the toolbar. */
  readonly toolbar?: EditorPart;
  /** The top of the inspector. */
  readonly layersPanel?: EditorPart;
  /** Shown under the layers, unless the tool has a `panel` of its own. */
  readonly inspector?: EditorPart;
  /** Draws in the layer's place among the others. Its shift, opacity and blend mode are already set. */
  readonly drawObjectLayer?: (frame: MapFrame, layer: ObjectLayer, placed: PlacedLayer) => void;
  /** Draws over all layers and under the tool, in the editor only. Call `editor.viewport.redraw` when it changes. */
  readonly drawOverlay?: (frame: MapFrame, editor: MapEditor) => void;
  /** Entries for a right-click that the tool has no use for. */
  readonly menu?: (pointer: MapPointer, editor: MapEditor) => readonly MenuEntry[];
  /** Takes a file dragged from the project tree onto the map. Returns whether it did. */
  readonly drop?: (file: string, pointer: MapPointer, editor: MapEditor) => boolean;
  /** Selects what a revealed place names. The editor itself flashes `place.detail`. */
  readonly reveal?: (place: EditorPlace, editor: MapEditor) => void;
}

let installed: readonly MapExtension[] = [];

export function installMapExtensions(extensions: readonly MapExtension[]): void {
  installed = extensions;
}

/** What the extensions give under one key. */
export const mapExtensions = <Key extends keyof MapExtension>(key: Key): NonNullable<MapExtension[Key]>[] =>
  installed.flatMap((extension) => (extension[key] ? [extension[key]] : []));
