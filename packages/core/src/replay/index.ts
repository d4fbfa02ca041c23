export { MAX_REPLAY_TICKS, readReplay, writeReplay } from "./file";
export { contentHash, hashOf } from "./hash";
export { Recording } from "./recording";
export { Playback, runReplay, type Divergence, type Replay, type ReplayResult } from "./replay";
