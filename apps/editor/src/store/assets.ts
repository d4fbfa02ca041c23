import type { Doc } from "@questloom/project";
import { QueryClient, queryOptions, useQuery } from "@tanstack/react-query";
import { mediaUrl, releaseUrl } from "../ui/object-url";
import { edit } from "./edit";
import { currentProject, useDoc, workspace } from "./project";

export const queryClient = new QueryClient({
  // Files are local, and a change to one changes its key: nothing is gained by asking again.
  defaultOptions: { queries: { staleTime: Infinity, retry: false, networkMode: "always" } },
});

const extensions = {
  image: /\.(png|jpe?g|gif|webp|bmp|svg)$/i,
  audio: /\.(ogg|mp3|wav|m4a|flac)$/i,
  font: /\.(ttf|otf|woff2?)$/i,
  replay: /^replays\/.+\.json$/i,
};
export type Media = keyof typeof extensions;
export const isMedia = (media: Media, path: string): boolean => extensions[media].test(path);

const docIds = new WeakMap<Doc, number>();
let nextDocId = 1;

/** A number that changes when the file does, whether here or in a paint program. */
export function revisionOf(doc: Doc | undefined): number {
  if (!doc) return 0;
  if (!docIds.has(doc)) docIds.set(doc, nextDocId++);
  return docIds.get(doc) ?? 0;
}

/** The image's `src` is an object URL, for the caller to release. */
export async function decodeImage(data: Uint8Array, name: string): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = mediaUrl(data, name);
  await image.decode().catch(() => {
    throw new Error(`${name} is not an image that this browser can read.`);
  });
  return image;
}

queryClient.getQueryCache().subscribe(({ type, query }) => {
  const { data } = query.state;
  if (type === "removed" && data instanceof HTMLImageElement) releaseUrl(data.src);
});

/** The query for an image of the project, for `useQueries` or `queryClient.fetchQuery`. */
export const imageQuery = (
  path: string,
  doc = currentProject().get(path),
): ReturnType<typeof queryOptions<HTMLImageElement>> =>
  queryOptions<HTMLImageElement>({
    queryKey: ["image", path, revisionOf(doc)],
    queryFn: async () => decodeImage(await workspace().readAsset(path), path),
    enabled: doc !== undefined,
  });

/** Undefined while it loads, or if it is missing. It reloads when the file changes. */
export function useImage(path: string): HTMLImageElement | undefined {
  return useQuery(imageQuery(path, useDoc(path))).data;
}

/** `folder/name.ext`, with a number added if a file of that name exists in any letter case. */
export function freePath(folder: string, fileName: string): string {
  const taken = new Set([...currentProject().keys()].map((path) => path.toLowerCase()));
  const [, stem, extension] = /^(.*?)(\.[^.]*)?$/.exec(fileName) ?? [];
  for (let number = 1; ; number++) {
    const path = `${folder ? `${folder}/` : ""}${stem}${number > 1 ? `-${number}` : ""}${extension ?? ""}`;
    if (!taken.has(path.toLowerCase())) return path;
  }
}

export async function assetDoc(file: Blob): Promise<Doc> {
  return { type: "asset", version: "", bytes: new Uint8Array(await file.arrayBuffer()) };
}

/** Copies a file from the user's computer into the project, and gives its path there. */
export async function addAsset(folder: string, file: File): Promise<string> {
  const doc = await assetDoc(file);
  const path = freePath(folder, file.name);
  edit(`Add ${file.name}`, new Map([[path, doc]]));
  return path;
}
