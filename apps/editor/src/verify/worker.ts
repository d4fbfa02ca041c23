import { decodeContent } from "@questloom/core";
import { goalsOf, verify, type Proof } from "@questloom/verify";
import type { FromWorker, ToWorker } from "./messages";

const PROGRESS_MS = 100;

const send = (message: FromWorker): void => postMessage(message);

/** Kept, so that a replay is made only when someone asks to watch it. */
let proof: Proof | undefined;
let sentAt = 0;

function onProgress(step: string, fraction: number): void {
  if (Date.now() - sentAt < PROGRESS_MS) return;
  sentAt = Date.now();
  send({ type: "progress", step, fraction });
}

addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
  if (data.type === "verify") {
    proof = verify(decodeContent(data.content), { onProgress });
    const { replayOf, ...report } = proof;
    return send({ type: "report", report });
  }
  const goal = proof && goalsOf(proof)[data.goal];
  const replay = goal && proof?.replayOf(goal, data.of);
  if (replay) send({ type: "replay", replay });
});
