import { field } from "../../content/field";
import { currentId } from "../../content/former-ids";
import type { Step } from "../../game/step";
import type { System } from "../../game/system";
import { defineEffect } from "../../logic/effect";
import { printExpression } from "../../logic/expression/print";
import type { Value } from "../../logic/query";
import { typeOfValue } from "../../logic/value";
import { storedValue } from "./variable";

function setVariable(step: Step, variable: string, value: Value): void {
  const declared = step.content.variables.get(variable)?.value;
  const storable = typeof value !== "number" || Number.isFinite(value);
  if (!declared || declared.kind === "formula" || declared.kind !== typeOfValue(value) || !storable) {
    const cause = declared ? `cannot be set to ${JSON.stringify(value)}` : "does not exist";
    return step.emit({ type: "warning", message: `The variable “${variable}” ${cause}.` });
  }
  if (storedValue(step.state, variable, declared.initial) === value) return;
  step.set({ variables: { ...step.state.variables, [variable]: value } });
  step.emit({ type: "variableChanged", variable, value });
}

const setVariableEffect = defineEffect({
  kind: "setVariable",
  label: "Set a variable",
  category: "Logic",
  description: "Gives a variable a new value, or adds to it.",
  fields: {
    variable: field.ref("variable", { writes: true }),
    operation: field.choice({ set: "Set to", add: "Add", subtract: "Subtract" }),
    value: field.expression({
      assignedTo: "variable",
      default: "true",
      help: 'Such as true, 5, "Mira" or gold * 2.',
    }),
  },
  summary({ variable, operation, value }, nameOf) {
    const name = nameOf("variable", variable);
    if (operation === "set") return `Set ${name} to ${value}`;
    return operation === "add" ? `Add ${value} to ${name}` : `Subtract ${value} from ${name}`;
  },
  run(step, { variable, operation, value }, scope) {
    const current = (): string => printExpression({ type: "variable", name: variable });
    const source = operation === "set" ? value : `${current()} ${operation === "add" ? "+" : "-"} (${value})`;
    const result = step.evaluate(source, scope);
    if (result !== undefined) setVariable(step, variable, result);
  },
});

export const variableSystem: System = {
  effects: [setVariableEffect],
  input(step, input) {
    if (input.type === "setVariable") setVariable(step, input.variable, input.value);
  },
  reconcile(step) {
    const { variables } = step.content;
    const kept = Object.entries(step.state.variables).flatMap(([saved, value]) => {
      const id = currentId(variables, saved);
      if (id === undefined) return [];
      if (variables.get(id)?.value.kind === typeOfValue(value)) return [[id, value] as const];
      step.emit({
        type: "warning",
        message: `The variable “${id}” has another type now, so it starts afresh.`,
      });
      return [];
    });
    step.set({ variables: Object.fromEntries(kept) });
  },
};
