import { objectRoles, type ObjectRole } from "@questloom/core";
import { Footprints, Tag } from "lucide-react";
import { editCommand, type Command } from "../../shell";
import { arrowDirections, ask } from "../../ui";
import type { MapEditor } from "../editor/map-editor";
import {
  canBePolygon,
  convertToPolygon,
  copy,
  deleteSelected,
  duplicate,
  flip,
  nudge,
  paste,
  remove,
  reorder,
  turn,
} from "./actions";
import { takeShape, useObjectHand, useObjectOptions, type ShapeKind } from "./hand";
import { allRoles, isObjectRole } from "./model/edits";
import { cellSize } from "./model/snap";
import { changeSelected, editable, reachable, select, selected } from "./model/targets";
import { bareInstance, detachSelected, saveAsTemplate } from "./model/templates";
import { objectTools, takeRole } from "./tools";
import { shapeLooks, shapesFor } from "./tools/options";

function clipboardCommands(editor: MapEditor): Command[] {
  const enabled = (): boolean => editable(editor).length > 0;
  const any = (): boolean => selected(editor).length > 0;
  const copied = (): boolean => useObjectHand.getState().clipboard !== undefined;
  const pasteHere = (): void =>
    paste(
      editor,
      editor.machine.pointer ? editor.pointerAt(editor.machine.pointer).pixel : editor.viewport.camera,
    );
  const selectAllBut = (ids: readonly number[]): void =>
    select(
      editor,
      reachable(editor)
        .map(({ raw }) => raw.id)
        .filter((id) => !ids.includes(id)),
    );
  // Escape first puts down the tool, and then lets go of the selection.
  const isSelecting = (): boolean => editor.tool?.id === "select-objects";
  return [
    editCommand("cut", () => (copy(editor), remove(editor, "Cut", editable(editor))), enabled),
    editCommand("copy", () => copy(editor), any),
    editCommand("paste", pasteHere, copied),
    editCommand("pasteInPlace", () => paste(editor), copied),
    // Ctrl+J is Tiled's key for it.
    { ...editCommand("duplicate", () => duplicate(editor), enabled), keys: ["Mod+D", "Mod+J"] },
    editCommand("delete", () => deleteSelected(editor), enabled),
    editCommand("selectAll", () => selectAllBut([])),
    editCommand("invertSelection", () => selectAllBut(editor.view.objectIds)),
    editCommand("selectNone", () => select(editor, []), any),
    {
      id: "objects.putDown",
      title: "Put down the tool",
      keys: ["Escape"],
      enabled: () => !isSelecting(),
      run: () => editor.setTool("select-objects"),
    },
  ];
}

function arrangeCommands(editor: MapEditor): Command[] {
  const command = (
    id: string,
    title: string,
    key: string,
    run: () => void,
    menu?: Command["menu"],
  ): Command => ({
    id: `objects.${id}`,
    title,
    keys: [key],
    menu,
    enabled: () => editable(editor).length > 0,
    run,
  });
  const { width, height } = cellSize(editor.open);
  return [
    command("flipHorizontally", "Flip left to right", "X", () => flip(editor, "horizontal"), "Edit/3 turn"),
    command("flipVertically", "Flip upside down", "Y", () => flip(editor, "vertical"), "Edit/3 turn"),
    command("turnRight", "Turn right", "Z", () => turn(editor, 90), "Edit/3 turn"),
    command("turnLeft", "Turn left", "Shift+Z", () => turn(editor, -90), "Edit/3 turn"),
    command("toFront", "Bring to the front", "Home", () => reorder(editor, "top"), "Edit/4 order"),
    command("raise", "Bring forward", "PageUp", () => reorder(editor, "up"), "Edit/4 order"),
    command("lower", "Send backward", "PageDown", () => reorder(editor, "down"), "Edit/4 order"),
    command("toBack", "Send to the back", "End", () => reorder(editor, "bottom"), "Edit/4 order"),
    ...Object.entries(arrowDirections).flatMap(([key, { x, y }]) => {
      const way = key.replace("Arrow", "");
      return [
        command(`nudge${way}`, `Nudge ${way.toLowerCase()}`, key, () => nudge(editor, { x, y })),
        command(`step${way}`, `Move a tile ${way.toLowerCase()}`, `Shift+${key}`, () =>
          nudge(editor, { x: x * width, y: y * height }),
        ),
      ];
    }),
  ];
}

function templateCommands(editor: MapEditor): Command[] {
  const menu = "Edit/5 templates";
  const hasInstance = (): boolean => editable(editor).some(({ raw }) => raw.template);
  async function save(): Promise<void> {
    const [target] = editable(editor);
    const name =
      target && (await ask({ title: "Save as template", action: "Save", initial: target.object.name }));
    if (target && name) saveAsTemplate(editor, target, name);
  }
  const reset = (): void =>
    changeSelected(editor, "Reset", ({ raw }) => (raw.template ? bareInstance(raw, raw.template) : raw));
  return [
    {
      id: "objects.toPolygon",
      title: "Convert to a polygon",
      menu,
      enabled: () => editable(editor).some(canBePolygon),
      run: () => convertToPolygon(editor),
    },
    {
      id: "objects.saveTemplate",
      title: "Save as template…",
      menu,
      enabled: () => editable(editor).length === 1,
      run: save,
    },
    {
      id: "objects.detach",
      title: "Detach from its template",
      menu,
      enabled: hasInstance,
      run: () => detachSelected(editor),
    },
    { id: "objects.reset", title: "Reset to its template", menu, enabled: hasInstance, run: reset },
  ];
}

/** A shape's key changes the shape of the role in hand if that can have it, and otherwise draws a plain one. */
function shapeCommands(editor: MapEditor): Command[] {
  function take(shape: ShapeKind): void {
    const id = editor.tool?.id;
    const role: ObjectRole | undefined =
      id === "any-role" ? useObjectHand.getState().role : isObjectRole(id) ? id : undefined;
    const suits = role && shapesFor(role).includes(shape);
    takeShape(suits ? role : undefined, shape);
    if (!suits) editor.setTool("shape");
  }
  return shapesFor(undefined).map((shape) => {
    const { title, icon, key } = shapeLooks[shape];
    return {
      id: `objects.shape.${shape}`,
      title: `Draw: ${title}`,
      icon,
      keys: [key],
      run: () => take(shape),
    };
  });
}

const viewCommand = (
  option: "labels" | "unreachable",
  look: Pick<Command, "title" | "icon" | "keys">,
): Command => ({
  id: `objects.${option}`,
  menu: "View/3 map",
  checked: () => useObjectOptions.getState()[option],
  run: () => useObjectOptions.setState((options) => ({ [option]: !options[option] })),
  ...look,
});

export const unreachableCommand = viewCommand("unreachable", {
  title: "Shade what the player can't reach",
  icon: Footprints,
  keys: ["U"],
});

export function objectCommands(editor: MapEditor): Command[] {
  const when = (): boolean => editor.tool?.family === "objects";
  return [
    ...[clipboardCommands, arrangeCommands, templateCommands, shapeCommands]
      .flatMap((commands) => commands(editor))
      .map((command) => ({ ...command, when })),
    ...allRoles
      .filter((role) => !objectTools.some(({ id }) => id === role))
      .map((role): Command => ({
        id: `objects.add.${role}`,
        title: `Place: ${objectRoles[role].label}`,
        run: () => takeRole(editor, role),
      })),
    viewCommand("labels", { title: "Show objects' names", icon: Tag }),
    unreachableCommand,
  ];
}
