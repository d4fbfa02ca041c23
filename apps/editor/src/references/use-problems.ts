import type { Problem } from "@questloom/core";
import { checkInSteps, checkSounds, type Project } from "@questloom/project";
import { useEffect } from "react";
import { create } from "zustand";
import { currentProject, workspace } from "../store";
import { useSettled, useSettling } from "./settled";

/** How long the check may hold the page at a stretch. */
const SLICE_MS = 8;
const NONE: readonly Problem[] = [];

/** `problems` is absent until the first check is done. */
export const useCheck = create<{ problems?: readonly Problem[] }>(() => ({}));

/** What `questloom check` would say, as of the last pause in the editing. */
export const useProblems = (): readonly Problem[] => useCheck(({ problems }) => problems ?? NONE);

async function finishCheck(project: Project, problems: readonly Problem[]): Promise<void> {
  const ofSounds = await checkSounds({ project, readAsset: (path) => workspace().readAsset(path) });
  if (currentProject() === project) useCheck.setState({ problems: [...problems, ...ofSounds] });
}

/** Checks the project in the background after each pause, for as long as the caller is mounted. */
export function useLiveCheck(): void {
  useSettling();
  const project = useSettled((settled) => settled.project);
  useEffect(() => {
    if (!project) return;
    const steps = checkInSteps(project);
    const work = (): void => {
      // An edit has made this check pointless, and the next pause starts another.
      if (currentProject() !== project) return;
      for (const end = performance.now() + SLICE_MS; performance.now() < end;) {
        const step = steps.next();
        if (step.done) return void finishCheck(project, step.value);
      }
      timer = setTimeout(work);
    };
    let timer = setTimeout(work);
    return () => clearTimeout(timer);
  }, [project]);
}
