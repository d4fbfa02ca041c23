import type { Problem } from "@questloom/core";
import { checkProject, type Project } from "@questloom/project";
import { useSettledProject } from "./settled";

const checked = new WeakMap<Project, readonly Problem[]>();
const NONE: readonly Problem[] = [];

/** What `questloom check` would say, as of the last pause in the editing. */
export function useProblems(): readonly Problem[] {
  const project = useSettledProject();
  if (!project) return NONE;
  if (!checked.has(project)) checked.set(project, checkProject(project));
  return checked.get(project) ?? NONE;
}
