import { expect } from "vitest";
import { redo, undo, useProject } from "../../store";
import { openTestProject } from "../../testing/editor";

/** Opens JSON files, and gives a way to make an edit that checks the laws of every edit. */
export async function openFiles(files: Record<string, object>) {
  const project = await openTestProject(
    Object.fromEntries(Object.entries(files).map(([path, value]) => [path, JSON.stringify(value, null, 2)])),
  );
  const steps = () => useProject.getState().history.done;
  return {
    ...project,
    /** The action must be one undo step, which undoes to the same bytes, and redoes. */
    async step(action: () => unknown) {
      const texts = async (paths: string[]) =>
        Object.fromEntries(await Promise.all(paths.map(async (path) => [path, await project.saved(path)])));
      const [count, before] = [steps().length, await texts([...project.workspace.project.keys()])];
      action();
      expect(steps()).toHaveLength(count + 1);
      const paths = [...steps().at(-1)!.after.keys()];
      const after = await texts(paths);
      undo();
      expect(await texts(paths)).toEqual(Object.fromEntries(paths.map((path) => [path, before[path]])));
      redo();
      expect(await texts(paths)).toEqual(after);
    },
  };
}
