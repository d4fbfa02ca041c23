import { contentHash, encodeContent, type Content } from "@questloom/core";
import type { Report } from "@questloom/verify";
import { create } from "zustand";
import { watchReplay } from "../debugger";
import { currentContent, currentProject, workspace } from "../store";
import type { FromWorker, Play, ToWorker } from "./messages";

export const PANEL = "prover";

interface ProverState {
  /** While the prover is at work. */
  readonly progress?: { readonly step: string; readonly fraction: number };
  readonly result?: { readonly report: Report; readonly content: Content };
  readonly fault?: string;
}

export const useProver = create<ProverState>(() => ({}));

let worker: Worker | undefined;

const send = (message: ToWorker): void => worker?.postMessage(message);

/** Stops the prover, and forgets what it found. */
export function cancelProof(): void {
  worker?.terminate();
  worker = undefined;
  useProver.setState({}, true);
}

function fail(fault: string): void {
  cancelProof();
  useProver.setState({ fault });
}

export async function startProof(): Promise<void> {
  cancelProof();
  const started = (worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }));
  started.addEventListener("error", ({ message }) => fail(message || "The prover could not be loaded."));
  useProver.setState({ progress: { step: "Reading the project", fraction: 0 } });
  await workspace().whenLoaded();
  if (worker !== started) return;
  const [broken] = [...currentProject().values()].flatMap((doc) =>
    doc.type === "broken" ? doc.error.message : [],
  );
  if (broken) return fail(`A file cannot be read, and the game is not whole without it. ${broken}`);

  const content = currentContent();
  started.addEventListener("message", ({ data }: MessageEvent<FromWorker>) => {
    if (data.type === "progress") useProver.setState({ progress: data });
    else if (data.type === "report") useProver.setState({ result: { report: data.report, content } }, true);
    // A bundle leaves out what play does not need, so its hash is not the project's.
    else void watchReplay({ ...data.replay, contentHash: contentHash(content) });
  });
  send({ type: "verify", content: encodeContent(content) });
}

/** Shows a goal's walkthrough or trap in the play-test. */
export const watch = (goal: number, of: Play): void => send({ type: "replay", goal, of });
