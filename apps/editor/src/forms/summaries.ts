import {
  defaultsOf,
  effectDefinitions,
  findMap,
  nameOf,
  targetsOf,
  type Content,
  type Effect,
} from "@questloom/core";
import { useShallow } from "zustand/shallow";
import { useContent } from "../store";
import { describeClause, parseClauses } from "./condition/clauses";

type Target = ReturnType<typeof targetsOf>[number];

export function findTarget(content: Content, to: string, id: string, within?: string): Target | undefined {
  if (id === "") return undefined;
  const wanted = to === "map" ? (findMap(content.maps, id) ?? id) : id;
  return targetsOf(content, to, within).find((target) => target.id === wanted);
}

/** A condition in words: "Has Key and Gold ≥ 10". Empty for no condition. */
export function useConditionSummary(condition: string): string {
  return useContent((content) => condition && describeClause(parseClauses(condition), nameOf(content)));
}

/** Each effect in words: "Give 2 × Herb". */
export function useEffectSummaries(effects: readonly Effect[]): string[] {
  return useContent(
    useShallow((content) =>
      effects.map((effect) => {
        const definition = effectDefinitions.get(effect.kind);
        return (
          definition?.summary({ ...defaultsOf(definition.fields), ...effect }, nameOf(content)) ?? effect.kind
        );
      }),
    ),
  );
}
