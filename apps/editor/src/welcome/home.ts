import type { FileStore, ProjectPlan } from "@questloom/project";

/** A project that this tab can edit. */
export interface OpenProject {
  /** Tells it from every other, in the address and in what the browser remembers. */
  readonly id: string;
  readonly connect: () => FileStore;
  /** Only for a project with no copy on disk. `newer` stands in for the stored files of the same paths. */
  readonly download?: (newer?: [string, Uint8Array][]) => Promise<void>;
}

export interface RecentProject {
  readonly id: string;
  readonly title: string;
  /** Where it is kept, in words. */
  readonly place: string;
  /** Milliseconds since 1970. */
  readonly openedAt: number;
  readonly open: () => Promise<OpenProject>;
  /** Takes it off the list. That deletes a project which has no copy on disk. */
  readonly forget: () => Promise<void>;
  readonly download?: OpenProject["download"];
}

/** Where a user's projects are kept: behind the local server, or in the browser. Cancelling gives undefined. */
export interface Home {
  /** The project that the address names, if it can be opened without asking. */
  addressed(id: string | undefined): Promise<OpenProject | undefined>;
  /** The one opened last comes first. */
  recent(): Promise<RecentProject[]>;
  sample(): Promise<OpenProject>;
  create(plan: ProjectPlan): Promise<OpenProject>;
  /** Absent if the user has no say in where a new project goes. */
  readonly parents?: { readonly usual: string; choose(from: string): Promise<string | undefined> };
  readonly chooseFolder?: () => Promise<OpenProject | undefined>;
  readonly chooseZip?: () => Promise<OpenProject | undefined>;
}
