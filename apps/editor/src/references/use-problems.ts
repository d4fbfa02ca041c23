import type { Problem } from "@questloom/core";
import { checkInSteps, checkSounds, type Project } from "@questloom/project";
import { useEffect } from "react";
import { create } from "zustand";
import { currentProject, inSlices, workspace } from "../store";
import { useSettled, useSettling } from "./settled";

const NONE: readonly Problem[] = [];

/** `problems` is absent until the first check is done. */
export const useCheck = create<{ problems?: readonly Problem[] }>(() => ({}));

/** What `questloom check` would say, as of the last pause in the editing. */
export const useProblems = (): readonly Problem[] => useCheck(({ problems }) => problems ?? NONE);

async function check(project: Project): Promise<void> {
  // An edit makes this check pointless, and the next pause starts another.
  const isCurrent = (): boolean => currentProject() === project;
  const problems = await inSlices(checkInSteps(project), isCurrent);
  if (!problems) return;
  const ofSounds = await checkSounds({ project, readAsset: (path) => workspace().readAsset(path) });
  if (isCurrent()) useCheck.setState({ problems: [...problems, ...ofSounds] });
}

/** Checks the project in the background after each pause, for as long as the caller is mounted. */
export function useLiveCheck(): void {
  useSettling();
  const project = useSettled((settled) => settled.project);
  useEffect(() => void (project && check(project)), [project]);
}
