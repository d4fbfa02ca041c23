import { BUNDLE_FILE, decodeContent } from "@questloom/core";
import type { SessionOptions } from "./session/session";

/** Loads the content of the bundle in the folder at this URL. Art and sound are fetched as play needs them. */
export async function fetchBundle(folder: string): Promise<Pick<SessionOptions, "content" | "assetUrl">> {
  const base = folder.replace(/[^/]$/, "$&/");
  const assetUrl = (path: string): string => base + path.split("/").map(encodeURIComponent).join("/");
  // Revalidated, so that a new release of the game is never played with the last one's content.
  const response = await fetch(assetUrl(BUNDLE_FILE), { cache: "no-cache" });
  if (!response.ok) throw new Error(`${assetUrl(BUNDLE_FILE)} could not be fetched (${response.status}).`);
  return { content: decodeContent(await response.text()), assetUrl };
}
