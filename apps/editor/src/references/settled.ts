import type { Project } from "@questloom/project";
import { create } from "zustand";
import { currentProject, useProject } from "../store";

const PAUSE_MS = 350;

const useSettled = create<{ project?: Project }>(() => ({}));
let timer: ReturnType<typeof setTimeout> | undefined;
let following = false;

function settle(): void {
  const project = currentProject();
  if (![...project.values()].some(({ type }) => type === "unread")) useSettled.setState({ project });
}

function settleSoon(): void {
  clearTimeout(timer);
  timer = setTimeout(settle, PAUSE_MS);
}

/**
 * The project as of the last pause in the editing, and undefined until all of it has been read. Whatever looks
 * through the whole project uses this, so that it costs nothing while someone types or paints.
 */
export function useSettledProject(): Project | undefined {
  if (!following) {
    following = true;
    useProject.subscribe((now, before) => now.project !== before.project && settleSoon());
    // Painting holds the pointer down between edits.
    addEventListener("pointermove", ({ buttons }) => {
      if (buttons !== 0 && useSettled.getState().project !== currentProject()) settleSoon();
    });
    settleSoon();
  }
  return useSettled(({ project }) => project);
}
