import { collectionOf, contentKinds, levelTable, type ContentKind } from "@questloom/core";
import { contentDoc, contentPath, type Doc } from "@questloom/project";
import { createThing, currentContent, currentProject, edit, edited, reveal, workspace } from "../store";
import { ask, chooseFile, download, notify } from "../ui";
import { withValueAt, type Column } from "./columns";
import { exportTable, importTable } from "./table-csv";

const ORDER = [
  "actor",
  "item",
  "weapon",
  "mod",
  "booster",
  "shop",
  "monster",
  "zone",
  "spell",
  "status",
  "level",
  "variable",
];

/** The kinds that are edited in tables, in the order of their tabs. */
export const tableKinds: readonly ContentKind[] = ORDER.flatMap((name) =>
  contentKinds.filter((kind) => kind.name === name),
);

export const fileActions = ["file.rename", "file.duplicate", "file.usages", "separator", "file.delete"];

/** The level after the last, carrying on the curve that the others make. */
function nextLevel(): { name: string; values: object } {
  const table = currentContent().levels.size > 0 ? levelTable(currentContent()) : [];
  const [last, before] = [table.at(-1), table.at(-2)];
  const name = `level ${table.length + 1}`;
  if (!last) return { name, values: { stats: currentContent().settings.hero.stats } };
  const grown = Object.entries(last.stats).map(([stat, value]) => {
    const earlier = before?.stats[stat as keyof typeof last.stats];
    return [stat, value + (earlier === undefined ? Math.ceil(value / 5) : Math.max(0, value - earlier))];
  });
  return {
    name,
    values: {
      xp: last.xp + (before ? Math.ceil((last.xp - before.xp) * 1.5) : 20),
      stats: Object.fromEntries(grown),
    },
  };
}

export async function createInTable(kind: ContentKind): Promise<void> {
  const level = kind.name === "level" ? nextLevel() : undefined;
  const name = level?.name ?? (await ask({ title: `New ${kind.label.toLowerCase()}` }));
  // A new actor starts with the part that nearly every actor needs, open and ready for its sheet.
  const values = level?.values ?? (kind.name === "actor" ? { look: kind.fields.look?.default } : {});
  if (name) reveal({ file: createThing(kind, name, values).path });
}

/** Sets one column in any number of rows, as one undo step. */
export function setCells(kind: ContentKind, ids: readonly string[], column: Column, value: unknown): void {
  const things = collectionOf(currentContent(), kind);
  const changes = ids.map((id): [string, Doc] => {
    const path = contentPath(kind, id);
    return [path, edited(path, () => withValueAt(kind.fields, things.get(id) ?? {}, column.path, value))];
  });
  const place = { file: contentPath(kind, ids[0] ?? ""), path: column.path };
  edit(`Change ${column.label.toLowerCase()}`, new Map(changes), { place });
}

export async function exportCsv(kind: ContentKind): Promise<void> {
  await workspace().whenLoaded();
  download(`${kind.folder}.csv`, exportTable(kind, collectionOf(currentContent(), kind)));
}

export async function importCsv(kind: ContentKind): Promise<void> {
  const file = await chooseFile(".csv,.tsv,.txt");
  if (!file) return;
  const bytes = new Uint8Array(await file.arrayBuffer());
  await workspace().whenLoaded();
  const things = collectionOf(currentContent(), kind);
  const { changed, ignored } = importTable(kind, things, bytes, file.name);
  const changes = Array.from(changed, ([id, value]): [string, Doc] => {
    const path = contentPath(kind, id);
    if (!things.has(id) && currentProject().has(path))
      throw new Error(`Nothing was imported: ${path} can't be read, and would be overwritten.`);
    return [path, things.has(id) ? edited(path, () => value) : contentDoc(kind, value)];
  });
  edit(`Import ${file.name}`, new Map(changes));
  const added = [...changed.keys()].filter((id) => !things.has(id)).length;
  notify(
    `${file.name}: ${added} added, ${changed.size - added} changed.${ignored.length > 0 ? ` These columns were left out: ${ignored.join(", ")}.` : ""}`,
  );
}
