import type { Replay } from "@questloom/core";
import type { Report } from "@questloom/verify";

export type Play = "walkthrough" | "trap";

export type ToWorker =
  /** `content` is the text of a bundle, since a map's tiles do not survive being posted. */
  | { readonly type: "verify"; readonly content: string }
  /** `goal` is a place among the report's goals. */
  | { readonly type: "replay"; readonly goal: number; readonly of: Play };

export type FromWorker =
  | { readonly type: "progress"; readonly step: string; readonly fraction: number }
  | { readonly type: "report"; readonly report: Report }
  | { readonly type: "replay"; readonly replay: Replay };
