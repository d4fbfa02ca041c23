import { targetAt } from "@questloom/core";
import { idOfPath, kindOfPath } from "@questloom/project";
import { CircleDot, Flag, Ghost, Play, Route, Save, SquareDashed } from "lucide-react";
import { selectionOf } from "../graph";
import { currentSession } from "../playtest";
import type { Command, CommandTarget } from "../shell";
import { currentContent } from "../store";
import { hasBreakpoint, toggleBreakpoint, type Breakpoint } from "./breakpoints";
import { change } from "./change";
import { playFromNode, playFromTask } from "./openings";
import { useOverlays } from "./overlays";
import { saveCheckpoint, saveRecording } from "./replays/files";

const isPlaying = (): boolean => currentSession() !== undefined;
const isGhost = (): boolean => currentSession()?.state.world.player.ghost === true;
const isKind =
  (...kinds: string[]) =>
  ({ path }: CommandTarget): boolean =>
    kinds.includes(kindOfPath(path)?.name ?? "");

/** The one node or task that is selected in a graph. */
function selectedPart({ path: file }: CommandTarget): Breakpoint | undefined {
  const [part, ...others] = selectionOf(file).nodes;
  if (part === undefined || others.length > 0) return undefined;
  return targetAt(currentContent(), { file, part }) && { file, part };
}

const onSelected = (run: (place: Breakpoint) => unknown) => ({
  anywhere: true,
  enabled: (target: CommandTarget) => selectedPart(target) !== undefined,
  run(target: CommandTarget) {
    const place = selectedPart(target);
    return place && run(place);
  },
});

const overlay = (name: keyof ReturnType<typeof useOverlays.getState>) =>
  ({
    id: `debug.${name}`,
    title: `Show ${name}`,
    menu: "Play/3 debug",
    checked: () => useOverlays.getState()[name],
    run: () => useOverlays.setState((shown) => ({ [name]: !shown[name] })),
  }) as const;

const fromPart = { menu: "Play/1", icon: Play, keys: ["F6"] } as const;
const saving = { menu: "Play/4 save", enabled: isPlaying } as const;

export const debugCommands = {
  fromNode: {
    ...fromPart,
    ...onSelected(({ file, part }) => playFromNode(idOfPath(file), part)),
    id: "play.fromNode",
    title: "Play from this node",
    when: isKind("dialog"),
  },
  fromTask: {
    ...fromPart,
    ...onSelected(({ file, part }) => playFromTask(idOfPath(file), part)),
    id: "play.fromTask",
    title: "Play from this task",
    when: isKind("quest"),
  },
  breakpoint: {
    ...onSelected(toggleBreakpoint),
    id: "debug.breakpoint",
    title: "Breakpoint",
    icon: CircleDot,
    menu: "Play/3 debug",
    keys: ["F9"],
    when: isKind("dialog", "quest"),
    checked: (target) => [selectedPart(target)].some((place) => place && hasBreakpoint(place)),
  },
  ghost: {
    id: "debug.ghost",
    title: "Walk through walls",
    icon: Ghost,
    menu: "Play/3 debug",
    enabled: isPlaying,
    checked: isGhost,
    run: () => change({ type: "setGhost", ghost: !isGhost() }),
  },
  hitboxes: { ...overlay("hitboxes"), icon: SquareDashed },
  paths: { ...overlay("paths"), icon: Route },
  saveRecording: {
    ...saving,
    id: "replay.save",
    title: "Save the recording as a test…",
    icon: Save,
    run: saveRecording,
  },
  saveCheckpoint: {
    ...saving,
    id: "replay.checkpoint",
    title: "Save a checkpoint…",
    icon: Flag,
    run: saveCheckpoint,
  },
} satisfies Record<string, Command>;
