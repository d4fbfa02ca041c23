import { isObject } from "./values";

export interface JsonStyle {
  /** One level of indentation. */
  readonly step: string;
  readonly newline: string;
  /**
   * Whether each object in a top-level list or table takes lines of its own. Git refuses to merge changes to
   * neighbouring lines, and the braces then keep two nodes, or their places, apart.
   */
  readonly entriesApart: boolean;
}

const PLAIN_STYLE: JsonStyle = { step: "  ", newline: "\n", entriesApart: false };
/** For the files that people edit and merge. */
export const PROJECT_STYLE: JsonStyle = { ...PLAIN_STYLE, entriesApart: true };
const LINE_WIDTH = 100;

const isScalar = (value: unknown): boolean => typeof value !== "object" || value === null;
const isFlat = (value: unknown): boolean =>
  isScalar(value) || (Array.isArray(value) && value.every(isScalar));

/** The indentation and line ending that a text already uses. */
export const styleOf = (text: string): JsonStyle => ({
  ...PROJECT_STYLE,
  step: /^([ \t]+)"/m.exec(text)?.[1] ?? PLAIN_STYLE.step,
  newline: text.includes("\r\n") ? "\r\n" : "\n",
});

/** Short, flat values take one line and all others a line per member, so that diffs are small and merge. */
export function printValue(value: unknown, indent: string, style: JsonStyle): string {
  if (isScalar(value)) return JSON.stringify(value ?? null);
  const inner = indent + style.step;
  const entries = Object.entries(value as object).filter(([, each]) => each !== undefined);
  const keyed = isObject(value);
  const [open, close] = keyed ? ["{", "}"] : ["[", "]"];
  if (entries.length === 0) return open + close;
  const members = entries.map(
    ([key, each]) => (keyed ? `${JSON.stringify(key)}: ` : "") + printValue(each, inner, style),
  );
  const standsApart = indent === "" || (keyed && style.entriesApart && indent === style.step.repeat(2));
  if (!standsApart && entries.every(([, each]) => (keyed ? isFlat(each) : isScalar(each)))) {
    const line = keyed ? `{ ${members.join(", ")} }` : `[${members.join(", ")}]`;
    if (indent.length + line.length <= LINE_WIDTH && !line.includes("\n")) return line;
  }
  const { newline } = style;
  return open + members.map((member) => newline + inner + member).join(",") + newline + indent + close;
}

/** A whole new file. */
export const printJson = (value: unknown, style = PLAIN_STYLE): string => `${printValue(value, "", style)}\n`;
