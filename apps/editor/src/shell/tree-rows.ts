import type { Project } from "@questloom/project";
import type { LucideIcon } from "lucide-react";

import { fileSections, sectionOf, titleOf, type FileSection } from "./files";

export type TreeRow = { readonly key: string; readonly title: string; readonly icon: LucideIcon } & (
  | { readonly type: "section"; readonly count: number; readonly open: boolean }
  | { readonly type: "file"; readonly section: string; readonly folder: string; readonly broken: boolean }
);

const byName = new Intl.Collator(undefined, { numeric: true, sensitivity: "base" }).compare;

/** The tree's visible rows. A search opens every section that has a match, and hides the others. */
export function treeRows(project: Project, opened: ReadonlySet<string>, search: string): TreeRow[] {
  const matches = (text: string): boolean => text.toLowerCase().includes(search.trim().toLowerCase());
  const files = new Map<FileSection | undefined, string[]>(fileSections.map((section) => [section, []]));
  for (const [path, doc] of project) if (matches(path)) files.get(sectionOf(path, doc))?.push(path);

  return fileSections.flatMap((section): TreeRow[] => {
    const { id, title, icon } = section;
    const paths = files.get(section) ?? [];
    if (paths.length === 0 && (search || id === "other")) return [];
    const open = search !== "" || opened.has(id);
    const heading: TreeRow = { type: "section", key: id, title, icon, count: paths.length, open };
    if (!open) return [heading];
    const usualFolder = folderOf(paths.sort(byName)[0] ?? "");
    return [
      heading,
      ...paths.map((path): TreeRow => ({
        type: "file",
        key: path,
        title: titleOf(path),
        icon,
        section: id,
        folder: folderOf(path) === usualFolder ? "" : folderOf(path) || "/",
        broken: project.get(path)?.type === "broken",
      })),
    ];
  });
}

const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf("/")));

/** The faint words after a row's title: how many files a section has, or a file's unusual folder. */
export const noteOf = (row: TreeRow): string => (row.type === "file" ? row.folder : `${row.count || ""}`);

/** The row that a key moves the cursor to, if it is a key that moves it. */
export function rowAfterKey(rows: readonly TreeRow[], cursor: number, key: string): number | undefined {
  const row = rows[cursor];
  const moves: Record<string, number | undefined> = {
    ArrowDown: Math.min(cursor + 1, rows.length - 1),
    ArrowUp: Math.max(cursor - 1, 0),
    Home: 0,
    End: rows.length - 1,
    ArrowLeft: row?.type === "file" ? rows.findIndex((each) => each.key === row.section) : undefined,
  };
  return moves[key];
}
