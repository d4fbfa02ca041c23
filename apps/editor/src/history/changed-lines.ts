import { decodeText } from "@questloom/tiled";
import { diffWordsWithSpace, structuredPatch } from "diff";

/** Past these, comparing would hold up the page, and nobody would read the result. */
const MOST = { bytes: 4_000_000, changedLines: 1500, changedWords: 60, shownLines: 600, lineLength: 2000 };
const CONTEXT_LINES = 3;

export interface Line {
  /** A "gap" stands for lines that are left out. */
  readonly kind: "same" | "removed" | "added" | "gap";
  /** Marked where the line differs from the one that it replaces, or is replaced by. */
  readonly pieces: readonly { readonly text: string; readonly marked?: boolean }[];
}

const GAP: Line = { kind: "gap", pieces: [] };

function textOf(bytes: Uint8Array | undefined): string | undefined {
  if (!bytes) return "";
  if (bytes.length > MOST.bytes) return undefined;
  try {
    const { text } = decodeText(bytes);
    return text.includes("\0") ? undefined : text.replaceAll("\r\n", "\n");
  } catch {
    return undefined;
  }
}

const plain = (kind: Line["kind"], text: string): Line => ({
  kind,
  pieces: [{ text: text.length > MOST.lineLength ? `${text.slice(0, MOST.lineLength)}…` : text }],
});

/** Where as many lines come as go, each is taken to be a change of its counterpart. */
function replacement(removed: readonly string[], added: readonly string[]): Line[] {
  const words = removed.map((line, index) =>
    removed.length === added.length && line.length <= MOST.lineLength
      ? diffWordsWithSpace(line, added[index] ?? "", { maxEditLength: MOST.changedWords })
      : undefined,
  );
  const side = (kind: "removed" | "added", other: "removed" | "added", lines: readonly string[]): Line[] =>
    lines.map((line, index) => {
      const own = words[index]?.filter((change) => !change[other]);
      return own
        ? { kind, pieces: own.map((change) => ({ text: change.value, marked: change[kind] })) }
        : plain(kind, line);
    });
  return [...side("removed", "added", removed), ...side("added", "removed", added)];
}

function linesOfHunk(signed: readonly string[]): Line[] {
  const lines: Line[] = [];
  const [removed, added]: [string[], string[]] = [[], []];
  const endRun = (): unknown => lines.push(...replacement(removed.splice(0), added.splice(0)));
  for (const line of signed) {
    if (line.startsWith("-")) removed.push(line.slice(1));
    if (line.startsWith("+")) added.push(line.slice(1));
    if (!line.startsWith(" ")) continue;
    endRun();
    lines.push(plain("same", line.slice(1)));
  }
  endRun();
  return lines;
}

/** What turns one file into the other; an absent one is empty. Undefined unless they are texts that can be compared. */
export function changedLines(from: Uint8Array | undefined, to: Uint8Array | undefined): Line[] | undefined {
  const [before, after] = [textOf(from), textOf(to)];
  if (before === undefined || after === undefined) return undefined;
  const options = { context: CONTEXT_LINES, maxEditLength: MOST.changedLines };
  const hunks = structuredPatch("", "", before, after, "", "", options)?.hunks;
  const lines = hunks?.flatMap((hunk, index) => [...(index > 0 ? [GAP] : []), ...linesOfHunk(hunk.lines)]);
  return lines && lines.length > MOST.shownLines ? [...lines.slice(0, MOST.shownLines), GAP] : lines;
}
