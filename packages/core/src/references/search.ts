import type { Content } from "../content/content";
import type { Span } from "../logic/expression/syntax";
import { parseTemplate } from "../logic/expression/template";
import { isTemplate, isTranslationSource, sourcesOf, type Entry } from "./entries";

export interface SearchOptions {
  readonly matchCase?: boolean;
  readonly wholeWord?: boolean;
}

export interface SearchHit {
  readonly entry: Entry;
  readonly span: Span;
  /** False for an id, a path or an expression, which only a rename can change without breaking something. */
  readonly isProse: boolean;
}

function isProse(entry: Entry, { from, to }: Span): boolean {
  const { field, place } = entry;
  // Other texts, such as a section's name or an event's, are what something else goes by.
  const isRead = ["texts", "notes", "description"].includes(String(place.path[0]));
  if (field.type !== "text" || !(field.shown || field.multiline || isRead)) return false;
  const parts = isTemplate(entry) ? parseTemplate(entry.value) : undefined;
  return parts?.some((part) => part.type === "text" && part.from <= from && to <= part.to) ?? true;
}

/** Finds plain text in everything that the content says or names. */
export function searchContent(content: Content, query: string, options: SearchOptions = {}): SearchHit[] {
  if (query === "") return [];
  const plain = query.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
  const letter = String.raw`[\p{L}\p{M}\p{N}_]`;
  const pattern = new RegExp(
    options.wholeWord ? `(?<!${letter})${plain}(?!${letter})` : plain,
    options.matchCase ? "gu" : "giu",
  );
  const hits: SearchHit[] = [];
  for (const { entries } of sourcesOf(content)) {
    for (const entry of entries) {
      if (entry.value.search(pattern) < 0 || isTranslationSource(entry)) continue;
      for (const { index: from, 0: text } of entry.value.matchAll(pattern)) {
        const span = { from, to: from + text.length };
        hits.push({ entry, span, isProse: isProse(entry, span) });
      }
    }
  }
  return hits;
}
