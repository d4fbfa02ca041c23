import type { Replay } from "@questloom/core";
import { play } from "../playtest";

/** Plays a replay in the play-test, where it can be paused, sped up, rewound and taken over. */
export const watchReplay = (replay: Replay): Promise<void> =>
  play({ prepare: (session) => session.watch(replay) });
