import { useEffect, useLayoutEffect } from "react";
import { recall, remember, useCommands } from "../../shell";
import { takesKeys, useReveal } from "../../store";
import { mapExtensions } from "../extension";
import { onFilesChange } from "../model/open-map";
import { useMapOptions } from "../model/options";
import { centreOf } from "../model/rects";
import type { Camera } from "../viewport/viewport";
import { optionCommands, toolCommand, zoomCommands } from "./commands";
import { allTools, type MapDetail, type MapEditor } from "./map-editor";

/** A map wider than this many pixels opens at its real size, since as a whole it would be too small to paint. */
const LARGEST_FITTED = 4096;

function placeCamera({ viewport, path, open: { bounds, map } }: MapEditor): void {
  const camera = recall<Camera>(`camera.${path}`);
  if (camera) viewport.lookAt(camera);
  else if (Math.max(bounds.width, bounds.height) > LARGEST_FITTED) viewport.lookAt(centreOf(bounds));
  else viewport.fit(bounds, map.infinite ? 2 : 4);
}

function listen(editor: MapEditor): () => void {
  const { machine, viewport, path } = editor;
  const rememberCamera = (): void => remember(`camera.${path}`, viewport.camera);
  const offerKey = (event: KeyboardEvent): void => {
    const element = event.target instanceof Element ? event.target : null;
    if (takesKeys(element) || element?.closest("[role=dialog], [role=menu]")) return;
    if (machine.key(event.key)) event.preventDefault();
  };
  addEventListener("keydown", offerKey, true);
  addEventListener("pagehide", rememberCamera);
  const stops = [onFilesChange(() => machine.refresh()), useMapOptions.subscribe(() => machine.refresh())];
  return () => {
    removeEventListener("keydown", offerKey, true);
    removeEventListener("pagehide", rememberCamera);
    stops.forEach((stop) => stop());
    rememberCamera();
    machine.leave();
    machine.cancel();
  };
}

/** Connects a map's editor to the keys, the commands, the files and `reveal`, while its tab is in front. */
export function useEditorLife(editor: MapEditor): void {
  useLayoutEffect(() => void (editor.viewport.isPlaced || placeCamera(editor)), [editor]);
  useEffect(() => listen(editor), [editor]);
  useCommands([
    ...allTools().map((tool) => toolCommand(editor, tool)),
    ...Object.values(zoomCommands(editor)),
    ...Object.values(optionCommands),
    ...mapExtensions("commands").flatMap((commands) => commands(editor)),
  ]);
  useReveal(editor.path, (place) => {
    const { pixels, layerId } = (place.detail ?? {}) as MapDetail;
    const exists = editor.open.layers.some(({ layer }) => layer.id === layerId);
    if (layerId !== undefined && exists && !editor.view.layerIds.includes(layerId)) editor.setLayer(layerId);
    if (pixels) editor.flash(pixels);
    for (const reveal of mapExtensions("reveal")) reveal(place, editor);
  });
}
