import { entryOf, translationStatus, type Language, type TextEntry } from "@questloom/core";
import { FileError } from "@questloom/tiled";
import { fromCsv, toCsv } from "./csv";

type Texts = Language["texts"];

/** The language with these texts added or replaced. They stay in the order of their ids, so that branches merge. */
export function withTranslations(language: Language, changed: ReadonlyMap<string, Texts[string]>): Language {
  const entries = [...new Map([...Object.entries(language.texts), ...changed])].filter(
    ([, { text }]) => text !== "",
  );
  const isNew = [...changed.keys()].some((id) => !entryOf(language.texts, id));
  if (isNew) entries.sort(([a], [b]) => (a < b ? -1 : 1));
  return { ...language, texts: Object.fromEntries(entries) };
}

/** A table for a translator. `code` is the language's id. */
export function translationsToCsv(texts: readonly TextEntry[], code: string, language: Language): Uint8Array {
  const rows = texts.map((entry) => {
    const { id, speaker, context, text } = entry;
    return [
      id,
      speaker,
      context,
      text,
      entryOf(language.texts, id)?.text ?? "",
      translationStatus(language, entry),
    ];
  });
  return toCsv([["id", "speaker", "context", "source", `translation (${code})`, "status"], ...rows]);
}

export interface ImportedTranslations {
  readonly language: Language;
  readonly changed: number;
  /** Ids of translated rows that the game has no text for. */
  readonly unknown: readonly string[];
}

interface Row {
  readonly id: string;
  readonly text: string;
  readonly source: string | undefined;
  readonly status: string | undefined;
}

const plain = (cell: string): string => cell.normalize("NFKC").trim().toLowerCase();

function readRows(bytes: Uint8Array, file: string, code: string): Row[] {
  const table = fromCsv(bytes, file);
  const start = table.findIndex((row) => row.map(plain).includes("id"));
  const header = table[start]?.map(plain) ?? [];
  const named = [`translation (${plain(code)})`, "translation", plain(code)].find((name) =>
    header.includes(name),
  );
  const other = header.find((name) => name.startsWith("translation ("));
  if (named === undefined) {
    const cause = other
      ? `its column is “${other}”, not “translation (${code})”`
      : "it needs the columns “id” and “translation”";
    throw new FileError(file, undefined, cause);
  }
  const width = header.length;
  return table.slice(start + 1).map((row) => {
    const cell = (name: string): string | undefined => row[header.indexOf(name)];
    const id = cell("id")?.trim() ?? "";
    if (row.slice(width).some((extra) => extra.trim() !== "")) {
      throw new FileError(
        file,
        undefined,
        `the row “${id}” has more cells than the header; put its texts in quotes`,
      );
    }
    return { id, text: cell(named) ?? "", source: cell("source"), status: cell("status") };
  });
}

/** Spreadsheets trim cells and change their line ends, which is no rewording. */
const sameWords = (a: string, b: string): boolean =>
  a.normalize().replace(/\s+/g, " ").trim() === b.normalize().replace(/\s+/g, " ").trim();

/** Takes a translator's table in. An empty cell removes nothing. Throws a `FileError` if it is not such a table. */
export function translationsFromCsv(
  { bytes, name }: { bytes: Uint8Array; name: string },
  texts: readonly TextEntry[],
  code: string,
  language: Language,
): ImportedTranslations {
  const originals = new Map(texts.map(({ id, text }) => [id, text]));
  const changed = new Map<string, Texts[string]>();
  const seen = new Map<string, string>();
  const unknown: string[] = [];
  for (const row of readRows(bytes, name, code).filter(({ text }) => text.trim() !== "")) {
    if ((seen.get(row.id) ?? row.text) !== row.text) {
      throw new FileError(name, undefined, `“${row.id}” is translated twice, in different words`);
    }
    seen.set(row.id, row.text);
    const [original, stored] = [originals.get(row.id), entryOf(language.texts, row.id)];
    if (original === undefined) {
      unknown.push(row.id);
      continue;
    }
    // The table's own source is what the translator saw, and the game may have been reworded since.
    const source = !row.source?.trim() || sameWords(row.source, original) ? original : row.source;
    const isConfirmed = source === original && row.status !== undefined && plain(row.status) !== "outdated";
    // Spaces at its ends are a slip, unless the original has them too.
    const text = row.text === stored?.text || original !== original.trim() ? row.text : row.text.trim();
    if (stored?.text !== text || (stored.source !== source && isConfirmed))
      changed.set(row.id, { text, source });
  }
  return {
    language: changed.size > 0 ? withTranslations(language, changed) : language,
    changed: changed.size,
    unknown,
  };
}
