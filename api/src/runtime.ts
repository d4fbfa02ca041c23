import { fetchBundle, mountGame as mount } from "@questloom/runtime";
import { controlsOf, runHostEffect } from "./controls";
import type { AnyIds, GameControls, HostEffects } from "./types";

export type * from "./types";

export interface MountOptions {
  /** The URL of the bundle's folder. */
  readonly bundle: string;
  /** Starts in the game, not at its title screen. */
  readonly skipTitle?: boolean;
  /** Keeps this game's saves and options apart from those of others on the same site. */
  readonly storageKey?: string;
  /** For every new game. By default each gets its own. */
  readonly seed?: number;
  readonly effects?: HostEffects;
  /** Hears how much of the first map's art has arrived, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
}

/** A game on the page. What it is told to do happens at its next tick. */
export interface MountedGame<Ids extends AnyIds = AnyIds> extends GameControls<Ids> {
  setPaused(paused: boolean): void;
  /** Gives the game the keyboard. */
  focus(): void;
  /** Stops the game, and takes it off the page. */
  destroy(): void;
}

/** Starts a game that fills `element`, which must have a size of its own. */
export function mountGame<Ids extends AnyIds = AnyIds>(
  element: HTMLElement,
  options: MountOptions,
): Promise<MountedGame<Ids>>;
export async function mountGame(
  element: HTMLElement,
  { bundle, effects = {}, ...options }: MountOptions,
): Promise<MountedGame> {
  const { session, focus, destroy } = await mount(element, { ...options, ...(await fetchBundle(bundle)) });
  const controls = controlsOf(session);
  let awaited = 0;
  controls.on("hostEvent", async (event) => {
    const result = runHostEffect(effects, event);
    if (!(result instanceof Promise)) return;
    session.setPaused("host effect", ++awaited > 0);
    await result.finally(() => session.setPaused("host effect", --awaited > 0));
  });
  return { ...controls, setPaused: (paused) => session.setPaused("host", paused), focus, destroy };
}
