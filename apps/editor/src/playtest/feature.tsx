import { Gamepad2 } from "lucide-react";
import type { Feature } from "../shell";
import { playCommands } from "./commands";
import { PANEL } from "./playtest";
import { PlaytestPanel } from "./PlaytestPanel";

export const feature: Feature = {
  commands: Object.values(playCommands),
  panels: [{ id: PANEL, title: "Play-test", icon: Gamepad2, dock: "side", component: PlaytestPanel }],
};
