import type { Span } from "./syntax";

export interface Token extends Span {
  readonly type: "number" | "text" | "unclosed" | "variable" | "word" | "symbol" | "unknown";
  /** A text without its quotes, a variable without its `$`, an operator in its usual spelling. */
  readonly value: string;
}

// prettier-ignore
const SPELLINGS = new Map(Object.entries({
  "&&": "and", "||": "or", "^": "xor", "!": "not", and: "and", or: "or", xor: "xor", not: "not",
  is: "==", eq: "==", neq: "!=", lt: "<", lte: "<=", gt: ">", gte: ">=",
}));

const WORD = String.raw`[\p{L}\p{So}_][\p{L}\p{So}\p{N}\p{M}\u200d_]*`;
const TOKEN = new RegExp(
  [
    String.raw`(?<number>\d+(?:\.\d+)?(?:e[+-]\d+)?)`,
    String.raw`(?<sigil>\$)?(?:"(?<text>(?:[^"\\]|\\.)*)(?<closed>")?|(?<word>${WORD}))`,
    String.raw`(?<symbol>[=!<>]=|&&|\|\||[-+*/%^!<>(),.])`,
    String.raw`\S`,
  ].join("|"),
  "gsu",
);
const WHOLE_WORD = new RegExp(`^${WORD}$`, "u");

export const isWord = (name: string): boolean => WHOLE_WORD.test(name);
export const isKeyword = (name: string): boolean =>
  SPELLINGS.has(name) || name === "true" || name === "false";
export const quote = (text: string): string => `"${text.replace(/["\\]/g, "\\$&")}"`;

function classify(match: RegExpExecArray): Pick<Token, "type" | "value"> {
  const { number, sigil, text, closed, word, symbol } = match.groups ?? {};
  if (number) return { type: "number", value: number };
  if (text !== undefined) {
    const type = !closed ? "unclosed" : sigil ? "variable" : "text";
    return { type, value: text.replace(/\\(["\\])/g, "$1") };
  }
  if (sigil && word) return { type: "variable", value: word };
  const operator = SPELLINGS.get(match[0]) ?? symbol;
  if (operator) return { type: "symbol", value: operator };
  return { type: word ? "word" : "unknown", value: match[0] };
}

/** Never fails, so that half-typed text can be completed. */
export const tokenize = (source: string): Token[] =>
  Array.from(source.matchAll(TOKEN), (match) => ({
    ...classify(match),
    from: match.index,
    to: match.index + match[0].length,
  }));
