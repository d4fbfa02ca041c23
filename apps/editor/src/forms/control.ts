import type { Field } from "@questloom/core";
import { createContext } from "react";

export type FormValues = Readonly<Record<string, unknown>>;

/** What every control takes. `label` is its accessible name. */
export interface ControlProps<T> {
  label: string;
  value: T;
  onChange: (value: T) => void;
}

export interface FieldProps<F = Field, T = unknown> extends ControlProps<T> {
  field: F;
  /** The values beside this one, which a reference `within` another field needs. */
  siblings?: FormValues;
}

/** In a small space, such as an effect's card, help is a tooltip instead of a line of text. */
export const CompactForm = createContext(false);

export const hasKeys = (field: Field, ...keys: string[]): boolean =>
  field.type === "group" && keys.every((key) => key in field.fields);

export function withValue<T extends object>(values: T, key: string, value: unknown): T {
  if (value !== undefined) return { ...values, [key]: value };
  return Object.fromEntries(Object.entries(values).filter(([each]) => each !== key)) as T;
}

export const moved = <T>(list: readonly T[], from: number, to: number): T[] =>
  list.toSpliced(from, 1).toSpliced(to, 0, list[from] as T);

/** The keys that lead to the first difference between two values, for undo to show. */
export function changedKeys(before: unknown, after: unknown): string[] {
  if (typeof before !== "object" || typeof after !== "object" || !before || !after) return [];
  const [old, now] = [before as FormValues, after as FormValues];
  const key = Object.keys({ ...old, ...now }).find((each) => old[each] !== now[each]);
  return key === undefined ? [] : [key, ...changedKeys(old[key], now[key])];
}
