import { allLayers, type Layer } from "@questloom/tiled";
import { ArrowDown, ArrowUp, CopyPlus, Crop, Scaling, Settings2, Trash2 } from "lucide-react";
import type { Command } from "../../shell";
import type { MapEditor } from "../editor/map-editor";
import {
  addLayer,
  changeLayers,
  chooseLayer,
  chosenIds,
  deleteLayers,
  duplicateLayer,
  groupLayers,
  layerKinds,
  mergeDown,
  mergeTarget,
  setVisible,
  shiftLayers,
  ungroup,
} from "./actions";
import { layerIcons } from "./LayerRow";
import { showMapProperties, showResize } from "./MapProperties";
import { reframed } from "./resize";
import { outermost } from "./tree";

function toggleOthers(editor: MapEditor): void {
  const chosen = chosenIds(editor);
  const kept = [
    ...allLayers({ layers: outermost(editor.map.layers, chosen) }),
    ...editor.open.layers.flatMap(({ layer, parents }) => (chosen.includes(layer.id) ? parents : [])),
  ];
  const others = allLayers(editor.map).filter((layer) => !kept.includes(layer));
  setVisible(
    editor,
    others.map(({ id }) => id),
    !others.some(({ visible }) => visible),
  );
}

function chooseNext(editor: MapEditor, step: number): void {
  const { layers } = editor.open;
  const next = layers[layers.findIndex(({ layer }) => layer.id === editor.layer?.layer.id) + step];
  if (next) chooseLayer(editor, next.layer.id);
}

function cropToSelection(editor: MapEditor): void {
  const { cells } = editor.view;
  const area = cells.bounds();
  if (!area) return;
  editor.commit("Crop map", reframed(editor.map, area));
  editor.setView({ cells: cells.translate(-area.x, -area.y) });
  editor.viewport.fit(editor.open.bounds);
}

export function layerCommands(editor: MapEditor): Command[] {
  const active = (): Layer | undefined => editor.layer?.layer;
  const onLayer = (id: string, group: string, command: Omit<Command, "id">): Command => ({
    id: `layer.${id}`,
    menu: `Layer/${group}`,
    enabled: () => !!active(),
    ...command,
  });
  const kinds = Object.keys(layerKinds) as Layer["kind"][];
  return [
    ...kinds.map((kind): Command => ({
      id: `layer.new.${kind}`,
      title: `New ${layerKinds[kind].label.toLowerCase()}`,
      icon: layerIcons[kind],
      menu: "Layer/1 new",
      run: () => addLayer(editor, kind),
    })),
    onLayer("raise", "2 order", {
      title: "Raise layer",
      icon: ArrowUp,
      keys: ["Mod+Shift+ArrowUp"],
      run: () => shiftLayers(editor, "up"),
    }),
    onLayer("lower", "2 order", {
      title: "Lower layer",
      icon: ArrowDown,
      keys: ["Mod+Shift+ArrowDown"],
      run: () => shiftLayers(editor, "down"),
    }),
    onLayer("above", "2 order", {
      title: "Choose the layer above",
      keys: ["Alt+ArrowUp", "Mod+PageUp"],
      run: () => chooseNext(editor, 1),
    }),
    onLayer("below", "2 order", {
      title: "Choose the layer below",
      keys: ["Alt+ArrowDown", "Mod+PageDown"],
      run: () => chooseNext(editor, -1),
    }),
    onLayer("duplicate", "3 change", {
      title: "Duplicate layer",
      icon: CopyPlus,
      keys: ["Mod+Shift+D"],
      run: () => duplicateLayer(editor),
    }),
    onLayer("mergeDown", "3 change", {
      title: "Merge layer down",
      enabled: () => !!mergeTarget(editor),
      run: () => mergeDown(editor),
    }),
    onLayer("group", "3 change", { title: "Group layers", run: () => groupLayers(editor) }),
    onLayer("ungroup", "3 change", {
      title: "Ungroup layers",
      enabled: () => active()?.kind === "group",
      run: () => ungroup(editor),
    }),
    onLayer("visible", "4 show", {
      title: "Show or hide layer",
      keys: ["Mod+H"],
      run: () => setVisible(editor, chosenIds(editor), !active()?.visible),
    }),
    onLayer("others", "4 show", {
      title: "Show or hide the other layers",
      keys: ["Mod+Shift+H"],
      run: () => toggleOthers(editor),
    }),
    onLayer("locked", "4 show", {
      title: "Lock or unlock layer",
      keys: ["Mod+L"],
      run: () =>
        changeLayers(editor, "Lock or unlock layer", chosenIds(editor), { locked: !active()?.locked }),
    }),
    onLayer("delete", "5 delete", { title: "Delete layer", icon: Trash2, run: () => deleteLayers(editor) }),
    {
      id: "map.properties",
      title: "Map properties…",
      icon: Settings2,
      menu: "Map/1 map",
      run: () => showMapProperties(editor),
    },
    {
      id: "map.resize",
      title: "Resize the map…",
      icon: Scaling,
      menu: "Map/1 map",
      enabled: () => !editor.map.infinite,
      run: () => showResize(editor),
    },
    {
      id: "map.crop",
      title: "Crop the map to the selection",
      icon: Crop,
      menu: "Map/1 map",
      enabled: () => !editor.view.cells.isEmpty,
      run: () => cropToSelection(editor),
    },
  ];
}
