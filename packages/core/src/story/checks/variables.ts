import type { Content } from "../../content/content";
import type { Problem } from "../../content/kind";
import { expressionReferences } from "../../logic/expression/references";
import { bareQuery } from "../../logic/vocabulary";
import { cyclesIn } from "../graph";
import { describeCycle } from "../quests/dependencies";

export function* checkVariables({ variables }: Content): Generator<Problem> {
  const fileOf = (id = ""): string => `variables/${id}.json`;
  const inputs = (id: string): string[] => {
    const value = variables.get(id)?.value;
    const references = expressionReferences(value?.kind === "formula" ? value.formula : "");
    return references.filter(({ kind }) => kind === "variable").map((each) => each.id);
  };
  for (const cycle of cyclesIn(variables.keys(), inputs)) {
    yield {
      severity: "error",
      code: "formula-cycle",
      file: fileOf(cycle[0]),
      message: describeCycle(cycle, "depends on"),
    };
  }
  for (const [id, { value }] of variables) {
    if (value.kind === "formula" && !value.formula.trim()) {
      yield {
        severity: "error",
        code: "empty-formula",
        file: fileOf(id),
        message: `“${id}” has no formula.`,
      };
    }
    if (!bareQuery(id)) continue;
    const message = `In conditions, ${id} means the game's own value. Write $${id} for this variable, or rename it.`;
    yield { severity: "warning", code: "variable-name-taken", file: fileOf(id), message };
  }
}
