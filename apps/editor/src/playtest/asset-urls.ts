import type { Doc } from "@questloom/project";
import { currentProject, workspace } from "../store";
import { mediaUrl, releaseUrl } from "../ui";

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

  let isDisposed = false;

  function entryOf(path: string) {
    const doc = currentProject().get(path);
    const known = entries.get(path);
    if (known && known.doc === doc) return known;
    const entry = { doc, url: doc ? (known?.url ?? "") : MISSING };
    entries.set(path, entry);
    if (doc) {
      void workspace()
        .readAsset(path)
        .then(
          (bytes) => mediaUrl(bytes, path),
          () => MISSING,
        )
        .then((url) => {
          if (isDisposed) return releaseUrl(url);
          releaseUrl(entry.url);
          entry.url = url;
          onRead();
        });
    }
    return entry;
  }

  return {
    urlOf: (path) => entryOf(path).url,
    dispose() {
      isDisposed = true;
      entries.forEach(({ url }) => releaseUrl(url));
    },
  };
}
