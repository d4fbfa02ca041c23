import type { GameEvent, GameState } from "@questloom/core";
import { contentPath } from "@questloom/project";
import { outletId, type Trail } from "../graph";
import { ONWARD } from "./ways";

/** By file, the way that a conversation's events took, and where the state now waits. */
export function dialogTrails(events: readonly GameEvent[], { dialog: open }: GameState): Map<string, Trail> {
  const trails = new Map<string, { passed: Set<string>; taken: Set<string>; current: string[] }>();
  function trailOf(dialog: string) {
    const file = contentPath("dialog", dialog);
    const trail = trails.get(file) ?? { passed: new Set(), taken: new Set(), current: [] };
    trails.set(file, trail);
    return trail;
  }
  for (const { dialog, node } of open ? [...open.callers, open] : []) trailOf(dialog).current.push(node);
  for (const event of events) {
    if (event.type !== "nodeEntered" && event.type !== "choiceMade") continue;
    const { passed, taken } = trailOf(event.dialog);
    passed.add(event.node);
    // A node goes on by its own `next`, unless a choice follows that says otherwise.
    taken[event.type === "choiceMade" ? "delete" : "add"](outletId(event.node, ONWARD));
    if (event.type === "choiceMade") taken.add(outletId(event.node, event.choice));
  }
  return trails;
}
