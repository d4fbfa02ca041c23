import "./editor.css";
import { useSyncExternalStore, type ReactNode } from "react";
import { useHint } from "../../store";
import { keysLabel, Panel, Split, SplitHandle } from "../../ui";
import { mapExtensions } from "../extension";
import { mapEditor, useMapView, type MapEditor } from "./map-editor";
import { MapCanvas } from "./MapCanvas";
import { MapToolbar } from "./MapToolbar";
import { useEditorLife } from "./use-editor-life";
import { ViewControls } from "./ViewControls";

function Hint({ editor }: { editor: MapEditor }): ReactNode {
  const hint = useSyncExternalStore(
    editor.viewport.subscribe,
    () => editor.machine.state.hint ?? editor.tool?.hint ?? "",
  );
  useHint(hint.replaceAll("Ctrl", keysLabel("Mod")));
  return null;
}

export function MapTab({ path }: { path: string }): ReactNode {
  const editor = mapEditor(path);
  useMapView(editor);
  useEditorLife(editor);
  const Options = editor.tool?.options;
  return (
    <div className="fill map-tab">
      <MapToolbar editor={editor} />
      <div className="map-stage grow">
        <MapCanvas editor={editor} />
        {Options && (
          <div className="map-bar map-tool-options floating" role="toolbar" aria-label="Tool options">
            <Options editor={editor} />
          </div>
        )}
        <ViewControls editor={editor} />
      </div>
      <Hint editor={editor} />
    </div>
  );
}

/** The layers, and under them the tool's own panel or else the selection's properties. */
export function MapInspector({ path }: { path: string }): ReactNode {
  const editor = mapEditor(path);
  useMapView(editor);
  const below = editor.tool?.panel ? [editor.tool.panel] : mapExtensions("inspector");
  return (
    <Split id="map-inspector" vertical>
      <Panel id="layers" defaultSize="32%" minSize={80}>
        <div className="fill scroll">
          {mapExtensions("layersPanel").map((Part, index) => (
            <Part key={index} editor={editor} />
          ))}
        </div>
      </Panel>
      <SplitHandle />
      <Panel id="details" minSize={120}>
        {/* Keyed, so that another object's details start at their top. */}
        <div key={editor.tool?.panel ? "tool" : editor.view.objectIds[0]} className="fill scroll">
          {below.map((Part, index) => (
            <Part key={index} editor={editor} />
          ))}
        </div>
      </Panel>
    </Split>
  );
}
