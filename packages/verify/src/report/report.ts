import type { Place, Replay } from "@questloom/core";

/** A sentence about some content, and where that is. */
export interface Remark {
  readonly text: string;
  readonly place?: Place;
}

/** The answer for one quest, or for the ending. */
export interface Goal {
  /** The quest's id, or "ending". */
  readonly id: string;
  readonly title: string;
  readonly verdict: "finishable" | "impossible" | "unknown";
  /** Why it is impossible or unknown, from what is missing down to the root of that. */
  readonly cause: readonly Remark[];
  readonly walkthrough: readonly Remark[];
  /** How long the replay plays. 0 without one. */
  readonly ticks: number;
  readonly softLock: "none" | "found" | "unknown";
  /** Why the soft-lock is unknown. */
  readonly softLockCause: string;
  /** The way into the soft-lock. Its last step is the one of no return. */
  readonly trap: readonly Remark[];
}

/** Plain data. */
export interface Report {
  readonly quests: readonly Goal[];
  /** Null if nothing ends the game. */
  readonly ending: Goal | null;
  /** Content that no play can reach. */
  readonly unreachable: readonly Remark[];
  /** How many states were searched. */
  readonly states: number;
}

export interface Proof extends Report {
  /** The real play that finishes one of the report's goals, or that walks into its trap. */
  replayOf(goal: Goal, of?: "walkthrough" | "trap"): Replay | undefined;
}

export const goalsOf = ({ quests, ending }: Report): Goal[] => (ending ? [...quests, ending] : [...quests]);

export const isProved = ({ verdict, softLock }: Goal): boolean =>
  verdict === "finishable" && softLock === "none";
