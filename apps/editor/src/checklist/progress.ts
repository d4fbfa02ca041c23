import type { GameEvent } from "@questloom/core";
import { create } from "zustand";
import { useLastExport } from "../export/last-export";
import { usePlaytest } from "../playtest";
import { recall, remember } from "../ui";
import { useProver } from "../verify/prover";
import type { Milestone } from "./steps";

interface Progress {
  readonly isShown: boolean;
  readonly reached: readonly Milestone[];
}

const KEY = "checklist";

export const useProgress = create<Progress>(() => ({ isShown: false, reached: [] }));

export const showChecklist = (isShown = true): void => useProgress.setState({ isShown });

function reach(milestone: Milestone): void {
  const { reached } = useProgress.getState();
  if (!reached.includes(milestone)) useProgress.setState({ reached: [...reached, milestone] });
}

function hearGame(events: readonly GameEvent[]): void {
  if (events.some(({ type }) => type === "questCompleted")) reach("played");
}

/** Watches for the milestones, also while the checklist is put away, until the returned function is called. */
export function trackProgress(): () => void {
  useProgress.setState(recall<Progress>(KEY) ?? {});
  const stops = [
    useProgress.subscribe((progress) => remember(KEY, progress)),
    usePlaytest.subscribe(({ game }, before) => game !== before.game && game?.session.subscribe(hearGame)),
    useProver.subscribe(({ result }) => {
      const quests = result?.report.quests ?? [];
      const isSafe = quests.every(({ verdict, softLock }) => verdict === "finishable" && softLock === "none");
      if (quests.length > 0 && isSafe) reach("proved");
    }),
    useLastExport.subscribe(() => reach("exported")),
  ];
  return () => stops.forEach((stop) => stop());
}
