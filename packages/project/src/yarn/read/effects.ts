import { effectDefinitions, schemaOf, type BinaryOperator, type Effect } from "@questloom/core";
import { readEffectCommand } from "../marks";
import type { Reporter, Statement } from "./script";
import type { Translator } from "./translator";

const sendEvent = (text: string): Effect => ({ kind: "sendEvent", text });

function markedEffect(command: string, line: number, report: Reporter): Effect | undefined {
  try {
    const effect = readEffectCommand(command);
    const definition = effect && effectDefinitions.get(effect.kind);
    if (!effect) return undefined;
    if (definition) return { kind: effect.kind, ...schemaOf(definition.fields).parse(effect) };
  } catch {
    // Bad JSON and a bad value are both told below.
  }
  return report.fail(line, "This command is not an effect as Questloom writes them.");
}

/** The effect that does what a statement does. */
export function effectOf(
  statement: Statement & { kind: "set" | "call" | "command" },
  translator: Translator,
  report: Reporter,
): Effect {
  const { line } = statement;
  if (statement.kind === "command") {
    const command = translator.template(statement.text, line);
    return markedEffect(command, line, report) ?? sendEvent(command);
  }
  if (statement.kind === "call") {
    const { name, args } = statement.call;
    if (name === "assert") {
      const condition = translator.expression(args[0], line);
      return { kind: "if", condition, then: [], else: [sendEvent(`assert failed on line ${line}`)] };
    }
    report.warn(
      line,
      `${name}() is a function of the game that this script was written for. It is sent as an event.`,
    );
    return sendEvent(translator.template([name, ...args.flatMap((each) => [" ", each])], line));
  }
  const { variable, operator, value } = statement;
  const operation = { "": "set", "+": "add", "-": "subtract" }[operator];
  const left = { type: "variable", name: variable } as const;
  const whole = operation
    ? value
    : ({ type: "binary", operator: operator as BinaryOperator, left, right: value } as const);
  return {
    kind: "setVariable",
    variable: translator.variable(variable),
    operation: operation ?? "set",
    value: translator.expression(whole, line),
  };
}
