import type { Content } from "@questloom/core";
import { contentOf, type Doc, type Project, type Workspace } from "@questloom/project";
import { create, type StoreApi } from "zustand";
import { emptyHistory, withoutFiles, type History } from "./history";

interface ProjectState {
  readonly name: string;
  readonly project: Project;
  readonly status: Workspace["status"];
  readonly history: History;
}

/** A listener that throws would cut an edit short before its undo step, and keep the other panels from hearing of it. */
function isolateListeners(store: StoreApi<ProjectState>): void {
  const { subscribe } = store;
  store.subscribe = (listener) =>
    subscribe((state, before) => {
      try {
        listener(state, before);
      } catch (error) {
        reportError(error);
      }
    });
}

/** The work: what is saved, and what undo covers. Change it through `edit`. */
export const useProject = create<ProjectState>((_set, _get, store) => {
  isolateListeners(store);
  return { name: "", project: new Map(), status: { state: "saved", conflicts: [] }, history: emptyHistory };
});

let attached: { workspace: Workspace; detach: () => void } | undefined;

/** Makes `opened` the project that the editor shows. */
export function attachWorkspace(opened: Workspace, name: string): void {
  attached?.detach();
  const detach = opened.subscribe((event) =>
    useProject.setState(({ history }) => ({
      project: opened.project,
      status: opened.status,
      history: event.type === "outside" ? withoutFiles(history, event.paths) : history,
    })),
  );
  attached = { workspace: opened, detach };
  useProject.setState({ name, project: opened.project, status: opened.status, history: emptyHistory });
}

export function workspace(): Workspace {
  if (!attached) throw new Error("No project is open.");
  return attached.workspace;
}

export const currentProject = (): Project => useProject.getState().project;
export const currentContent = (): Content => contentOf(currentProject());

export const useDoc = (path: string): Doc | undefined => useProject(({ project }) => project.get(path));

/** Renders again only when what `select` picks has changed; so pick little, and pick stable values. */
export function useContent<T>(select: (content: Content) => T): T {
  return useProject(({ project }) => select(contentOf(project)));
}
