import { decodeText, encodeText, FileError, refuseConflictMarkers } from "@questloom/tiled";
import Papa from "papaparse";

const MAX_MEGABYTES = 64;
const DELIMITERS = [",", ";", "\t"];

/** What a spreadsheet would take for a formula, behind any apostrophes that were already there. */
const FORMULA = /^'*\s*[=+\-@＝＋－＠]|^'*[\t\r]/;
const NUMBER = /^-?\d+(\.\d+)?$/;

const guard = (cell: string): string => (FORMULA.test(cell) && !NUMBER.test(cell) ? `'${cell}` : cell);
const unguard = (cell: string): string => (cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell);

/**
 * A file that spreadsheets open correctly: UTF-8 with its mark, and an apostrophe before any text that would
 * otherwise be run as a formula. `fromCsv` takes that off again.
 */
export function toCsv(rows: readonly (readonly (string | number | boolean)[])[]): Uint8Array {
  const cells = rows.map((row) => row.map((cell) => guard(String(cell))));
  // Where a spreadsheet splits at semicolons, what follows an unquoted one would start a cell of its own.
  const text = Papa.unparse(cells, { newline: "\r\n", quotes: (cell: string) => /[;\t]/.test(cell) });
  return encodeText(`${text}\r\n`, { name: "utf-8", bom: true });
}

const hasText = (row: readonly string[]): boolean => row.some((cell) => cell.trim() !== "");

/** The one that splits the most of the first rows into the same number of cells, then into the most. */
function delimiterOf(text: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    const { data } = Papa.parse<string[]>(text, { delimiter, preview: 20 });
    const widths = data.filter(hasText).map((row) => row.length);
    const agreeing = (width: number): number => widths.filter((each) => each === width).length;
    const first = widths.find((width) => width > 1);
    return first === undefined
      ? 0
      : Math.max(agreeing(first), widths[0] === first ? widths.length : 0) * 1000 + first;
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))] ?? ",";
}

/** Reads a table as spreadsheets save it, with commas, semicolons or tabs. Empty rows are left out. */
export function fromCsv(bytes: Uint8Array, file: string): string[][] {
  if (bytes.length > MAX_MEGABYTES * 2 ** 20) {
    throw new FileError(file, undefined, `the file is larger than ${MAX_MEGABYTES} MB`);
  }
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3) {
    throw new FileError(file, undefined, "this is a spreadsheet's own format; save it as “CSV UTF-8”");
  }
  const whole = decodeText(bytes, file).text.replace(/\r\n?/g, "\n");
  refuseConflictMarkers(whole, file);
  const stated = /^"?sep=(.)"?\n/i.exec(whole);
  const text = stated ? whole.slice(stated[0].length - 1) : whole;
  const { data, errors } = Papa.parse<string[]>(text, {
    delimiter: stated?.[1] ?? delimiterOf(text),
    newline: "\n",
  });
  const [error] = errors;
  if (error) {
    const line = text.slice(0, error.index).split("\n").length;
    throw new FileError(file, line, "a cell's quotes do not match; a quote inside a cell must be doubled");
  }
  return data.filter(hasText).map((row) => row.map(unguard));
}
