import { BUNDLE_FILE, decodeContent } from "@questloom/core";
import { fetchBundle } from "@questloom/runtime";

/** In a single-file game, the bundle's files as `data:` URLs, by path. */
const embedded = document.getElementById("bundle");

export const isSingleFile = embedded !== null;

export async function loadBundle(): ReturnType<typeof fetchBundle> {
  if (!embedded) return fetchBundle("game/");
  const urls = new Map(Object.entries(JSON.parse(embedded.textContent) as Record<string, string>));
  // The URL parser resolves `.` and `..` as a server would have.
  const assetUrl = (path: string): string =>
    urls.get(path) ??
    urls.get(decodeURIComponent(new URL(encodeURI(path), "file:///").pathname.slice(1))) ??
    "";
  return { content: decodeContent(await (await fetch(assetUrl(BUNDLE_FILE))).text()), assetUrl };
}
