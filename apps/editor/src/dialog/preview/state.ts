import { create } from "zustand";
import { useView } from "../../store";
import type { Run, Setup } from "./play";

/** `setup` outlives a run, so that variables set once serve every dialog. */
export const usePreview = create<{ run?: Run; setup: Setup }>(() => ({
  setup: { variables: new Map(), effects: [] },
}));

/** An empty `node` is the dialog's start. Each run rolls other dice. */
export function previewFrom(file: string, node: string): void {
  useView.setState({ showInspector: true });
  usePreview.setState(({ run }) => ({
    run: { file, node, seed: (run?.seed ?? 0) + 1, speaker: run?.speaker, answers: [] },
  }));
}

export const stopPreview = (): void => usePreview.setState({ run: undefined });

export const changeRun = (change: Partial<Run>): void =>
  usePreview.setState(({ run }) => ({ run: run && { ...run, ...change } }));

export const changeSetup = (change: Partial<Setup>): void =>
  usePreview.setState(({ setup }) => ({ setup: { ...setup, ...change } }));
