import { isPlayable, startMapOf, type Content, type GameEvent, type Place, type Spot } from "@questloom/core";
import type { MountedGame, Session, SessionOptions } from "@questloom/runtime";
import { create } from "zustand";
import { isPanelShown, showPanel } from "../shell";
import { currentContent, useProject, workspace } from "../store";
import { messageOf } from "../ui";
import { assetUrls } from "./asset-urls";

export const PANEL = "playtest";
const MOST_WARNINGS = 20;

/** How a play-test begins, if not as the game does. */
export interface Opening {
  readonly start?: SessionOptions["start"];
  /** Runs before the first tick. */
  readonly prepare?: (session: Session) => void;
}

interface Playtest {
  readonly status: "stopped" | "starting" | "running";
  /** Why the last attempt did not start, or ended by itself. */
  readonly refusal?: { readonly title: string; readonly text: string };
  readonly game?: MountedGame;
  /** How it began, and so how Restart does. */
  readonly opening?: Opening;
  /** What the game has had to work round, newest first, each once. */
  readonly warnings: readonly string[];
  /** While the editor has paused it, by hand or at a breakpoint. */
  readonly halt?: { readonly at?: Place };
  readonly speed: number;
}

export const usePlaytest = create<Playtest>(() => ({ status: "stopped", warnings: [], speed: 1 }));

let stage: HTMLElement | undefined;
/** What the game is mounted in. It outlives the panel, so that moving or hiding that does not end the game. */
export const stageElement = (): HTMLElement =>
  (stage ??= Object.assign(document.createElement("div"), { className: "playtest-stage" }));

let current: AbortController | undefined;

export function stopPlaying(): void {
  current?.abort();
  usePlaytest.setState({
    status: "stopped",
    game: undefined,
    refusal: undefined,
    opening: undefined,
    halt: undefined,
    speed: 1,
    warnings: [],
  });
}

function giveUp(title: string, error: unknown) {
  stopPlaying();
  usePlaytest.setState({ refusal: { title, text: messageOf(error) } });
}

function refusalOf(content: Content, path: string | undefined): Playtest["refusal"] {
  const map = path ? content.maps.get(path) : startMapOf(content);
  if (!map && path)
    return { title: "This map can't be played", text: `${path} is missing, or can't be read.` };
  if (!map)
    return { title: "There is no map to play on", text: "Make a map, and the player will start on it." };
  if (isPlayable(map)) return undefined;
  return {
    title: "This map can't be played",
    text: `${map.path} is ${map.orientation}. You can edit it, but only orthogonal maps play.`,
  };
}

function noteWarnings(events: readonly GameEvent[]) {
  for (const event of events) {
    const { warnings } = usePlaytest.getState();
    if (event.type !== "warning" || warnings.includes(event.message)) continue;
    usePlaytest.setState({ warnings: [event.message, ...warnings].slice(0, MOST_WARNINGS) });
  }
}

async function launch({ start, prepare }: Opening, signal: AbortSignal) {
  const [{ mountGame }] = await Promise.all([import("@questloom/runtime"), workspace().whenLoaded()]);
  if (signal.aborted) return;
  const content = currentContent();
  const refusal = refusalOf(content, start?.map);
  if (refusal) return usePlaytest.setState({ status: "stopped", refusal });

  // Edits wait while the panel is hidden; it catches up when it is shown.
  const update = () =>
    !signal.aborted &&
    isPanelShown(PANEL) &&
    usePlaytest.getState().game?.session.setContent(currentContent());
  const assets = assetUrls(update);
  const game = await mountGame(stageElement(), {
    content,
    assetUrl: assets.urlOf,
    skipTitle: true,
    start,
    onCrash: (error) => giveUp("The game stopped working", error),
  });
  const unsubscribe = useProject.subscribe(({ project }, before) => project !== before.project && update());
  const end = () => {
    unsubscribe();
    game.destroy();
    assets.dispose();
  };
  if (signal.aborted) return end();
  signal.addEventListener("abort", end);
  game.session.subscribe(noteWarnings);
  game.session.setPaused(PANEL, true);
  usePlaytest.setState({ status: "running", game });
  prepare?.(game.session);
}

/** Starts a new game beside the editor, on the content as it is now. */
export async function play(opening: Opening = {}): Promise<void> {
  stopPlaying();
  const { signal } = (current = new AbortController());
  usePlaytest.setState({ status: "starting", opening });
  showPanel(PANEL);
  try {
    await launch(opening, signal);
  } catch (error) {
    if (!signal.aborted) giveUp("The game could not start", error);
  }
}

/** Starts a new game on a map: with the player's feet at a pixel, or at the map's own spawn. */
export const playFrom = (map: string, at?: Spot): Promise<void> => play({ start: { map, spawn: "", at } });
