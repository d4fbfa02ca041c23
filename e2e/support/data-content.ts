import { contentOf, memoryStore, readProject } from "@questloom/project";
import { dataPath } from "./data";
import { snapshot } from "./server";

/** What a folder of someone else's game plays as, without a copy being made. */
export async function contentOfData(name: string) {
  const files = Object.entries(snapshot(dataPath(name))).map(([path, bytes]) => [
    path,
    Buffer.from(bytes, "latin1"),
  ]);
  return contentOf((await readProject(memoryStore(Object.fromEntries(files)))).project);
}
