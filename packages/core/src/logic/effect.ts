import type { Fields, Values } from "../content/field";
import type { Scope, Step } from "../game/step";

/** An effect as stored: its kind, and that kind's fields. */
export interface Effect {
  readonly kind: string;
  readonly [field: string]: unknown;
}

/** What people call the thing with this id, for summaries. */
export type NameOf = (kind: string, id: string) => string;

export interface EffectDefinition<F extends Fields = Fields> {
  readonly kind: string;
  readonly label: string;
  /** Its heading in the list of effects: "Items", "Quests"… */
  readonly category: string;
  readonly description: string;
  readonly fields: F;
  summary(values: Values<F>, nameOf: NameOf): string;
  /** References in `values` are already resolved: none is `OWN`. */
  run(step: Step, values: Values<F>, scope: Scope): void;
}

export const defineEffect = <F extends Fields>(definition: EffectDefinition<F>): EffectDefinition<F> =>
  definition;
