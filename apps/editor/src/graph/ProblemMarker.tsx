import type { Problem } from "@questloom/core";
import { CircleAlert, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { useProblems } from "../references";
import { reveal } from "../store";
import { oncePerValue } from "./model";

const byPlace = oncePerValue((problems: readonly Problem[]) => {
  const index = new Map<string, Problem[]>();
  for (const problem of problems) {
    const key = `${problem.file}#${problem.part}`;
    if (!index.get(key)?.push(problem)) index.set(key, [problem]);
  }
  return index;
});

/** Marks a node that the Problems panel has something to say about. */
export function ProblemMarker({ file, node }: { file: string; node: string }): ReactNode {
  const problems = byPlace(useProblems()).get(`${file}#${node}`) ?? [];
  const worst = problems.find(({ severity }) => severity === "error") ?? problems[0];
  if (!worst) return null;
  const isError = worst.severity === "error";
  const words = problems.map(({ message }) => message).join("\n");
  return (
    <button
      type="button"
      className={`problem-marker nodrag is-${isError ? "danger" : "warning"}`}
      aria-label={words}
      title={words}
      onClick={() => reveal(worst)}
    >
      {isError ? <CircleAlert aria-hidden /> : <TriangleAlert aria-hidden />}
    </button>
  );
}
