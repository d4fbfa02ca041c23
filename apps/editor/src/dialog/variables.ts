import { printExpression, queryDefinitions, requiredArguments, variableExpression } from "@questloom/core";
import { choose } from "../graph";
import { currentContent } from "../store";

/** Asks for a variable, or a fact such as the player's gold, and writes it at the caret as `{…}`. */
export function insertVariable(field: HTMLTextAreaElement, onChange: (text: string) => void): void {
  const facts = [...queryDefinitions.values()].filter(
    (query) =>
      query.returns !== "boolean" && query.category !== "Arithmetic" && requiredArguments(query) === 0,
  );
  choose({
    label: "Show in the text",
    at: field,
    options: [
      ...Array.from(currentContent().variables, ([name, { description }]) => ({
        value: printExpression(variableExpression(name)),
        label: name,
        detail: description,
        group: "Variables",
      })),
      ...facts.map(({ name, label, fields }) => ({
        value: Object.keys(fields).length > 0 ? `${name}()` : name,
        label,
        group: "The game",
      })),
    ],
    onPick(expression) {
      field.setRangeText(`{${expression}}`, field.selectionStart, field.selectionEnd, "end");
      onChange(field.value);
    },
  });
}
