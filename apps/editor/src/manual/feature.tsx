import { BookOpen, GraduationCap } from "lucide-react";
import type { Feature } from "../shell";
import { manualAddress } from "../welcome/address";

/** In a tab of the browser's, so that it can lie beside the editor. */
const read = (page: string) => (): void => void open(manualAddress(page), "_blank", "noopener");

export const feature: Feature = {
  commands: [
    {
      id: "help.tutorial",
      title: "Tutorial",
      icon: GraduationCap,
      menu: "Help/0 learn",
      run: read("tutorial"),
    },
    { id: "help.manual", title: "Manual", icon: BookOpen, menu: "Help/0 learn", run: read("editor") },
  ],
};
