import { FileError } from "./file-error";

/** Throws if git left a conflict in the text. Any other fault found there would only mislead. */
export function refuseConflictMarkers(text: string, file: string): void {
  const marker = /^<{7}( |$)/m.exec(text);
  if (!marker) return;
  const line = text.slice(0, marker.index).split(/\r\n?|\n/).length;
  throw new FileError(file, line, "the file has git conflict markers; finish the merge");
}
