import { defaultsOf, parseJson, schemaOf, type ContentKind, type Field, type Fields } from "@questloom/core";
import { fromCsv, nameProblem, toCsv } from "@questloom/project";
import { FileError } from "@questloom/tiled";
import { withValue, type FormValues } from "../forms/control";
import { columnsOf, isSimple, valueAt, withValueAt, type Column } from "./columns";

type Things = ReadonlyMap<string, object>;

function cellOf(column: Column, value: unknown): string | number | boolean {
  if (value === undefined) return "";
  return isSimple(column) ? (value as string | number | boolean) : JSON.stringify(value);
}

/** A row for each thing. Lists, effects and pictures are JSON in one cell. */
export function exportTable(kind: ContentKind, things: Things): Uint8Array {
  const columns = columnsOf(kind.fields);
  const rows = Array.from(things, ([id, thing]) => [
    id,
    ...columns.map((column) => cellOf(column, valueAt(thing, column.path))),
  ]);
  return toCsv([["id", ...columns.map(({ key }) => key)], ...rows]);
}

function parseNumber(text: string, isWhole = false): number {
  if (isWhole && /^-?[1-9]\d{0,2}\.\d{3}$/.test(text))
    throw new Error(`“${text}” could be thousands or a decimal; write it without the point`);
  if (/^-?[1-9]\d{0,2},\d{3}$/.test(text))
    throw new Error(`“${text}” could be thousands or a decimal; write it without the comma`);
  if (!/^[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?$/i.test(text)) throw new Error(`“${text}” is not a number`);
  return Number(text.replace(",", "."));
}

function parseCell(field: Field, text: string): unknown {
  const word = text.trim();
  switch (field.type) {
    case "number":
      return parseNumber(word, field.integer);
    case "boolean":
      if (/^(true|yes|1|false|no|0)$/i.test(word)) return /^[ty1]/i.test(word);
      throw new Error(`“${word}” is neither true nor false`);
    case "choice":
      return (
        Object.entries(field.options).find((names) =>
          names.some((name) => name.toLowerCase() === word.toLowerCase()),
        )?.[0] ?? word
      );
    case "text":
    case "ref":
    case "file":
    case "color":
    case "expression":
      return word;
    default:
      return parseJson(word, "its JSON");
  }
}

/** Takes away each optional part that has columns in the file, all of them empty in this row. */
function withoutEmptyParts<T extends object>(
  fields: Fields,
  thing: T,
  cells: ReadonlyMap<string, string>,
): T {
  return Object.entries(fields).reduce((result, [key, field]) => {
    const inside = [...cells].filter(([name]) => name === key || name.startsWith(`${key}.`));
    const emptied = field.optional && inside.length > 0 && inside.every(([, text]) => text.trim() === "");
    return emptied && key in result ? withValue(result, key, undefined) : result;
  }, thing);
}

function readRow(kind: ContentKind, before: object, cells: readonly (readonly [Column, string])[]): object {
  const filled = cells.reduce((thing, [column, text]) => {
    const { field, path, key } = column;
    const current = valueAt(thing, path);
    if (String(cellOf(column, current)) === text) return thing;
    try {
      const empty = field.optional
        ? undefined
        : typeof field.default === "string" && field.type !== "choice"
          ? ""
          : field.default;
      return withValueAt(kind.fields, thing, path, text.trim() === "" ? empty : parseCell(field, text));
    } catch (error) {
      throw new Error(`column ${key}: ${(error as Error).message}`, { cause: error });
    }
  }, before);
  const thing = withoutEmptyParts(kind.fields, filled, new Map(cells.map(([{ key }, text]) => [key, text])));
  const { data, error } = schemaOf(kind.fields).safeParse(thing);
  if (error) throw new Error(`column ${error.issues[0]?.path.join(".")}: ${error.issues[0]?.message}`);
  return thing === before ? before : (data as FormValues);
}

/** The things that a CSV file adds or changes. Any fault refuses the whole file, naming its row and column. */
export function importTable(
  kind: ContentKind,
  things: Things,
  bytes: Uint8Array,
  file: string,
): { changed: Things; ignored: string[] } {
  const table = fromCsv(bytes, file);
  const normal = (name: string): string => name.normalize().trim().toLowerCase();
  /** "Sell price" and "sell_price" head the column `sellPrice`. */
  const heading = (name: string): string => normal(name).replace(/[\s._-]/g, "");
  const headerAt = table.findIndex((row) => row.map(normal).includes("id"));
  const header = table[headerAt];
  if (!header)
    throw new FileError(
      file,
      undefined,
      "there is no column called “id”. Export the table to see what it should look like",
    );
  const known = new Map(columnsOf(kind.fields).map((column) => [heading(column.key), column]));
  const ids = new Map(Array.from(things.keys(), (id) => [normal(id), id]));
  const seen = new Set<string>();
  const changed = new Map<string, object>();

  for (const row of table.slice(headerAt + 1)) {
    const typed = row[header.map(normal).indexOf("id")]?.trim() ?? "";
    const id = ids.get(normal(typed)) ?? typed;
    const refuse = (cause: string): FileError =>
      new FileError(
        file,
        undefined,
        `in the row ${id ? `“${id}”` : `that reads “${row.join(", ")}”`}, ${cause}`,
      );
    if (seen.has(normal(id))) throw refuse("the id is that of an earlier row");
    if (nameProblem(id)) throw refuse(`the id will not do. ${nameProblem(id)}`);
    if (row.slice(header.length).some((extra) => extra.trim() !== ""))
      throw refuse("there are more cells than the header has; put its texts in quotes");
    seen.add(normal(id));
    const cells = header.flatMap((name, index) => {
      const column = known.get(heading(name));
      return column ? [[column, row[index] ?? ""] as const] : [];
    });
    try {
      const thing = readRow(kind, things.get(id) ?? defaultsOf(kind.fields), cells);
      if (thing !== things.get(id)) changed.set(id, thing);
    } catch (error) {
      throw refuse((error as Error).message);
    }
  }
  return {
    changed,
    ignored: header.filter(
      (name) => normal(name) !== "" && normal(name) !== "id" && !known.has(heading(name)),
    ),
  };
}
