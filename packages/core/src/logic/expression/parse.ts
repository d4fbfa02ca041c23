import { isLogical, PRECEDENCE } from "./syntax";
import type { BinaryOperator, Expression, ExpressionError, Span } from "./syntax";
import { tokenize, type Token } from "./tokens";

export type ParsedExpression =
  | { readonly expression: Expression; readonly error?: undefined }
  | { readonly expression?: undefined; readonly error: ExpressionError };

/** Bounds the depth of the tree, and so of every function that walks it. */
const MAX_TOKENS = 1000;
const TIGHTEST = 8;

class SyntaxFault extends Error {
  constructor(
    message: string,
    readonly span: Span,
  ) {
    super(message);
  }
}

class Parser {
  private index = 0;

  constructor(
    private readonly source: string,
    private readonly tokens: readonly Token[],
    private readonly yarn: boolean,
  ) {}

  whole(): Expression {
    const excess = this.tokens[MAX_TOKENS];
    if (excess) throw new SyntaxFault(`An expression can have at most ${MAX_TOKENS} parts.`, excess);
    const expression = this.binary(0);
    if (this.tokens[this.index]) throw this.expected("an operator such as “and”, “==” or “+”");
    return expression;
  }

  private expected(what: string): SyntaxFault {
    const token = this.tokens[this.index];
    const end = this.source.length;
    if (!token) return new SyntaxFault(`Expected ${what} at the end.`, { from: end, to: end });
    if (token.type === "unclosed") return new SyntaxFault("This text has no closing quote.", token);
    if (token.value === "=") return new SyntaxFault("Write “==” to compare two values.", token);
    if (/^['‘“]$/.test(token.value)) return new SyntaxFault('Put text in straight quotes: "text".', token);
    return new SyntaxFault(`Expected ${what}, not “${this.source.slice(token.from, token.to)}”.`, token);
  }

  private take(value: string, type: Token["type"] = "symbol"): boolean {
    const token = this.tokens[this.index];
    const found = token?.type === type && token.value === value;
    if (found) this.index++;
    return found;
  }

  private spanFrom(start: number): Span {
    return { from: this.tokens[start]?.from ?? 0, to: this.tokens[this.index - 1]?.to ?? 0 };
  }

  private binary(weakest: number): Expression {
    const start = this.index;
    let left = this.operand();
    for (;;) {
      const token = this.tokens[this.index];
      if (token?.type !== "symbol" || !Object.hasOwn(PRECEDENCE, token.value)) return left;
      const operator = token.value as BinaryOperator;
      const precedence = this.yarn && isLogical(operator) ? PRECEDENCE.and : PRECEDENCE[operator];
      if (precedence < weakest) return left;
      this.index++;
      const right = this.binary(precedence + 1);
      left = { type: "binary", operator, left, right, span: this.spanFrom(start) };
    }
  }

  private operand(): Expression {
    const start = this.index;
    if (!this.take("(")) return { ...this.simple(), span: this.spanFrom(start) };
    const inner = this.binary(0);
    if (!this.take(")")) throw this.expected("“)”");
    return inner;
  }

  private simple(): Expression {
    if (this.take("not")) {
      // `not gold > 5` means what it says.
      const operand = this.binary(this.yarn ? TIGHTEST : PRECEDENCE["=="]);
      return { type: "unary", operator: "not", operand };
    }
    if (this.take("-")) {
      const operand = this.operand();
      return operand.type === "literal" && typeof operand.value === "number"
        ? { type: "literal", value: 0 - operand.value }
        : { type: "unary", operator: "-", operand };
    }
    if (this.take("true", "word")) return { type: "literal", value: true };
    if (this.take("false", "word")) return { type: "literal", value: false };
    if (this.yarn && this.take(".")) return this.member("");
    const token = this.tokens[this.index];
    if (!token || !["number", "text", "variable", "word"].includes(token.type))
      throw this.expected("a value");
    this.index++;
    const { type, value } = token;
    if (type === "text") return { type: "literal", value };
    if (type === "variable") return { type: "variable", name: value };
    if (type === "number") {
      if (!Number.isFinite(Number(value))) throw new SyntaxFault("This number is too large.", token);
      return { type: "literal", value: Number(value) };
    }
    if (this.yarn && this.take(".")) return this.member(value);
    return this.take("(") ? { type: "call", name: value, args: this.args() } : { type: "name", name: value };
  }

  private member(owner: string): Expression {
    const token = this.tokens[this.index];
    if (token?.type !== "word") throw this.expected("a name after the dot");
    this.index++;
    return { type: "name", name: `${owner}.${token.value}` };
  }

  private args(): Expression[] {
    const args: Expression[] = [];
    while (!this.take(")")) {
      if (args.length > 0 && !this.take(",")) throw this.expected("“,” or “)”");
      args.push(this.binary(0));
    }
    return args;
  }
}

/** In Yarn's dialect `and`, `or` and `xor` bind equally, and a name may be an enum's `Food.Apple` or `.Apple`. */
export function parseExpression(source: string, dialect?: "yarn"): ParsedExpression {
  try {
    return { expression: new Parser(source, tokenize(source), dialect === "yarn").whole() };
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    return { error: { code: "syntax", message: error.message, from: error.span.from, to: error.span.to } };
  }
}
