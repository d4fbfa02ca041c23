import { Bug, Clapperboard } from "lucide-react";
import { lazy } from "react";
import { addMarker } from "../graph";
import { usePlaytest } from "../playtest";
import type { Feature } from "../shell";
import { BreakpointMarker, recallBreakpoints, stopAtBreakpoints } from "./breakpoints";
import { debugCommands } from "./commands";
import "./debugger.css";
import { lightGraphs } from "./lights";
import { keepLog } from "./log/log";
import { showOverlays } from "./overlays";
import { REPLAYS_PANEL } from "./replays/files";

/** Follows each play-test from its start to its end, whether or not the debugger's panel is open. */
function start(): () => void {
  recallBreakpoints();
  let following: (() => void)[] = [];
  const stopAll = (stops: readonly (() => void)[]): void => stops.forEach((stop) => stop());
  const stops = [
    addMarker(BreakpointMarker),
    usePlaytest.subscribe(({ game }, before) => {
      if (game === before.game) return;
      stopAll(following);
      following = game
        ? [
            keepLog(game.session),
            lightGraphs(game.session),
            showOverlays(game),
            game.session.subscribe(stopAtBreakpoints),
          ]
        : [];
    }),
  ];
  return () => stopAll([...stops, ...following]);
}

export const feature: Feature = {
  start,
  commands: Object.values(debugCommands),
  panels: [
    {
      id: "debugger",
      title: "Debugger",
      icon: Bug,
      dock: "bottom",
      component: lazy(() => import("./DebuggerPanel")),
    },
    {
      id: REPLAYS_PANEL,
      title: "Replays",
      icon: Clapperboard,
      dock: "bottom",
      component: lazy(() => import("./replays/ReplaysPanel")),
    },
  ],
};
