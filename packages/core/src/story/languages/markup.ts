import { MAX_TEMPLATE_LENGTH } from "../../logic/expression/template";

const NAME = String.raw`[\p{L}\p{N}_]+`;
const VALUE = String.raw`"(?:[^"\\]|\\.)*"|[^\s"\[\]/]+`;
const PROPERTY = new RegExp(String.raw`(${NAME})\s*=\s*(${VALUE})`, "gu");
const PIECE = new RegExp(
  [
    String.raw`\\(?<escaped>[\[\]])`,
    String.raw`\[nomarkup\](?<raw>.*?)\[/(?:nomarkup)?\]`,
    String.raw`\[\s*/\s*(?:${NAME}\s*)?\]`,
    String.raw`\[\s*(?<name>${NAME})(?<properties>(?:\s*=\s*(?:${VALUE}))?(?:\s+${NAME}\s*=\s*(?:${VALUE}))*)\s*(?:/\s*\](?<space>\s?)|\])`,
  ].join("|"),
  "gsu",
);

function propertiesIn(text: string): Map<string, string> {
  const unquoted = (value: string): string =>
    value.startsWith('"') ? value.slice(1, -1).replace(/\\(["\\:])/g, "$1") : value;
  return new Map(Array.from(text.matchAll(PROPERTY), ([, key = "", value = ""]) => [key, unquoted(value)]));
}

function pluralCase(value: string, type: "cardinal" | "ordinal", language: string): string {
  try {
    return new Intl.PluralRules(language, { type }).select(Number(value));
  } catch {
    // A language's id is free text, and need not be a code that Intl accepts.
    return new Intl.PluralRules("en", { type }).select(Number(value));
  }
}

function pickWords(tag: string, properties: ReadonlyMap<string, string>, language: string): string {
  const value = properties.get("value") ?? "";
  const key =
    tag === "select" ? value : pluralCase(value, tag === "plural" ? "cardinal" : "ordinal", language);
  const words = properties.get(key) ?? properties.get(key.toLowerCase()) ?? properties.get("other") ?? value;
  return words.replace(/\\?%/g, (mark) => (mark === "%" ? value : "%"));
}

/**
 * Reads Yarn Spinner's markup: `[select]`, `[plural]` and `[ordinal]` pick their words, `[br/]` breaks
 * the line, and other tags are left out. Brackets that are no tag stay as typed.
 */
export function applyMarkup(text: string, language: string): string {
  if (text.length > MAX_TEMPLATE_LENGTH) return text;
  let result = "";
  let from = 0;
  for (const { 0: whole, groups = {}, index } of text.matchAll(PIECE)) {
    const { escaped, raw, name = "", space = "" } = groups;
    const properties = propertiesIn(groups.properties ?? "");
    result += text.slice(from, index);
    from = index + whole.length;
    if (["select", "plural", "ordinal"].includes(name))
      result += pickWords(name, properties, language) + space;
    else if (name === "br") result += `\n${space}`;
    else if (escaped ?? raw) result += escaped ?? raw;
    // A tag that stands between two spaces takes one of them with it.
    else if (properties.get("trimwhitespace") === "false" || result.slice(-1).trim()) result += space;
  }
  return result + text.slice(from);
}
