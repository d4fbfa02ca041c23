import {
  changeProject,
  checkProject,
  contentOf,
  memoryStore,
  readProject,
  type Changes,
  type Project,
} from "..";
import { smallGame } from "./small-game";

/** The small game with some files replaced (anything but text as JSON) or, by null, removed. */
export async function openGame(files: Record<string, string | object | null> = {}) {
  const store = memoryStore(smallGame);
  for (const [path, file] of Object.entries(files)) {
    store.set(path, file === null || typeof file === "string" ? file : JSON.stringify(file));
  }
  const read = async () => {
    const source = await readProject(store);
    const problems = checkProject(source.project);
    return {
      ...source,
      store,
      content: contentOf(source.project),
      problems,
      codes: problems.map(({ code }) => code),
    };
  };
  return {
    ...(await read()),
    /** Saves the changes, and reads the files afresh. */
    async after(change: (project: Project) => Changes) {
      await changeProject(store, change);
      return read();
    },
  };
}
