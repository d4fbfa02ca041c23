import { BUNDLE_FILE, decodeContent } from "@questloom/core";
import { fetchText } from "./loading/downloads";
import type { SessionOptions } from "./session/session";

/** Loads the content of the bundle in the folder at this URL. Tiles, images and sounds are fetched as play needs them. */
export async function fetchBundle(folder: string): Promise<Pick<SessionOptions, "content" | "assetUrl">> {
  const base = folder.replace(/[^/]$/, "$&/");
  const assetUrl = (path: string): string => base + path.split("/").map(encodeURIComponent).join("/");
  return { content: decodeContent(await fetchText(assetUrl(BUNDLE_FILE))), assetUrl };
}
