import type { Reporter, Statement } from "./script";

/** The raw value of each case of each enum. That is what the imported game holds. */
export type Enums = ReadonlyMap<string, ReadonlyMap<string, number | string>>;

export function readEnums(statements: readonly Statement[], report: Reporter): Enums {
  const enums = new Map<string, Map<string, number | string>>();
  for (const statement of statements) {
    if (statement.kind !== "enum") continue;
    const { name, cases, line } = statement;
    if (enums.has(name)) report.fail(line, `The enum ${name} is declared twice.`);
    if (cases.length === 0) report.fail(line, `The enum ${name} has no <<case>>.`);
    const values = new Map<string, number | string>();
    const taken = new Set<unknown>();
    for (const [index, { name: member, value, line }] of cases.entries()) {
      const given = value?.type === "literal" ? value.value : value;
      if (typeof given === "object" || typeof given === "boolean") {
        return report.fail(line, "A case's value must be a plain number or text.");
      }
      const raw = given ?? index;
      const [first = raw] = taken;
      if (!value !== !cases[0]?.value)
        report.fail(line, "Give a value to every case of an enum, or to none.");
      if (typeof raw !== typeof first)
        report.fail(line, "An enum's values must all be numbers, or all text.");
      if (values.has(member) || taken.has(raw))
        report.fail(line, "Each case needs its own name and its own value.");
      values.set(member, raw);
      taken.add(raw);
    }
    enums.set(name, values);
  }
  return enums;
}
