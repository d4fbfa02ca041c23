import { SunMoon } from "lucide-react";
import { create } from "zustand";
import type { MapExtension } from "../map";
import type { Command } from "../shell";

interface TimeOfDay {
  readonly isShown: boolean;
  readonly hour: number;
  /** Set while the slider shows. It comes with the slider, since it needs the whole runtime to be loaded. */
  readonly draw?: MapExtension["drawOverlay"];
}

/** The hour that maps are previewed at. It is the view's, and is never saved. */
export const useTimeOfDay = create<TimeOfDay>(() => ({ isShown: false, hour: 21 }));

export const previewCommand: Command = {
  id: "map.previewLight",
  title: "Preview light and particles",
  icon: SunMoon,
  keys: ["Shift+L"],
  menu: "View/3 map",
  checked: () => useTimeOfDay.getState().isShown,
  run: () => useTimeOfDay.setState(({ isShown }) => ({ isShown: !isShown })),
};
