export { MAX_REPLAY_TICKS, readReplay, writeReplay } from "./file";
export { contentHash, hashOf } from "./hash";
export { Recording } from "./recording";
export { Playback, RULES_VERSION, runReplay, type Divergence, type Replay } from "./replay";
