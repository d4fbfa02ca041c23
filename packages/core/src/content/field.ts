import type { Effect } from "../logic/effect";

/**
 * A field describes one stored value. Its schema, its form, its references and its translatable text
 * all come from this one description, so none of them can drift from the others.
 */
export type Field<T = unknown> = FieldShape & FieldOptions<T> & { readonly _value?: T };
export type Fields = Readonly<Record<string, Field>>;

interface FieldOptions<T> {
  /** Shown in forms. By default, the field's key in words. */
  readonly label?: string;
  readonly help?: string;
  /** Taken when a file leaves the field out. */
  readonly default?: T;
  readonly optional?: boolean;
  /** Kept in the file, but edited by other means than a form. */
  readonly hidden?: boolean;
}

interface TextOptions {
  readonly multiline?: boolean;
  /** Players see it: it is translated, and `{…}` in it is an expression. */
  readonly shown?: boolean;
  /** `{…}` in it is an expression, although players do not see it. */
  readonly template?: boolean;
}
interface NumberOptions {
  readonly min?: number;
  readonly max?: number;
  readonly step?: number;
  readonly unit?: string;
}
interface RefOptions {
  /** The sibling field that names what holds the target: a spawn's map, a task's quest, a node's dialog. */
  readonly within?: string;
  /** Whether `OWN` is allowed. */
  readonly own?: boolean;
  /** The use changes its target (sets a variable, starts a quest) instead of reading it. */
  readonly writes?: boolean;
}
interface ExpressionOptions {
  readonly returns?: "boolean" | "number" | "text";
  /** The sibling field that names the variable which takes the result, and so decides its type. */
  readonly assignedTo?: string;
  /** Numbers that only this formula can name, such as `attack`, each with its description. */
  readonly locals?: Readonly<Record<string, string>>;
}
export interface Variant {
  readonly label: string;
  readonly fields: Fields;
}

type Media = "image" | "audio" | "font" | "replay";

type FieldShape =
  | ({ readonly type: "text" } & TextOptions)
  | ({ readonly type: "number"; readonly integer?: boolean } & NumberOptions)
  | { readonly type: "boolean" }
  | { readonly type: "color" }
  | { readonly type: "choice"; readonly options: Readonly<Record<string, string>> }
  | { readonly type: "file"; readonly media: Media }
  | ({ readonly type: "ref"; readonly to: string } & RefOptions)
  | ({ readonly type: "expression" } & ExpressionOptions)
  | { readonly type: "effects" }
  | { readonly type: "list"; readonly of: Field }
  | { readonly type: "record"; readonly of: Field }
  | { readonly type: "group"; readonly fields: Fields }
  | { readonly type: "variants"; readonly cases: Readonly<Record<string, Variant>> };

export type FieldOf<Type extends FieldShape["type"]> = Extract<FieldShape, { type: Type }> &
  FieldOptions<unknown>;
export type ValueOf<F> = F extends Field<infer T> ? T : never;
type OptionalKeys<F> = { [K in keyof F]: F[K] extends { optional: true } ? K : never }[keyof F];
export type Values<F> = { readonly [K in Exclude<keyof F, OptionalKeys<F>>]: ValueOf<F[K]> } & {
  readonly [K in OptionalKeys<F>]?: ValueOf<F[K]>;
};
type VariantValues<C extends Record<string, Variant>> = {
  [K in keyof C]: { readonly kind: K } & Values<C[K]["fields"]>;
}[keyof C];

/** As a reference: the speaker itself, or the speaker's own quest, item or shop. */
export const OWN = "@own";

type Options<T, More = unknown> = Omit<FieldOptions<T>, "optional"> & More;

/** The builders of fields. An empty text, reference, file or expression means "none". */
export const field = {
  text: (options: Options<string, TextOptions> = {}): Field<string> => ({
    type: "text",
    default: "",
    ...options,
  }),
  number: (options: Options<number, NumberOptions> = {}): Field<number> => ({
    type: "number",
    default: Math.max(0, options.min ?? 0),
    ...options,
  }),
  integer: (options: Options<number, NumberOptions> = {}): Field<number> => ({
    type: "number",
    integer: true,
    default: Math.max(0, options.min ?? 0),
    ...options,
  }),
  boolean: (options: Options<boolean> = {}): Field<boolean> => ({
    type: "boolean",
    default: false,
    ...options,
  }),
  /** `#rrggbb` or `#rrggbbaa`. */
  color: (options: Options<string> = {}): Field<string> => ({
    type: "color",
    default: "#ffffff",
    ...options,
  }),
  /** `options` maps each stored value to its label. The first is the default. */
  choice: <K extends string>(options: Record<K, string>, more: Options<NoInfer<K>> = {}): Field<K> => ({
    type: "choice",
    options,
    default: Object.keys(options)[0] as K,
    ...more,
  }),
  /** A path from the project's root. */
  file: (media: Media, options: Options<string> = {}): Field<string> => ({
    type: "file",
    media,
    default: "",
    ...options,
  }),
  /** `to` is a content kind ("item", "dialog"…), "map", or a part of one ("spawn", "node", "task"…). */
  ref: (to: string, options: Options<string, RefOptions> = {}): Field<string> => ({
    type: "ref",
    to,
    default: "",
    ...options,
  }),
  /** Stored as the text that people type, such as `gold * 2`. */
  expression: (options: Options<string, ExpressionOptions> = {}): Field<string> => ({
    type: "expression",
    default: "",
    ...options,
  }),
  /** An expression that is true or false. An empty one holds. */
  condition: (options: Options<string> = {}): Field<string> => ({
    type: "expression",
    returns: "boolean",
    default: "",
    ...options,
  }),
  effects: (options: Options<readonly Effect[]> = {}): Field<readonly Effect[]> => ({
    type: "effects",
    default: [],
    ...options,
  }),
  list: <T>(of: Field<T>, options: Options<readonly NoInfer<T>[]> = {}): Field<readonly T[]> => ({
    type: "list",
    of,
    default: [],
    ...options,
  }),
  record: <T>(
    of: Field<T>,
    options: Options<Readonly<Record<string, NoInfer<T>>>> = {},
  ): Field<Readonly<Record<string, T>>> => ({
    type: "record",
    of,
    default: {},
    ...options,
  }),
  group: <F extends Fields>(fields: F, options: Options<NoInfer<Values<F>>> = {}): Field<Values<F>> => ({
    type: "group",
    fields,
    default: defaultsOf(fields),
    ...options,
  }),
  /** One of several shapes, told apart by a `kind` key. The first is the default. */
  variants: <C extends Record<string, Variant>>(
    cases: C,
    options: Options<NoInfer<VariantValues<C>>> = {},
  ): Field<VariantValues<C>> => ({
    type: "variants",
    cases,
    default: Object.entries(cases).map(([kind, { fields }]) => ({
      kind,
      ...defaultsOf(fields),
    }))[0] as VariantValues<C>,
    ...options,
  }),
  /** May be absent, as an actor's parts are. Its default is then what a form starts with when it is added. */
  optional: <T>(inner: Field<T>): Field<T> & { readonly optional: true } => ({ ...inner, optional: true }),
};

/** The value that a form starts with, and that an empty file reads as. */
export function defaultsOf<F extends Fields>(fields: F): Values<F> {
  const required = Object.entries(fields).filter(([, { optional }]) => !optional);
  return Object.fromEntries(required.map(([key, each]) => [key, each.default])) as Values<F>;
}

/** `walkSpeed` gives "Walk speed". */
export function labelOf(key: string, { label }: Pick<Field, "label"> = {}): string {
  const words = key.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return label ?? words.charAt(0).toUpperCase() + words.slice(1);
}
