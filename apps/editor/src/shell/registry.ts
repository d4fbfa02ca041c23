import type { Doc } from "@questloom/project";
import type { LucideIcon } from "lucide-react";
import type { ComponentType } from "react";
import { currentProject, routeFiles, type Dock } from "../store";
import { registerCommands, type Command } from "./commands";

/** What fills a tab. Both get the tab's `path`, and are mounted afresh for each. */
interface TabViews {
  readonly main: ComponentType<{ path: string }>;
  readonly inspector?: ComponentType<{ path: string }>;
}

/** Opens files, each in a tab of its own. The file has been read by the time it is mounted. */
interface FileEditor extends TabViews {
  readonly opens: (doc: Doc, path: string) => boolean;
}

/** A tab that is not one file. It gets a command, and a row in the tree. */
export interface Page extends TabViews {
  /** Starts with "page:", which no path does. */
  readonly id: `page:${string}`;
  readonly title: string;
  readonly icon: LucideIcon;
  /** It has no row or command, being opened only from elsewhere. */
  readonly unlisted?: boolean;
  /** The files that open in this page instead of a tab of their own. */
  readonly shows?: (path: string) => boolean;
}

/** Sits beside or below the tabs, where the user may move it. It gets a command, `panel.<id>`. */
export interface DockPanel {
  readonly id: string;
  readonly title: string;
  readonly icon: LucideIcon;
  readonly dock: Dock;
  readonly keys?: string;
  readonly component: ComponentType;
}

/** Each `feature.tsx` under `src/` exports one of these as `feature`. */
export interface Feature {
  readonly commands?: readonly Command[];
  readonly editors?: readonly FileEditor[];
  readonly pages?: readonly Page[];
  readonly panels?: readonly DockPanel[];
  /** Runs when a project has opened. What it returns runs when that closes. */
  readonly start?: () => (() => void) | undefined;
  /** Shown across the window, below the top bar. */
  readonly banners?: readonly ComponentType[];
  /** Shown across the window, above the status bar. */
  readonly bars?: readonly ComponentType[];
  /** Shown at the right of the status bar. */
  readonly status?: readonly ComponentType[];
  /** What happens to a file dropped on the window. */
  readonly drops?: readonly {
    readonly accepts: (file: File) => boolean;
    readonly run: (file: File) => unknown;
  }[];
}

let installed: readonly Feature[] = [];

export function installFeatures(features: readonly Feature[]): void {
  installed = features;
  registerCommands(() => contributed("commands"));
  routeFiles(
    (path) =>
      contributed("pages").find((page) => page.shows?.(path) && currentProject().get(path)?.type !== "broken")
        ?.id ?? path,
  );
}

/** All that the features give under one key. */
export function contributed<K extends Exclude<keyof Feature, "start">>(
  key: K,
): NonNullable<Feature[K]>[number][] {
  return installed.flatMap((feature): readonly NonNullable<Feature[K]>[number][] => feature[key] ?? []);
}

export const startFeatures = (): (() => void)[] => installed.flatMap(({ start }) => start?.() ?? []);

export const listedPages = (): Page[] => contributed("pages").filter(({ unlisted }) => !unlisted);

export const pageOf = (tab: string | undefined): Page | undefined =>
  contributed("pages").find(({ id }) => id === tab);

export function viewsOf(tab: string, doc: Doc | undefined): TabViews | undefined {
  return pageOf(tab) ?? (doc && contributed("editors").find(({ opens }) => opens(doc, tab)));
}
