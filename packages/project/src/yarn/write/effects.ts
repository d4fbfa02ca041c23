import { parseTemplate, type Effect } from "@questloom/core";
import { effectCommand, MARK } from "../marks";
import { KEYWORD } from "../read/scan";
import { nest, type Block } from "./block";
import type { ExportNames } from "./names";
import { writeExpression, writeTemplate } from "./words";

/** Whether Yarn would read these words back as the same custom command. */
function isPlainCommand(name: string): boolean {
  const reserved = new RegExp(`^(${KEYWORD.source}|stop$|${MARK} |\\s|$)`).test(name);
  return (
    !reserved && parseTemplate(name).every(({ type, text }) => type !== "text" || !/[{>\r\n]/.test(text))
  );
}

export function writeEffects(names: ExportNames, effects: readonly Effect[], out: Block): void {
  for (const effect of effects) {
    const { kind, variable, operation, value, text, condition } = effect as Readonly<Record<string, string>>;
    if (kind === "setVariable" && variable && value && names.content.variables.has(variable)) {
      const operator = operation === "add" ? "+=" : operation === "subtract" ? "-=" : "=";
      out.lines.push(`<<set $${names.variable(variable)} ${operator} ${writeExpression(names, value)}>>`);
    } else if (kind === "sendEvent" && text && isPlainCommand(text)) {
      out.lines.push(`<<${writeTemplate(names, text, (words) => words.replace(/[{>]/g, '{"$&"}'))}>>`);
    } else if (kind === "if") {
      out.lines.push(`<<if ${writeExpression(names, condition ?? "")}>>`);
      writeEffects(names, (effect.then ?? []) as readonly Effect[], nest(out));
      writeEffects(names, (effect.else ?? []) as readonly Effect[], nest(out, "<<else>>"));
      out.lines.push("<<endif>>");
    } else out.lines.push(`<<${effectCommand(effect)}>>`);
  }
}
