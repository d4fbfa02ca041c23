import { isProved, type Goal } from "@questloom/verify";
import { CircleCheck, CircleHelp, CircleX, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";

export function verdictLabel({ verdict, softLock }: Goal): string {
  if (verdict === "impossible") return "Impossible";
  if (softLock === "found") return "Can get stuck";
  if (verdict === "unknown") return "Unknown";
  return softLock === "none" ? "Finishable" : "Finishable, traps unknown";
}

export function Verdict({ goal }: { goal: Goal }): ReactNode {
  if (isProved(goal)) return <CircleCheck aria-hidden className="prover-good" />;
  if (goal.verdict === "impossible") return <CircleX aria-hidden className="danger" />;
  return goal.softLock === "found" ? (
    <TriangleAlert aria-hidden className="warning" />
  ) : (
    <CircleHelp aria-hidden className="muted" />
  );
}
