import { hashOf, Playback, type Content, type Divergence } from "@questloom/core";
import { create } from "zustand";
import { currentContent, inSlices, workspace } from "../../store";
import { messageOf } from "../../ui";
import { loadReplay } from "./files";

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

function* ticksOf(playback: Playback): Generator<void> {
  while (!playback.done && !playback.divergence) yield void playback.step();
}

async function resultOf(path: string): Promise<Result> {
  try {
    await workspace().whenLoaded();
    const replay = await loadReplay(path);
    const content = currentContent();
    const playback = new Playback(content, replay);
    await inSlices(ticksOf(playback));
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

const waiting = new Set<string>();
let queue = Promise.resolve();

/** Runs a recording with no picture, after those that are waiting, as far as its end or its divergence. */
export function runTest(path: string): void {
  // One that is under way may have read the file before its last change, so only a waiting one will do instead.
  if (waiting.has(path)) return;
  waiting.add(path);
  useResults.setState({ [path]: { state: "running" } });
  queue = queue.then(async () => {
    waiting.delete(path);
    const result = await resultOf(path);
    if (!waiting.has(path)) useResults.setState({ [path]: result });
  });
}
