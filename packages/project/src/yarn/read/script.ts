import type { Expression } from "@questloom/core";

/** Plain words, and the expressions between them. */
export type Text = readonly (string | Expression)[];

export interface Guard {
  readonly when?: Expression | undefined;
  readonly once?: boolean | undefined;
}

interface Located {
  readonly line: number;
  /** The comments above it and after it. */
  readonly note?: string;
}

/** A line, an option, or an item of a line group. */
export interface Words extends Located, Guard {
  /** All of it, the speaker's name included. */
  readonly text: Text;
  /** The same, parted at the colon after the speaker's name. */
  readonly spoken?: { readonly speaker: Text; readonly text: Text } | undefined;
  readonly tags: readonly string[];
}

export interface Clause extends Located, Guard {
  readonly body: readonly Statement[];
}

export type Statement = Located &
  (
    | ({ readonly kind: "line" } & Words)
    | { readonly kind: "options" | "lineGroup"; readonly items: readonly (Words & Clause)[] }
    /** Also a `once` block. */
    | { readonly kind: "if"; readonly clauses: readonly Clause[]; readonly otherwise: readonly Statement[] }
    /** `operator` is what stands before the `=`, if anything does. */
    | {
        readonly kind: "set";
        readonly variable: string;
        readonly operator: string;
        readonly value: Expression;
      }
    | {
        readonly kind: "declare";
        readonly variable: string;
        readonly value: Expression;
        readonly as?: string;
      }
    | { readonly kind: "enum"; readonly name: string; readonly cases: readonly EnumCase[] }
    | { readonly kind: "call"; readonly call: Expression & { type: "call" } }
    | { readonly kind: "command"; readonly text: Text; readonly tags: readonly string[] }
    | { readonly kind: "jump" | "detour"; readonly target: string | Expression }
    | { readonly kind: "return" | "stop" }
  );

export interface EnumCase extends Located {
  readonly name: string;
  readonly value?: Expression | undefined;
}

export interface YarnNode extends Located {
  readonly title: string;
  /** Without `title` and `when`. */
  readonly headers: ReadonlyMap<string, string>;
  /** From its `when` headers. A node that has one is a member of a node group. */
  readonly guard?: Guard | undefined;
  readonly body: readonly Statement[];
}

export interface Script {
  readonly tags: readonly string[];
  readonly nodes: readonly YarnNode[];
}

/** Where faults and doubts about a script go. */
export interface Reporter {
  fail(line: number, cause: string): never;
  warn(line: number, message: string): void;
}

/** Every statement, those inside others included. */
export function* allStatements(body: readonly Statement[]): Generator<Statement> {
  for (const statement of body) {
    yield statement;
    if ("items" in statement) for (const item of statement.items) yield* allStatements(item.body);
    if (statement.kind !== "if") continue;
    for (const clause of statement.clauses) yield* allStatements(clause.body);
    yield* allStatements(statement.otherwise);
  }
}
