import { Film, Grid3x3, Layers2, Mouse, PictureInPicture2, Scan, ZoomIn, ZoomOut } from "lucide-react";
import type { Command } from "../../shell";
import { useMapOptions, type MapOptions } from "../model/options";
import { allTools, type MapEditor } from "./map-editor";
import type { Tool } from "./tool";

export function toolCommand(editor: MapEditor, tool: Tool): Command {
  const inHand = allTools().filter(({ family }) => family === editor.tool?.family);
  const isFree = (key: string): boolean =>
    inHand.includes(tool) || !inHand.some(({ keys }) => keys?.includes(key));
  return {
    id: `map.tool.${tool.id}`,
    title: tool.title,
    icon: tool.icon,
    keys: tool.keys?.filter(isFree),
    menu: tool.family === "tiles" ? "Tools/1 tiles" : "Tools/2 objects",
    checked: () => editor.tool === tool,
    run: () => editor.setTool(tool.id),
  };
}

export const optionCommand = (
  option: keyof MapOptions,
  look: Pick<Command, "title" | "icon" | "keys" | "menu">,
): Command => ({
  id: `map.${option}`,
  menu: "View/3 map",
  checked: () => useMapOptions.getState()[option],
  run: () => useMapOptions.setState((options) => ({ [option]: !options[option] })),
  ...look,
});

export const optionCommands = {
  grid: optionCommand("grid", { title: "Show the grid", icon: Grid3x3, keys: ["Mod+G"] }),
  dimOthers: optionCommand("dimOthers", { title: "Dim the other layers", icon: Layers2, keys: ["H"] }),
  minimap: optionCommand("minimap", { title: "Show the minimap", icon: PictureInPicture2 }),
  animate: optionCommand("animate", { title: "Animate tiles", icon: Film }),
  wheelZooms: optionCommand("wheelZooms", { title: "The mouse wheel zooms", icon: Mouse }),
};

export function zoomCommands(editor: MapEditor): Record<"in" | "out" | "actual" | "fit", Command> {
  const { viewport, machine } = editor;
  const command = (
    id: string,
    title: string,
    keys: string[],
    run: () => void,
    icon?: Command["icon"],
  ): Command => ({
    id: `map.zoom.${id}`,
    title,
    keys,
    icon,
    menu: "View/2 zoom",
    run: () => (run(), machine.refresh()),
  });
  return {
    in: command(
      "in",
      "Zoom in",
      ["+", "=", "Mod++", "Mod+="],
      () => viewport.zoomStep("in", machine.pointer?.screen),
      ZoomIn,
    ),
    out: command(
      "out",
      "Zoom out",
      ["-", "Mod+-"],
      () => viewport.zoomStep("out", machine.pointer?.screen),
      ZoomOut,
    ),
    actual: command("actual", "Actual size", ["Mod+0"], () => viewport.zoomTo(1)),
    fit: command("fit", "Show the whole map", ["Mod+/"], () => viewport.fit(editor.open.bounds), Scan),
  };
}
