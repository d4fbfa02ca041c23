import "./objects.css";
import { idOfPath } from "@questloom/project";
import { ClipboardPaste, Play } from "lucide-react";
import { useEffect, type ReactNode } from "react";
import { playFrom } from "../../playtest";
import { CommandButton, commandEntries } from "../../shell";
import { currentProject } from "../../store";
import { notifyError, type MenuEntry } from "../../ui";
import type { MapEditor } from "../editor/map-editor";
import type { MapPointer } from "../editor/tool";
import type { MapExtension } from "../extension";
import { paste } from "./actions";
import { objectCommands, unreachableCommand } from "./commands";
import { askForDoorway } from "./DoorwayModal";
import { drawLabels } from "./draw/labels";
import { drawLayer, inView } from "./draw/objects";
import { drawOverlay } from "./draw/overlay";
import { takeThing, useObjectHand, useObjectOptions } from "./hand";
import { ObjectInspector } from "./inspector/ObjectInspector";
import { isObjectRole } from "./model/edits";
import { siteFor, spotAt } from "./model/site";
import { cellAround } from "./model/snap";
import { objectsAt, pixelsOf, select, selected } from "./model/targets";
import { objectTools } from "./tools";
import { instancing } from "./tools/pictures";
import { placedKind, put } from "./tools/placing";
import { thingAt } from "./tools/shapes";

function ObjectToolbar({ editor }: { editor: MapEditor }): ReactNode {
  const [options, hand] = [useObjectOptions(), useObjectHand()];
  // A tool reads these as it starts, so it must start again.
  useEffect(() => editor.machine.refresh(), [editor, options, hand]);
  return <CommandButton command={unreachableCommand} />;
}

function menu({ pixel }: MapPointer, editor: MapEditor): MenuEntry[] {
  const play = {
    title: "Play from here",
    icon: Play,
    run: () => void playFrom(editor.path, pixel).catch(notifyError),
  };
  if (editor.tool?.family !== "objects") return ["separator", play];
  const under = objectsAt(editor, pixel).map(({ raw }) => raw.id);
  if (!under.some((id) => editor.view.objectIds.includes(id))) select(editor, under.slice(0, 1));
  const pasteHere = {
    title: "Paste here",
    icon: ClipboardPaste,
    disabled: !useObjectHand.getState().clipboard,
    run: () => paste(editor, pixel),
  };
  if (under.length === 0) return [play, "separator", pasteHere, ...commandEntries("edit.selectAll")];
  const actions = ["toFront", "toBack", "toPolygon", "saveTemplate", "detach", "reset"].map(
    (id) => `objects.${id}`,
  );
  return [
    ...commandEntries("edit.cut", "edit.copy"),
    pasteHere,
    ...commandEntries("edit.duplicate", "edit.delete", "separator", ...actions, "separator").filter(
      (entry) => entry === "separator" || !entry.disabled,
    ),
    play,
  ];
}

function drop(file: string, pointer: MapPointer, editor: MapEditor): boolean {
  const doc = currentProject().get(file);
  const role = doc?.type === "content" ? doc.kind.name : undefined;
  if (isObjectRole(role) && placedKind(role)) {
    takeThing(role, idOfPath(file));
    const site = siteFor(editor, role);
    put(editor, site, thingAt(site, pointer));
  } else if (doc?.type === "template") {
    const [site, at] = instancing(editor, file);
    put(editor, site, at(pointer));
  } else if (doc?.type === "map") {
    const box = cellAround(editor.open, spotAt(siteFor(editor, "portal"), pointer.pixel), "grid");
    void askForDoorway({ path: editor.path, box }, file);
  } else return false;
  return true;
}

export const extension: MapExtension = {
  tools: objectTools,
  commands: objectCommands,
  toolbar: ObjectToolbar,
  inspector: ObjectInspector,
  drawObjectLayer(frame, _layer, placed) {
    drawLayer(frame, placed);
    // The editor draws the labels of all layers at once, over them.
    if (!frame.editor)
      drawLabels(
        frame,
        inView(frame, placed).map((located) => ({ ...located, placed, shift: { x: 0, y: 0 } })),
      );
  },
  drawOverlay,
  menu,
  drop,
  reveal({ part, detail }, editor) {
    if (part === undefined) return;
    // Undoing a change to several objects leaves them all selected.
    if (!detail || !editor.view.objectIds.includes(Number(part))) select(editor, [Number(part)]);
    const pixels = detail ? undefined : pixelsOf(selected(editor));
    if (!pixels) return;
    editor.setTool("select-objects");
    editor.flash(pixels);
  },
};
