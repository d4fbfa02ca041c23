import type { VersionReason } from "@questloom/project";

const REASONS: Record<VersionReason, string> = {
  original: "Before it was edited here",
  edited: "As saved here",
  outside: "Before another program changed it",
  deleted: "Before it was deleted or renamed",
  conflict: "Not chosen in a conflict",
};

export const describeReason = (reason: VersionReason): string => REASONS[reason];

/** "Today, 18:04:31", in the browser's own way of writing times. */
export function describeTime(time: number): string {
  const date = new Date(time);
  const isToday = date.toDateString() === new Date().toDateString();
  return `${isToday ? "Today" : date.toLocaleDateString([], { dateStyle: "medium" })}, ${date.toLocaleTimeString()}`;
}
