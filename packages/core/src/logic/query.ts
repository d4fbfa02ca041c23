import type { Fields, Values } from "../content/field";
import type { Game, Scope } from "../game/step";
import type { NameOf } from "./effect";

export type Value = boolean | number | string;
export type ValueType = "boolean" | "number" | "text";

/**
 * Something that an expression can ask of the game: `gold`, `has("key", 2)`. Its fields, in order, are
 * its arguments; later ones may be left out for their defaults.
 */
export interface QueryDefinition<F extends Fields = Fields> {
  readonly name: string;
  readonly label: string;
  readonly category: string;
  readonly description: string;
  readonly fields: F;
  /** How many arguments a call must give. By default, up to the last whose default is empty. */
  readonly required?: number;
  readonly returns: ValueType;
  /** For a text result, the values it can take, with their labels. */
  readonly options?: Readonly<Record<string, string>>;
  summary(values: Values<F>, nameOf: NameOf): string;
  /** References in `values` are already resolved: none is `OWN`. */
  ask(game: Game, values: Values<F>, scope: Scope): Value;
}

export const defineQuery = <F extends Fields>(definition: QueryDefinition<F>): QueryDefinition<F> =>
  definition;
