import { encodeText } from "@questloom/tiled";
import { readLenientJson } from "../source/lenient-json";

function asRead(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(asRead);
  if (typeof value !== "object" || value === null) return String(value);
  if ("value" in value) return asRead(value.value);
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, asRead(each)]));
}

/** A file's content as libGDX reads it, where `5`, `"5"` and `{value: 5}` are alike. */
export const contentOfFile = (file: string | Uint8Array | undefined) =>
  asRead(readLenientJson(typeof file === "string" ? encodeText(file) : file!, "file.json"));
