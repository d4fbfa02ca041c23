import type { Project } from "@questloom/project";
import { useProject } from "../store";

let listed: Project = new Map();
let checked: Project = listed;

function listingOf(project: Project): Project {
  if (project === checked) return listed;
  checked = project;
  let same = project.size === listed.size;
  for (const [path, { type }] of project) if (!(same &&= listed.get(path)?.type === type)) break;
  return same ? listed : (listed = project);
}

/** The project as of the last time that a file came, went, loaded or broke: edits render nothing. */
export const useListing = (): Project => useProject(({ project }) => listingOf(project));
