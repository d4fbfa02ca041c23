import type { Project } from "@questloom/project";
import { useEffect } from "react";
import { create } from "zustand";
import { currentProject, useProject } from "../store";

const PAUSE_MS = 350;

/**
 * The project as of the last pause in the editing, and undefined until all of it has been read. Whatever looks
 * through the whole project follows this, so that it costs nothing while someone types or paints.
 */
export const useSettled = create<{ project?: Project }>(() => ({}));

/** Keeps `useSettled` up to date for as long as the caller is mounted. */
export function useSettling(): void {
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const settle = (): void => {
      const project = currentProject();
      if (![...project.values()].some(({ type }) => type === "unread")) useSettled.setState({ project });
    };
    const settleSoon = (): void => {
      clearTimeout(timer);
      timer = setTimeout(settle, PAUSE_MS);
    };
    // A drag is no pause, even while it changes nothing.
    const onPointerMove = ({ buttons }: PointerEvent): void => {
      if (buttons !== 0) settleSoon();
    };
    const unsubscribe = useProject.subscribe((now, before) => now.project !== before.project && settleSoon());
    addEventListener("pointermove", onPointerMove);
    settleSoon();
    return () => {
      clearTimeout(timer);
      unsubscribe();
      removeEventListener("pointermove", onPointerMove);
    };
  }, []);
}
