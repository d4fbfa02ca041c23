import { MapPin, Pause, Play, RotateCcw, Square, StepForward } from "lucide-react";
import type { Command } from "../shell";
import { currentProject } from "../store";
import { play, playFrom, stopPlaying, usePlaytest } from "./playtest";
import { pause, resume, stepOnce } from "./transport";

const shared = { menu: "Play/1", anywhere: true } as const;
const isOn = () => usePlaytest.getState().status !== "stopped";

const onClock = {
  ...shared,
  menu: "Play/2 time",
  enabled: () => usePlaytest.getState().status === "running",
} as const;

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
    run: () => play(usePlaytest.getState().opening),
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
  pause: {
    ...onClock,
    id: "play.pause",
    title: "Pause or resume",
    icon: Pause,
    keys: ["F4"],
    run: () => (usePlaytest.getState().halt ? resume() : pause()),
  },
  step: {
    ...onClock,
    id: "play.step",
    title: "Step one frame",
    icon: StepForward,
    keys: ["F10"],
    run: stepOnce,
  },
} satisfies Record<string, Command>;
