import type { ContentKind } from "@questloom/core";
import { columnsOf, isSimple, valueAt, type Column } from "./columns";

type Things = ReadonlyMap<string, object>;

export interface Sorting {
  /** A column's key, or "id". */
  readonly key: string;
  readonly descending: boolean;
}

const naturally = new Intl.Collator(undefined, { numeric: true }).compare;

const holdsText = (value: unknown, text: string): boolean =>
  typeof value === "object" && value !== null
    ? Object.values(value).some((part) => holdsText(part, text))
    : typeof value === "string" && value.toLowerCase().includes(text);

export function sortedIds(things: Things, search: string, { key, descending }: Sorting): string[] {
  const text = search.trim().toLowerCase();
  const rows = [...things]
    .filter((row) => text === "" || holdsText(row, text))
    .map(([id, thing]) => ({ id, value: key === "id" ? id : valueAt(thing, key.split(".")) }));
  const compare = (a: unknown, b: unknown): number =>
    typeof a === "number" && typeof b === "number" ? a - b : naturally(String(a ?? ""), String(b ?? ""));
  return rows
    .sort((a, b) => compare(a.value, b.value) * (descending ? -1 : 1) || naturally(a.id, b.id))
    .map(({ id }) => id);
}

/** The columns that fit a cell, less those of parts that no row has. Long texts go last. */
export function visibleColumns(kind: ContentKind, things: Things): Column[] {
  const isUsed = ({ optional, path }: Column): boolean =>
    !optional || [...things.values()].some((thing) => valueAt(thing, path) !== undefined);
  const isLong = ({ field }: Column): number => Number(field.type === "text" && field.multiline === true);
  return columnsOf(kind.fields)
    .filter((column) => isSimple(column) && column.field.type !== "expression" && isUsed(column))
    .sort((a, b) => isLong(a) - isLong(b));
}
