import type { Content } from "../../content/content";
import { OWN } from "../../content/field";
import { VALUE_TYPE_NAMES } from "../value";
import { bareQuery, queryDefinitions } from "../vocabulary";
import { variableType, type ExpressionRules } from "./check";
import { printExpression } from "./print";
import { referenceText } from "./references";
import type { Span } from "./syntax";
import { quote, tokenize, type Token } from "./tokens";

export interface ExpressionCompletion {
  readonly label: string;
  /** Replaces the span of the whole result. */
  readonly insert: string;
  readonly detail: string;
}

interface CompletionOptions extends ExpressionRules {
  /** The things that a reference can name. */
  readonly targets?: (kind: string, within?: string) => readonly { id: string; label: string }[];
}

// prettier-ignore
const OPERATORS = {
  and: "both hold", or: "either holds", "==": "is equal to", "!=": "is not equal to",
  ">": "is more than", ">=": "is at least", "<": "is less than", "<=": "is at most",
};
const WORDS = { not: "the opposite", true: "", false: "" };

const plain = (details: object): ExpressionCompletion[] =>
  Object.entries(details).map(([label, detail]) => ({ label, insert: label, detail }));
const quoted = (details: object): ExpressionCompletion[] =>
  plain(details).map((each) => ({ ...each, insert: quote(each.label) }));
const isSymbol = (token: Token | undefined, ...values: string[]): boolean =>
  token?.type === "symbol" && values.includes(token.value);

/** The calls that are open after these tokens, and the one that closed last. */
function callsIn(tokens: readonly Token[]): { open?: { name: string; args: string[] }; closed?: string } {
  const stack: { name: string; args: string[] }[] = [];
  let closed: string | undefined;
  tokens.forEach((token, index) => {
    const [before, args] = [tokens[index - 1], stack.at(-1)?.args];
    if (isSymbol(token, "(")) stack.push({ name: before?.type === "word" ? before.value : "", args: [""] });
    else if (isSymbol(token, ")")) closed = stack.pop()?.name;
    else if (isSymbol(token, ",")) args?.push("");
    else if (token.type === "text") args?.splice(-1, 1, token.value);
  });
  return { open: stack.at(-1), closed };
}

/** The texts that make sense here: a query's argument, or what its result is compared with. */
function knownTexts(
  before: readonly Token[],
  options: CompletionOptions,
): ExpressionCompletion[] | undefined {
  const { open, closed } = callsIn(before);
  if (isSymbol(before.at(-1), "==", "!=")) {
    const left = before.at(-2);
    const results = queryDefinitions.get((isSymbol(left, ")") ? closed : left?.value) ?? "")?.options;
    return results && quoted(results);
  }
  if (!open || !isSymbol(before.at(-1), "(", ",")) return undefined;
  const fields = queryDefinitions.get(open.name)?.fields ?? {};
  const field = Object.values(fields)[open.args.length - 1];
  if (field?.type === "choice") return quoted(field.options);
  if (field?.type !== "ref") return undefined;
  const within = field.within && open.args[Object.keys(fields).indexOf(field.within)];
  const targets = options.targets?.(field.to, within) ?? [];
  return [
    ...targets.map(({ id, label }) => ({ label: id, insert: quote(id), detail: label })),
    ...quoted(field.own ? { [OWN]: `The speaker's own ${field.to}` } : {}),
  ];
}

function values(content: Content, locals: object, sigil: boolean): ExpressionCompletion[] {
  const variables = Array.from(content.variables, ([name, { description }]) => {
    const type = variableType(content, name);
    const insert = sigil
      ? printExpression({ type: "variable", name })
      : referenceText("variable", name, locals);
    return { label: name, insert, detail: description || (type ? VALUE_TYPE_NAMES[type] : "") };
  });
  if (sigil) return variables;
  const queries = Array.from(queryDefinitions.values(), ({ name, description }) => ({
    label: name,
    insert: bareQuery(name) ? name : `${name}(`,
    detail: description,
  }));
  return [...plain(locals), ...variables, ...queries, ...plain(WORDS)];
}

/** What could be typed at `position`, best first, and the span that a choice replaces. */
export function completeExpression(
  content: Content,
  source: string,
  position: number,
  options: CompletionOptions = {},
): Span & { readonly options: readonly ExpressionCompletion[] } {
  const tokens = tokenize(source);
  const current = tokens.find(
    ({ type, from, to }) =>
      from < position &&
      (type === "text" ? position < to : position <= to) &&
      (type !== "symbol" || /\w/.test(source.charAt(from))),
  );
  const from = current?.from ?? position;
  // An unclosed text runs to the end, over words that are not part of it.
  const to = current && current.type !== "unclosed" ? current.to : position;
  const before = tokens.filter((token) => token.to <= from);
  const last = before.at(-1);
  const raw = source.slice(from, position);
  const afterValue = last && (last.type !== "symbol" || isSymbol(last, ")"));
  const all = afterValue
    ? plain(OPERATORS)
    : (knownTexts(before, options) ??
      (/^["\d]/.test(raw) ? [] : values(content, options.locals ?? {}, raw.startsWith("$"))));
  const typed = raw.replace(/^\$?"?/, "").toLowerCase();
  const starts = ({ label }: ExpressionCompletion): boolean => label.toLowerCase().startsWith(typed);
  const mentions = ({ label, insert, detail }: ExpressionCompletion): boolean =>
    (insert.startsWith('"') ? `${label} ${detail}` : label).toLowerCase().includes(typed);
  return {
    from,
    to,
    options: [...all.filter(starts), ...all.filter((each) => !starts(each) && mentions(each))],
  };
}
