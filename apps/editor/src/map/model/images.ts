import { findPath, type Doc } from "@questloom/project";
import { create } from "zustand";
import { currentProject, imageQuery, queryClient } from "../../store";

/** Null if it is missing or unreadable, and undefined while it is first read. */
export type LoadedImage = HTMLImageElement | null | undefined;

const entries = new Map<string, { doc: Doc | undefined; image: LoadedImage }>();
const reading = new Set<Promise<void>>();

/** Changes whenever an image has arrived, or has failed to. */
export const useImageArrivals = create(() => ({ count: 0 }));

async function readEmbedded(url: string): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = url;
  await image.decode();
  return image;
}

/** An image as far as it has been read. Asking starts the reading. While a changed file is read, the old image stays. */
export function loadedImage(spelled: string): LoadedImage {
  const embedded = spelled.startsWith("data:");
  const path = embedded ? spelled : findPath(currentProject(), spelled);
  if (path === undefined) return null;
  const doc = currentProject().get(path);
  const known = entries.get(path);
  if (known && known.doc === doc) return known.image;

  const entry = { doc, image: known?.image };
  entries.set(path, entry);
  const read = (embedded ? readEmbedded(path) : queryClient.fetchQuery(imageQuery(path, doc)))
    .catch(() => null)
    .then((image) => {
      entry.image = image;
      reading.delete(read);
      useImageArrivals.setState(({ count }) => ({ count: count + 1 }));
    });
  reading.add(read);
  return entry.image;
}

export const imagesAreLoading = (): boolean => reading.size > 0;

export async function whenImagesLoaded(): Promise<void> {
  while (reading.size > 0) await Promise.all(reading);
}
