import type { Changes, Doc } from "@questloom/project";
import { produce, setAutoFreeze, type Draft } from "immer";
import { focusGesture } from "./gesture";
import { record, type HistoryStep } from "./history";
import { currentProject, useProject, workspace } from "./project";
import { reveal } from "./view";

// Freezing would walk every document on every edit.
setAutoFreeze(false);

export type EditOptions = Pick<HistoryStep, "place" | "gesture" | "bytes">;

let enclosingGesture: object | undefined;

/** Makes all the edits of `action` one undo step, such as making an item and picking it. */
export function asOneStep(action: () => void): void {
  const outer = enclosingGesture;
  enclosingGesture ??= {};
  try {
    action();
  } finally {
    enclosingGesture = outer;
  }
}

/**
 * Changes any number of files as one undo step; `undefined` deletes a file. Edits in a row that give the
 * same `gesture` (any object made when the pointer went down) are one step together.
 */
export function edit(label: string, changes: Changes, options: EditOptions = {}): void {
  const project = currentProject();
  const after = new Map([...changes].filter(([path, doc]) => project.get(path) !== doc));
  if (after.size === 0) return;
  const before = new Map([...after.keys()].map((path) => [path, project.get(path)]));
  const step = {
    label,
    before,
    after,
    ...options,
    gesture: options.gesture ?? enclosingGesture ?? focusGesture(label),
  };
  workspace().apply(after);
  useProject.setState(({ history }) => ({ history: record(history, step) }));
}

/** Changes the draft, or returns a new value. */
export type Recipe<T> = (draft: Draft<T>) => unknown;

/** The document at `path` as `recipe` would leave it, for an edit of several files. */
export function edited<T>(path: string, recipe: Recipe<T>): Doc {
  const doc = currentProject().get(path);
  if (!doc || !("value" in doc)) throw new Error(`${path} is not open, so it cannot be edited.`);
  const value = produce(doc.value as T, recipe as (draft: Draft<T>) => undefined);
  return value === doc.value ? doc : ({ ...doc, value } as Doc);
}

/** Edits one file's value: `editFile<Dialog>(path, "Add line", (dialog) => { … })`. */
export function editFile<T>(path: string, label: string, recipe: Recipe<T>, options: EditOptions = {}): void {
  edit(label, new Map([[path, edited(path, recipe)]]), { place: { file: path }, ...options });
}

/** Takes back a gesture that is under way, as Escape does, leaving nothing to redo. */
export function cancelGesture(gesture: unknown): void {
  const { done, undone } = useProject.getState().history;
  const last = done.at(-1);
  if (!last || last.gesture !== gesture) return;
  workspace().apply(last.before);
  useProject.setState({ history: { done: done.slice(0, -1), undone } });
}

export function undo(): void {
  const { done, undone } = useProject.getState().history;
  const step = done.at(-1);
  if (!step) return;
  useProject.setState({
    history: { done: done.slice(0, -1), undone: [...undone, { ...step, gesture: undefined }] },
  });
  travel(step, step.before);
}

export function redo(): void {
  const { done, undone } = useProject.getState().history;
  const step = undone.at(-1);
  if (!step) return;
  useProject.setState({ history: { done: [...done, step], undone: undone.slice(0, -1) } });
  travel(step, step.after);
}

function travel({ place }: HistoryStep, changes: Changes): void {
  workspace().apply(changes);
  // A renamed file is deleted and made again, so the place may now be under its other name.
  const file = [place?.file, ...changes.keys()].find(
    (path) => path?.startsWith("page:") || currentProject().has(path ?? ""),
  );
  if (file) reveal(place && file === place.file ? place : { file });
}
