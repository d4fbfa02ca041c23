import { create } from "zustand";
import { currentProject, openTab } from "../store";

export const HISTORY_PAGE = "page:history";

/** The file whose versions are shown, and the time of the one that is compared. Without them, the newest. */
export const useChosen = create<{ path?: string; time?: number }>(() => ({}));

/** Opens the history at a file, if the project has one at that path. */
export function showHistory(path: string): void {
  useChosen.setState({ path: currentProject().has(path) ? path : undefined, time: undefined });
  openTab(HISTORY_PAGE);
}
