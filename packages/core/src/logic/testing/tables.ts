import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { format, resolveConfig } from "prettier";
import { VALUE_TYPE_NAMES } from "../value";
import { bareQuery, effectDefinitions, queryDefinitions, requiredArguments } from "../vocabulary";

export const LOGIC_PAGE = fileURLToPath(new URL("../../../../../docs/logic.md", import.meta.url));

const code = (text: string) => `\`${text}\``;
const table = (heading: string[], rows: string[][]) =>
  [heading, heading.map(() => "-"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

/** Keeps each category together, in the order of their first members. */
function byCategory<T extends { category: string }>(definitions: Iterable<T>) {
  const all = [...definitions];
  return [...new Set(all.map(({ category }) => category))].flatMap((name) =>
    all.filter(({ category }) => category === name),
  );
}

const queryRows = byCategory(queryDefinitions.values()).map((query) => {
  const args = Object.keys(query.fields).map((key, index) =>
    index < requiredArguments(query) ? key : `${key}?`,
  );
  const results = Object.keys(query.options ?? {}).map((option) => code(`"${option}"`));
  const usage = bareQuery(query.name) ? query.name : `${query.name}(${args.join(", ")})`;
  return [code(usage), results.join(", ") || VALUE_TYPE_NAMES[query.returns], query.description];
});

const effectRows = byCategory(effectDefinitions.values()).map(({ label, kind, fields, description }) => [
  label,
  code(kind),
  Object.keys(fields).map(code).join(", "),
  description,
]);

const tables: Record<string, string> = {
  queries: table(["Query", "Gives", "Meaning"], queryRows),
  effects: table(["Effect", "`kind`", "Fields", "What it does"], effectRows),
};

/** The page as it should be: each table follows its `<!-- name: … -->` comment. */
export async function currentLogicPage() {
  const page = readFileSync(LOGIC_PAGE, "utf8").replace(
    /^(<!-- (\w+): .*-->)\s+(?:\|.*\n)+/gm,
    (_all, comment: string, name: string) => `${comment}\n\n${tables[name]}\n`,
  );
  return format(page, { ...(await resolveConfig(LOGIC_PAGE)), filepath: LOGIC_PAGE });
}
