import type { Context } from "hono";
import { getMimeType } from "hono/utils/mime";

/** Answers with a file of the editor or of an exported game, or with 404. */
export function sendFile(context: Context, path: string, bytes: Uint8Array | null | undefined): Response {
  if (!bytes) return context.text("There is no such file.", 404);
  context.header("Content-Type", getMimeType(path.toLowerCase()) ?? "application/octet-stream");
  // A game's picture may be an SVG from a stranger, which would run its scripts if opened as a page.
  if (path !== "index.html" && !path.endsWith(".js")) context.header("Content-Security-Policy", "sandbox");
  return context.body(bytes as Uint8Array<ArrayBuffer>);
}
