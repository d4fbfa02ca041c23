import { MapPin, Play, RotateCcw, Square } from "lucide-react";
import type { Command } from "../shell";
import { currentProject } from "../store";
import { play, playFrom, stopPlaying, usePlaytest } from "./playtest";

const shared = { menu: "Play/1", anywhere: true } as const;
const isOn = () => usePlaytest.getState().status !== "stopped";

export const playCommands = {
  start: { ...shared, id: "play.start", title: "Play the game", icon: Play, keys: ["F5"], run: () => play() },
  fromMap: {
    ...shared,
    id: "play.fromMap",
    title: "Play from this map",
    icon: MapPin,
    keys: ["F6"],
    onFiles: true,
    when: ({ path }) => currentProject().get(path)?.type === "map" || /\.tm[xj]$/i.test(path),
    run: ({ path }) => playFrom(path),
  },
  restart: {
    ...shared,
    id: "play.restart",
    title: "Restart",
    icon: RotateCcw,
    keys: ["F7"],
    enabled: isOn,
    run: () => play(usePlaytest.getState().start),
  },
  stop: {
    ...shared,
    id: "play.stop",
    title: "Stop",
    icon: Square,
    keys: ["Shift+F5"],
    enabled: isOn,
    run: stopPlaying,
  },
} satisfies Record<string, Command>;
