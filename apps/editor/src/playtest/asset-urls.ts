import type { Doc } from "@questloom/project";
import { currentProject, workspace } from "../store";

/** Loads as nothing, so that the game shows the file as missing instead of waiting for it. */
const MISSING = "data:,";

export interface AssetUrls {
  /** Empty until the file has been read; `onRead` is called then. */
  urlOf(path: string): string;
  dispose(): void;
}

/** URLs for the project's images and sounds as they are in the editor, saved or not. An edited file gets a new one. */
export function assetUrls(onRead: () => void): AssetUrls {
  const entries = new Map<string, { doc: Doc | undefined; url: string }>();

  async function read(path: string) {
    const bytes = await workspace().readAsset(path);
    return URL.createObjectURL(
      new Blob([bytes as BlobPart], { type: /\.svg$/i.test(path) ? "image/svg+xml" : "" }),
    );
  }

  function entryOf(path: string) {
    const doc = currentProject().get(path);
    const known = entries.get(path);
    if (known && known.doc === doc) return known;
    const entry = { doc, url: doc ? (known?.url ?? "") : MISSING };
    entries.set(path, entry);
    if (doc) {
      void read(path)
        .catch(() => MISSING)
        .then((url) => {
          URL.revokeObjectURL(entry.url);
          entry.url = url;
          onRead();
        });
    }
    return entry;
  }

  return {
    urlOf: (path) => entryOf(path).url,
    dispose: () => entries.forEach(({ url }) => URL.revokeObjectURL(url)),
  };
}
