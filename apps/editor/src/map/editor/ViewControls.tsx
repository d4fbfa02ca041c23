import { useSyncExternalStore, type ReactNode } from "react";
import { CommandButton } from "../../shell";
import { Divider } from "../../ui";
import { useMapOptions } from "../model/options";
import { optionCommands, zoomCommands } from "./commands";
import type { MapEditor } from "./map-editor";

function ZoomFigure({ editor: { viewport } }: { editor: MapEditor }): ReactNode {
  const percent = useSyncExternalStore(viewport.subscribe, () => viewport.camera.zoom * 100);
  return <span className="map-zoom">{percent.toFixed(percent < 10 ? 1 : 0)}%</span>;
}

export function ViewControls({ editor }: { editor: MapEditor }): ReactNode {
  useMapOptions();
  const zoom = zoomCommands(editor);
  return (
    <div className="map-bar map-view-controls floating" role="toolbar" aria-label="View">
      <CommandButton small command={zoom.out} />
      <CommandButton small look="ghost" command={zoom.actual}>
        <ZoomFigure editor={editor} />
      </CommandButton>
      <CommandButton small command={zoom.in} />
      <CommandButton small command={zoom.fit} />
      <Divider />
      <CommandButton small command={optionCommands.grid} />
      <CommandButton small command={optionCommands.dimOthers} />
      <CommandButton small command={optionCommands.minimap} />
    </div>
  );
}
