import { memoryStore, openWorkspace } from "@questloom/project";
import { attachWorkspace } from "../store";

/** Opens files held in memory in the editor's real store, with no browser. */
export async function openTestProject(files: Record<string, string | Uint8Array> = {}) {
  const store = memoryStore(files);
  const workspace = await openWorkspace(store);
  await workspace.whenLoaded();
  attachWorkspace(workspace, "test");
  return {
    store,
    workspace,
    /** A file's text, once all that was edited has been saved. */
    async saved(path: string) {
      await workspace.flush();
      const [file] = await store.read([path]);
      return file ? new TextDecoder("utf-8", { ignoreBOM: true }).decode(file.bytes) : undefined;
    },
  };
}
