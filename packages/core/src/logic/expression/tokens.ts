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
    String.raw`(\d+(?:\.\d+)?(?:e[+-]\d+)?)`,
    String.raw`(\$)?(?:"((?:[^"\\]|\\.)*)(")?|(${WORD}))`,
    String.raw`([=!<>]=|&&|\|\||[-+*/%^!<>(),.])`,
    String.raw`\S`,
  ].join("|"),
  "gsu",
);
const WHOLE_WORD = new RegExp(`^${WORD}$`, "u");

export const isWord = (name: string): boolean => WHOLE_WORD.test(name);
export const isKeyword = (name: string): boolean =>
  SPELLINGS.has(name) || name === "true" || name === "false";
export const quote = (text: string): string => `"${text.replace(/["\\]/g, "\\$&")}"`;

function tokenOf(match: RegExpExecArray): Token {
  const [whole, number, sigil, text, closed, word, symbol] = match;
  const token = (type: Token["type"], value: string): Token => ({
    type,
    value,
    from: match.index,
    to: match.index + whole.length,
  });
  if (number) return token("number", number);
  if (text !== undefined) {
    const type = !closed ? "unclosed" : sigil ? "variable" : "text";
    return token(type, text.includes("\\") ? text.replace(/\\(["\\])/g, "$1") : text);
  }
  if (sigil && word) return token("variable", word);
  const operator = SPELLINGS.get(whole) ?? symbol;
  return operator ? token("symbol", operator) : token(word ? "word" : "unknown", whole);
}

/** Never fails, so that half-typed text can be completed. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  // Not `matchAll`, which copies the large pattern on every call.
  for (let match = TOKEN.exec(source); match; match = TOKEN.exec(source)) tokens.push(tokenOf(match));
  return tokens;
}
