import { filesNamedIn, type Problem } from "@questloom/core";
import { contentOf } from "../content/content-of";
import type { Doc } from "../documents/doc";
import { findPath } from "../documents/paths";
import type { ProjectFiles } from "../workspace/workspace";

/** How the formats that browsers play begin: Ogg, MP3 with and without tags, AAC, WAV, FLAC, M4A and WebM. */
const SIGNATURES = /^(4f676753|494433|(00)*ff[ef]|52494646.{8}57415645|664c6143|.{8}66747970|1a45dfa3)/;
/** Less than this is a header at the most. */
const FEWEST_BYTES = 46;

const isSound = (bytes: Uint8Array): boolean =>
  bytes.length >= FEWEST_BYTES &&
  SIGNATURES.test(Array.from(bytes.subarray(0, 2048), (byte) => byte.toString(16).padStart(2, "0")).join(""));

const verdicts = new WeakMap<Doc, Promise<boolean>>();

/** Warns of the sounds that the game names, and that exist, but do not begin as a sound does. */
export async function checkSounds({ project, readAsset }: ProjectFiles): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const { id, place, entry } of filesNamedIn(contentOf(project))) {
    const path = entry.field.type === "file" && entry.field.media === "audio" && findPath(project, id);
    const doc = path && project.get(path);
    if (!doc) continue;
    if (!verdicts.has(doc))
      verdicts.set(
        doc,
        readAsset(path).then(isSound, () => false),
      );
    if (await verdicts.get(doc)) continue;
    const message = `The file “${id}” is not an Ogg, MP3, WAV, M4A or FLAC sound, so nothing will be heard.`;
    problems.push({ severity: "warning", code: "unplayable-sound", ...place, message });
  }
  return problems;
}
