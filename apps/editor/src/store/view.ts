import { useEffect, useEffectEvent } from "react";
import { create } from "zustand";
import type { EditorPlace } from "./history";

export type Dock = "side" | "bottom";

export interface ViewState {
  /** Each is a file's path or a page's id. */
  readonly tabs: readonly string[];
  readonly active: string | undefined;
  /** A place that its editor has yet to show. */
  readonly revealing: EditorPlace | undefined;
  /** The file last opened or shown, which the tree marks. */
  readonly currentFile: string | undefined;
  /** The panel showing in each dock. */
  readonly docks: Readonly<Record<Dock, string | undefined>>;
  /** Where the user has moved panels to. */
  readonly moved: Readonly<Record<string, Dock>>;
  readonly showTree: boolean;
  readonly showInspector: boolean;
  readonly hint: string;
}

/** What is on screen. It is never part of the project's files, or of undo. */
export const useView = create<ViewState>(() => ({
  tabs: [],
  active: undefined,
  revealing: undefined,
  currentFile: undefined,
  docks: { side: undefined, bottom: undefined },
  moved: {},
  showTree: true,
  showInspector: true,
  hint: "",
}));

let tabOfFile = (path: string): string => path;

/** Says which tab shows a file, for those that open in a page instead of a tab of their own. */
export function routeFiles(route: (path: string) => string): void {
  tabOfFile = route;
}

export const activeTab = (): string | undefined => useView.getState().active;

export function openTab(tab: string): void {
  // A page that stays in front goes on showing the file that it did.
  useView.setState(({ tabs, active, currentFile }) => ({
    tabs: tabs.includes(tab) ? tabs : [...tabs, tab],
    active: tab,
    currentFile: tab === active ? currentFile : tab,
  }));
}

export function closeTab(tab: string): void {
  useView.setState(({ tabs, active }) => {
    const rest = tabs.filter((each) => each !== tab);
    if (tab !== active) return { tabs: rest };
    const next = rest[Math.min(tabs.indexOf(tab), rest.length - 1)];
    return { tabs: rest, active: next, currentFile: next };
  });
}

/** Opens the place's file, and has its editor select the place and bring it into view. */
export function reveal(place: EditorPlace): void {
  openTab(tabOfFile(place.file));
  useView.setState({ revealing: place, currentFile: place.file });
}

/** For an editor: calls `show` once for each place revealed in `tab`, also if that was before it mounted. */
export function useReveal(tab: string, show: (place: EditorPlace) => void): void {
  const place = useView(({ revealing }) =>
    revealing && tabOfFile(revealing.file) === tab ? revealing : undefined,
  );
  const onReveal = useEffectEvent(show);
  useEffect(() => {
    if (!place) return;
    onReveal(place);
    // Cleared a moment later, so that an editor and its inspector can both hear of it.
    queueMicrotask(() =>
      useView.setState(({ revealing }) => (revealing === place ? { revealing: undefined } : {})),
    );
  }, [place]);
}

/** Shows a line in the status bar for as long as the caller is mounted. */
export function useHint(hint: string): void {
  useEffect(() => {
    useView.setState({ hint });
    return () => useView.setState({ hint: "" });
  }, [hint]);
}

/** For a page that shows many files: says which of them the tree marks, and Rename or Delete act on. */
export function useCurrentFile(path: string | undefined): void {
  useEffect(() => useView.setState({ currentFile: path }), [path]);
}
