import type { LibgdxFolder } from "@questloom/project";

function folderOf(chosen: readonly File[]): LibgdxFolder {
  const files = new Map(
    chosen
      .map((file) => [file.webkitRelativePath.replace(/^[^/]*\//, ""), file] as const)
      .filter(([path]) => !/(^|\/)(\.|node_modules\/)/.test(path)),
  );
  const read = async (path: string) => {
    const buffer = await files
      .get(path)
      ?.arrayBuffer()
      .catch(() => undefined);
    return buffer ? { bytes: new Uint8Array(buffer), version: "" } : null;
  };
  return {
    name: chosen[0]?.webkitRelativePath.split("/")[0] ?? "The folder",
    list: async () => [...files].map(([path, { size }]) => ({ path, size, version: "" })),
    read: (paths) => Promise.all(paths.map(read)),
  };
}

/** Lets the user choose a folder on their computer, which the page can then read but never write. */
export function chooseFolder(): Promise<LibgdxFolder | undefined> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement("input"), { type: "file", webkitdirectory: true });
    input.onchange = () => resolve(folderOf([...(input.files ?? [])]));
    input.oncancel = () => resolve(undefined);
    input.click();
  });
}
