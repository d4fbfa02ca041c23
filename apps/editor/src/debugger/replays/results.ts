import { hashOf, Playback, type Content, type Divergence } from "@questloom/core";
import { create } from "zustand";
import { currentContent, workspace } from "../../store";
import { messageOf } from "../../ui";
import { loadReplay } from "./files";

/** How long a run may hold the page before it lets a frame through. */
const SLICE_MS = 10;

export type Result =
  | { readonly state: "running" }
  | { readonly state: "unreadable"; readonly message: string }
  | {
      readonly state: "ran";
      /** What it ran on. */
      readonly content: Content;
      readonly ticks: number;
      readonly hash: string;
      readonly divergence: Divergence | undefined;
    };

/** By path. */
export const useResults = create<Readonly<Record<string, Result>>>(() => ({}));

async function resultOf(path: string): Promise<Result> {
  try {
    await workspace().whenLoaded();
    const replay = await loadReplay(path);
    const content = currentContent();
    const playback = new Playback(content, replay);
    const goesOn = (): boolean => !playback.done && !playback.divergence;
    while (goesOn()) {
      for (const until = performance.now() + SLICE_MS; goesOn() && performance.now() < until;)
        playback.step();
      await new Promise((resolve) => setTimeout(resolve));
    }
    return {
      state: "ran",
      content,
      ticks: replay.ticks,
      hash: hashOf(playback.state),
      divergence: playback.divergence,
    };
  } catch (error) {
    return { state: "unreadable", message: messageOf(error) };
  }
}

let queue = Promise.resolve();

/** Runs a recording with no picture, after those that are waiting, as far as its end or its divergence. */
export function runTest(path: string): void {
  if (useResults.getState()[path]?.state === "running") return;
  useResults.setState({ [path]: { state: "running" } });
  queue = queue.then(async () => useResults.setState({ [path]: await resultOf(path) }));
}
