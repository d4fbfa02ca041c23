import type { ContentKind, Problem } from "../content/kind";

/** A warning about the value at `path` in one thing's file. */
export const warningIn = (
  kind: ContentKind,
  id: string,
  path: readonly (string | number)[],
  code: string,
  message: string,
): Problem => ({ severity: "warning", code, message, file: `${kind.folder}/${id}.json`, path });
