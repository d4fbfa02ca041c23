import { objectRoles, type ObjectRole } from "@questloom/core";
import {
  ArrowLeftRight,
  BrickWall,
  DoorOpen,
  Flag,
  Gem,
  ImagePlus,
  MousePointer2,
  PackagePlus,
  PaintRoller,
  Shapes,
  Spline,
  Stamp,
  UserRound,
  type LucideIcon,
} from "lucide-react";
import type { MapEditor } from "../../editor/map-editor";
import type { Tool } from "../../editor/tool";
import { TilePalette } from "../../tiles";
import { askForDoorway } from "../DoorwayModal";
import { useObjectHand } from "../hand";
import { siteFor } from "../model/site";
import { editPointsTool } from "./edit-points";
import { AnyRoleOptions, optionsFor, SnapOption, TemplateOptions } from "./options";
import { paintCollisionTool } from "./paint-collision";
import { templateTool, tileObjectTool } from "./pictures";
import { selectTool } from "./select";
import { boxTool, roleTool, standsOnCell } from "./shapes";

const DRAWS = "Click for one tile, or drag · Ctrl: snap or not";
type ObjectTool = Omit<Tool, "family">;

const toolOfRole = (role: ObjectRole, icon: LucideIcon, key: string): ObjectTool => ({
  id: role,
  title: objectRoles[role].label,
  icon,
  keys: [key],
  hint: `${objectRoles[role].description} ${standsOnCell(role) ? "Click to place it, or drag one in from the files" : DRAWS}`,
  idle: (editor) => roleTool(editor, role),
  options: optionsFor(role),
});

const tools: ObjectTool[] = [
  {
    id: "select-objects",
    title: "Select objects",
    icon: MousePointer2,
    keys: ["S"],
    idle: selectTool,
    options: SnapOption,
    hint: "Click to select, drag to move · Shift: add, or drag a box · Alt+click: the one beneath · Arrows: nudge · Z: turn · X, Y: flip",
  },
  {
    id: "edit-points",
    title: "Edit points",
    icon: Spline,
    keys: ["O"],
    idle: editPointsTool,
    options: SnapOption,
    hint: "Click a polygon or a line, then drag its points · Drag a side's dot to add one · Shift: choose several · Delete: remove them",
  },
  toolOfRole("collision", BrickWall, "K"),
  {
    id: "paint-collision",
    title: "Paint collision",
    icon: PaintRoller,
    keys: ["Shift+K"],
    idle: paintCollisionTool,
    hint: "Drag to block tiles · Right-drag or Alt: clear them",
  },
  toolOfRole("spawn", Flag, "N"),
  toolOfRole("portal", DoorOpen, "G"),
  {
    id: "two-way-portal",
    title: "Two-way portal",
    icon: ArrowLeftRight,
    keys: ["Shift+G"],
    options: SnapOption,
    hint: "Click or drag where the way out is, then click where it leads. Both portals and both spawns are made.",
    idle: (editor) =>
      boxTool(siteFor(editor, "portal"), "rectangle", (_editor, _site, { x, y, width = 0, height = 0 }) => {
        void askForDoorway({ path: editor.path, box: { x, y, width, height } });
        return "idle";
      }),
  },
  toolOfRole("actor", UserRound, "A"),
  toolOfRole("item", Gem, "J"),
  {
    id: "any-role",
    title: "More objects",
    icon: PackagePlus,
    keys: ["M"],
    options: AnyRoleOptions,
    hint: DRAWS,
    idle: (editor) => roleTool(editor, useObjectHand.getState().role),
  },
  {
    id: "shape",
    title: "Draw a shape",
    icon: Shapes,
    idle: (editor) => roleTool(editor, undefined),
    options: optionsFor(undefined),
    hint: `Draws in the chosen layer. ${DRAWS}`,
  },
  {
    id: "tile-object",
    title: "Tile object",
    icon: ImagePlus,
    keys: ["T"],
    idle: tileObjectTool,
    options: SnapOption,
    panel: TilePalette,
    hint: "Click to place the chosen tile as an object · Ctrl: snap or not",
  },
  {
    id: "template",
    title: "Template",
    icon: Stamp,
    keys: ["V"],
    idle: templateTool,
    options: TemplateOptions,
    hint: "Click to place the template · Ctrl: snap or not",
  },
];

export const objectTools = tools.map((tool): Tool => ({ ...tool, family: "objects" }));

/** Takes up the role's own tool if it has one, and otherwise "More objects". */
export function takeRole(editor: MapEditor, role: ObjectRole): void {
  const hasOwn = tools.some(({ id }) => id === role);
  if (!hasOwn) useObjectHand.setState({ role });
  editor.setTool(hasOwn ? role : "any-role");
}
