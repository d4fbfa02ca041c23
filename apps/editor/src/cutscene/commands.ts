import type { Cutscene } from "@questloom/core";
import { Play, SkipBack, SkipForward, ZoomIn, ZoomOut } from "lucide-react";
import { editCommand, type Command } from "../shell";
import { cutsceneAt, deskOf, endOfSteps, scrubTo, select, selectedSteps, showStep } from "./desk";
import { pasteSteps, removeSteps, retime, type Retiming } from "./edits";
import { GRID_SECONDS } from "./lanes";

const ZOOM = { least: 4, most: 400, step: 1.5 };

/** It outlives tabs, which is how steps pass between cutscenes. */
let clipping: Pick<Cutscene, "cast" | "steps"> | undefined;

export function zoomBy(path: string, factor: number): void {
  deskOf(path).setState(({ pixelsPerSecond }) => ({
    pixelsPerSecond: Math.max(ZOOM.least, Math.min(ZOOM.most, pixelsPerSecond * factor)),
  }));
}

type OnToolbar = "play" | "toStart" | "toEnd" | "duplicate" | "remove" | "zoomIn" | "zoomOut";

/** The timeline's commands, by short names for its toolbar. */
export function timelineCommands(path: string): Record<string, Command> & Record<OnToolbar, Command> {
  const desk = deskOf(path);
  const steps = () => cutsceneAt(path)?.steps ?? [];
  const ids = () => selectedSteps(path).map(({ id }) => id);
  const chosen = () => ({ cast: cutsceneAt(path)?.cast ?? [], steps: selectedSteps(path) });
  const enabled = () => ids().length > 0;

  const onTimeline = (
    id: string,
    title: string,
    keys: string[],
    run: () => void,
    more: Partial<Command> = {},
  ): Command => ({
    id: `cutscene.${id}`,
    title,
    keys,
    menu: "Cutscene/1 play",
    run,
    ...more,
  });

  const nudge = (id: string, title: string, key: string, grip: Retiming["grip"], sign: number): Command =>
    onTimeline(id, title, [key], () => retime(path, { ids: ids(), grip, by: sign * GRID_SECONDS }), {
      menu: "Cutscene/3 timing",
      enabled,
    });
  const visit = (id: string, title: string, key: string, way: number): Command => {
    const run = () => {
      const index = steps().findIndex((step) => step.id === ids()[0]);
      const next = steps().at(index < 0 ? Math.min(0, way) : (index + way) % steps().length);
      if (next) showStep(path, next);
    };
    return onTimeline(id, title, [key], run, { menu: "Cutscene/2 steps" });
  };
  const cut = () => {
    clipping = chosen();
    removeSteps(path, ids());
  };

  return {
    play: onTimeline(
      "play",
      "Play or pause the preview",
      ["Space"],
      () => desk.setState(({ playing }) => ({ playing: !playing, addsAfter: false })),
      {
        icon: Play,
        enabled: () => steps().length > 0,
      },
    ),
    toStart: onTimeline("toStart", "Go to the start", ["Home"], () => scrubTo(path, 0), { icon: SkipBack }),
    toEnd: onTimeline("toEnd", "Go to the end", ["End"], () => scrubTo(path, endOfSteps(steps())), {
      icon: SkipForward,
    }),
    previous: visit("previous", "Select the previous step", "[", -1),
    next: visit("next", "Select the next step", "]", 1),

    earlier: nudge("earlier", "Start earlier", "ArrowLeft", "whole", -1),
    later: nudge("later", "Start later", "ArrowRight", "whole", 1),
    shorter: nudge("shorter", "Make shorter", "Shift+ArrowLeft", "end", -1),
    longer: nudge("longer", "Make longer", "Shift+ArrowRight", "end", 1),
    zoomOut: onTimeline("zoomOut", "Zoom out", ["-"], () => zoomBy(path, 1 / ZOOM.step), {
      icon: ZoomOut,
      menu: "View/3 timeline",
    }),
    zoomIn: onTimeline("zoomIn", "Zoom in", ["+", "="], () => zoomBy(path, ZOOM.step), {
      icon: ZoomIn,
      menu: "View/3 timeline",
    }),
    cut: editCommand("cut", cut, enabled),
    copy: editCommand("copy", () => (clipping = chosen()), enabled),
    paste: editCommand(
      "paste",
      () => clipping && pasteSteps(path, clipping),
      () => clipping !== undefined,
    ),
    duplicate: editCommand("duplicate", () => pasteSteps(path, chosen()), enabled),
    remove: editCommand("delete", () => removeSteps(path, ids()), enabled),
    selectAll: editCommand("selectAll", () =>
      select(
        path,
        steps().map(({ id }) => id),
      ),
    ),
    selectNone: editCommand("selectNone", () => select(path, []), enabled),
  };
}
