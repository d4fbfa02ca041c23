import {
  argumentType,
  isArithmetic,
  operandTypes,
  queryDefinitions,
  requiredArguments,
  typeOfValue,
  type BinaryOperator,
  type Expression,
  type Value,
  type ValueType,
} from "@questloom/core";
import { NODE_FUNCTIONS, queryNameOf } from "../marks";
import type { Enums } from "./enums";
import type { Guard, Reporter, Statement, Text } from "./script";

/** A type that may not be known yet. Those that must be equal are joined, and share the last one's name. */
class Type {
  private joined?: Type;
  /** A `ValueType`, or `enum Name`. */
  constructor(public name?: string) {}

  get root(): Type {
    let root: Type = this.joined ?? this;
    while (root.joined) root = root.joined;
    if (root !== this) this.joined = root;
    return root;
  }

  /** False if the two are known, and differ. */
  join(other: Type): boolean {
    const [a, b] = [this.root, other.root];
    if (a.name && b.name) return a.name === b.name;
    b.name ??= a.name;
    if (a !== b) a.joined = b;
    return true;
  }
}

const YARN_TYPES = new Map([
  ["bool", "boolean"],
  ["number", "number"],
  ["string", "text"],
]);
const describe = (name = ""): string =>
  ({ boolean: "true or false", number: "a number", text: "text" })[name] ?? `of the ${name}`;

/** Works out the type of every variable from how the script uses it, as Yarn Spinner does. */
export class TypeSolver {
  /** With the line of each one's first use. */
  readonly variables = new Map<string, { readonly type: Type; readonly line: number }>();
  /** The raw value of each `Food.Apple` and `.Apple`, after `finish`. */
  readonly members = new Map<Expression, Value>();
  private readonly functions = new Map<string, { readonly result: Type; readonly arity: number }>();
  /** What waits until every statement is in: settling each `.Apple`, then arguments, then sums. */
  private readonly settling: (() => void)[] = [];
  private readonly fallbacks: (() => void)[] = [];
  private readonly checks: (() => void)[] = [];

  constructor(
    private readonly enums: Enums,
    private readonly report: Reporter,
  ) {}

  /** What the game holds for a type: an enum is its raw values' type. */
  valueType(type: Type): ValueType | undefined {
    const { name } = type.root;
    const [raw] = this.enumOf(type)?.values() ?? [];
    return raw === undefined ? (name as ValueType | undefined) : typeOfValue(raw);
  }

  enumOf(type: Type): ReadonlyMap<string, Value> | undefined {
    const { name = "" } = type.root;
    return name.startsWith("enum ") ? this.enums.get(name.slice("enum ".length)) : undefined;
  }

  guard({ when, line }: Guard & { line: number }): void {
    if (when) this.expect(when, new Type("boolean"), line);
  }

  /** Takes in one statement, without those inside it. */
  statement(statement: Statement): void {
    const { line } = statement;
    if ("text" in statement) this.text(statement.text, line);
    if (statement.kind === "line") this.guard(statement);
    else if (statement.kind === "if") statement.clauses.forEach((clause) => this.guard(clause));
    else if ("items" in statement)
      for (const item of statement.items) this.statement({ kind: "line", ...item });
    else if ("target" in statement && typeof statement.target !== "string")
      this.accept(statement.target, "text", line);
    else if (statement.kind === "call") {
      const { name, args } = statement.call;
      if (name !== "assert") this.typeOf(statement.call, line);
      else this.guard({ when: args[0] ?? this.report.fail(line, "assert() needs a condition."), line });
    } else if (statement.kind === "set" || statement.kind === "declare") {
      const type = this.variable(statement.variable, line);
      if (statement.kind === "set" && statement.operator)
        this.operands(statement.operator as BinaryOperator, type, line);
      if (statement.kind === "declare" && statement.as) this.join(type, this.named(statement.as, line), line);
      this.expect(statement.value, type, line);
    }
  }

  /** `known` gives the type of a variable that the project has already. */
  finish(known: (variable: string) => ValueType | undefined): void {
    for (const settle of this.settling) settle();
    for (const [name, { type }] of this.variables) type.root.name ??= known(name);
    for (const check of [...this.fallbacks, ...this.checks]) check();
    for (const [name, { type, line }] of this.variables) {
      if (!type.root.name)
        this.report.fail(line, `The type of $${name} cannot be worked out. Add <<declare $${name} = …>>.`);
    }
  }

  private text(text: Text, line: number): void {
    for (const part of text) if (typeof part !== "string") this.typeOf(part, line);
  }

  private named(name: string, line: number): Type {
    const known = this.enums.has(name) ? `enum ${name}` : YARN_TYPES.get(name.toLowerCase());
    return new Type(known ?? this.report.fail(line, `There is no type “${name}”.`));
  }

  private variable(name: string, line: number): Type {
    const entry = this.variables.get(name) ?? { type: new Type(), line };
    this.variables.set(name, entry);
    return entry.type;
  }

  private mismatch(found: string | undefined, wanted: readonly (string | undefined)[], line: number): never {
    return this.report.fail(
      line,
      `A value here is ${describe(found)}, but must be ${wanted.map(describe).join(" or ")}.`,
    );
  }

  private join(wanted: Type, found: Type, line: number): Type {
    return wanted.join(found) ? wanted : this.mismatch(found.root.name, [wanted.root.name], line);
  }

  private expect(node: Expression, wanted: Type, line: number): Type {
    return this.join(wanted, this.typeOf(node, line), line);
  }

  /** As `expect`, but an enum will do for the type of its raw values. */
  private accept(node: Expression, wanted: ValueType | undefined, line: number): void {
    const type = this.typeOf(node, line);
    if (!wanted) return;
    this.fallbacks.push(
      () => void (this.valueType(type) === wanted || this.join(new Type(wanted), type, line)),
    );
  }

  private operands(operator: BinaryOperator, type: Type, line: number): void {
    const allowed: readonly string[] = operandTypes(operator);
    if (allowed.length === 1) this.join(new Type(allowed[0]), type, line);
    else if (operator === "+") {
      this.checks.push(
        () =>
          void (allowed.includes(type.root.name ?? "text") || this.mismatch(type.root.name, allowed, line)),
      );
    }
  }

  private member(node: Expression & { type: "name" }, line: number): Type {
    const [owner, member] = node.name.split(".");
    if (member === undefined)
      this.report.fail(line, `“${node.name}” means nothing here. A variable's name starts with $.`);
    const type = owner ? this.named(owner, line) : new Type();
    this.settling.push(() => {
      if (!type.root.name) {
        const owners = [...this.enums].filter(([, cases]) => cases.has(member)).map(([name]) => name);
        if (owners.length > 1)
          this.report.fail(line, `.${member} could be of ${owners.join(" or ")}. Name its enum.`);
        type.root.name = `enum ${owners[0]}`;
      }
      const raw = this.enumOf(type)?.get(member);
      this.members.set(node, raw ?? this.report.fail(line, `No enum that fits here has a case ${member}.`));
    });
    return type;
  }

  private call({ name, args }: Expression & { type: "call" }, line: number): Type {
    const query = queryDefinitions.get(queryNameOf(name));
    const wrongCount = (): never =>
      this.report.fail(line, `${name}() is given the wrong number of arguments.`);
    if (query) {
      const fields = Object.values(query.fields).slice(NODE_FUNCTIONS.has(name) ? 1 : 0);
      if (args.length > fields.length || args.length < requiredArguments(query)) wrongCount();
      fields.forEach((field, index) => args[index] && this.accept(args[index], argumentType(field), line));
      return new Type(query.returns);
    }
    this.text(args, line);
    const known = this.functions.get(name) ?? { result: new Type(), arity: args.length };
    this.functions.set(name, known);
    return known.arity === args.length ? known.result : wrongCount();
  }

  private typeOf(node: Expression, line: number): Type {
    switch (node.type) {
      case "literal":
        return new Type(typeOfValue(node.value));
      case "variable":
        return this.variable(node.name, line);
      case "name":
        return this.member(node, line);
      case "call":
        return this.call(node, line);
      case "unary":
        return this.expect(node.operand, new Type(node.operator === "not" ? "boolean" : "number"), line);
      case "binary": {
        const type = this.typeOf(node.left, line);
        this.operands(node.operator, type, line);
        this.expect(node.right, type, line);
        return isArithmetic(node.operator) ? type : new Type("boolean");
      }
    }
  }
}
