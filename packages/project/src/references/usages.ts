import { filesNamedIn, labelOfEntry, usesOf, type Mention, type Place } from "@questloom/core";
import { contentOf } from "../content/content-of";
import type { Project } from "../documents/doc";
import { findPath } from "../documents/paths";
import { filesNamedBy } from "../documents/tiled-files";

/** One place that names something. */
export interface Usage {
  readonly place: Place;
  /** What it is named as: "Give item", "Tileset". */
  readonly label: string;
  /** Absent for a path in one of Tiled's files. */
  readonly mention?: Mention;
}

/** Every use of a thing, a part of one, or any file: in the content, and in the paths that Tiled's files hold. */
export function usagesOf(project: Project, place: Place): Usage[] {
  const content = contentOf(project);
  const isNamed = (path: string): boolean =>
    place.part === undefined && !place.path && findPath(project, path) === place.file;
  const mentions = [
    ...usesOf(content, place).filter(({ kind }) => kind !== "file"),
    ...filesNamedIn(content).filter(({ id }) => isNamed(id)),
  ];
  const byPath = [...project].flatMap(([file, doc]) =>
    filesNamedBy(file, doc)
      .filter(({ path }) => isNamed(path))
      .map(({ kind }) => ({ place: { file }, label: kind.charAt(0).toUpperCase() + kind.slice(1) })),
  );
  return [
    ...mentions.map((mention) => ({ place: mention.place, label: labelOfEntry(mention.entry), mention })),
    ...byPath,
  ];
}
