import type { Span } from "./syntax";

/** A run of plain text, or the inside of a `{…}`, which is what its span covers. */
export interface TemplatePart extends Span {
  readonly type: "text" | "expression";
  readonly text: string;
}

const HOLE = /\\\{|\{((?:[^{}"]|"(?:[^"\\]|\\.)*")+)\}/gs;

/** A longer text is shown as it was typed: the time to read one can grow with the square of its length. */
export const MAX_TEMPLATE_LENGTH = 20_000;

/** Splits a text that players see. `\{` is a plain brace, and so is one that is never closed. */
export function parseTemplate(template: string): TemplatePart[] {
  if (!template.includes("{") || template.length > MAX_TEMPLATE_LENGTH)
    return [{ type: "text", text: template, from: 0, to: template.length }];
  const parts: TemplatePart[] = [];
  let from = 0;
  const plainUpTo = (to: number): void => {
    if (to > from)
      parts.push({ type: "text", text: template.slice(from, to).replaceAll("\\{", "{"), from, to });
  };
  for (const { 1: text, index } of template.matchAll(HOLE)) {
    if (text === undefined) continue;
    plainUpTo(index);
    parts.push({ type: "expression", text, from: index + 1, to: index + 1 + text.length });
    from = index + text.length + 2;
  }
  plainUpTo(template.length);
  return parts;
}
