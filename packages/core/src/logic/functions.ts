import { field } from "../content/field";
import type { Game } from "../game/step";
import { defineQuery, type QueryDefinition, type Value, type ValueType } from "./query";
import { formatValue, LogicFault } from "./value";

/** A function of numbers, all of which must be given. */
function arithmetic(
  name: string,
  parameters: readonly string[],
  description: string,
  compute: (a: number, b: number, game: Game) => number,
): QueryDefinition {
  return defineQuery({
    name,
    label: name,
    category: "Arithmetic",
    description,
    fields: Object.fromEntries(parameters.map((key) => [key, field.number()])),
    required: parameters.length,
    returns: "number",
    summary: (values) => `${name}(${Object.values(values).join(", ")})`,
    ask(game, values) {
      const [a = 0, b = 0] = Object.values(values);
      return compute(a, b, game);
    },
  });
}

function conversion(
  name: string,
  returns: ValueType,
  description: string,
  convert: (value: Value) => Value | undefined,
): QueryDefinition {
  return defineQuery({
    name,
    label: name,
    category: "Arithmetic",
    description,
    fields: { value: field.expression() },
    returns,
    summary: ({ value }) => `${name}(${value})`,
    ask(_game, { value }) {
      const converted = convert(value);
      if (converted === undefined) throw new LogicFault(`${name}() cannot convert "${value}".`);
      return converted;
    },
  });
}

const between = (low: number, high: number, game: Game): number =>
  Math.floor(low + game.random() * (Math.floor(high) - low + 1));

function toBoolean(value: Value): boolean | undefined {
  if (typeof value !== "string") return Boolean(value);
  return /^(true|false)$/i.test(value) ? value.toLowerCase() === "true" : undefined;
}

const [one, two, range] = [["number"], ["first", "second"], ["lowest", "highest"]];

/** Arithmetic, chance and conversions, under the names that Yarn Spinner gives them. */
export const functions: readonly QueryDefinition[] = [
  arithmetic("min", two, "The smaller of two numbers.", (a, b) => Math.min(a, b)),
  arithmetic("max", two, "The larger of two numbers.", (a, b) => Math.max(a, b)),
  arithmetic("abs", one, "A number without its sign.", Math.abs),
  arithmetic("round", one, "The nearest whole number.", Math.round),
  arithmetic("round_places", ["number", "places"], "Rounds to some decimal places.", (number, places) =>
    Number(number.toFixed(Math.max(0, Math.min(15, places)))),
  ),
  arithmetic("floor", one, "Rounds down.", Math.floor),
  arithmetic("ceil", one, "Rounds up.", Math.ceil),
  arithmetic("int", one, "The whole part of a number.", Math.trunc),
  arithmetic("decimal", one, "The part of a number after its point.", (number) => number % 1),
  arithmetic("inc", one, "The next whole number up.", (number) => Math.floor(number) + 1),
  arithmetic("dec", one, "The next whole number down.", (number) => Math.ceil(number) - 1),
  arithmetic("random", [], "A random number from 0 up to 1.", (_a, _b, game) => game.random()),
  arithmetic("random_range", range, "A random whole number, both ends included.", (low, high, game) =>
    between(Math.ceil(low), high, game),
  ),
  arithmetic(
    "random_range_float",
    range,
    "A random number between two others.",
    (low, high, game) => low + game.random() * (high - low),
  ),
  arithmetic("dice", ["sides"], "The roll of a die.", (sides, _b, game) => between(1, sides, game)),
  conversion("string", "text", "Any value as text.", formatValue),
  conversion("number", "number", "Any value as a number.", (value) =>
    Number.isFinite(Number(value)) ? Number(value) : undefined,
  ),
  conversion("bool", "boolean", "Any value as true or false.", toBoolean),
];
