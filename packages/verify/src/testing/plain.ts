import type { Content } from "@questloom/core";
import { Model } from "../model/model";
import { findingsOf, type GoalId } from "../search/findings";
import { Search } from "../search/search";
import { groundOf } from "../verify";

/**
 * Follows every fact, tries every move in every state, and remembers nothing about any act. Gives each goal's
 * verdict and soft-lock, or undefined if the game has more than these states.
 */
export function plainFindings(content: Content, states: number) {
  const ground = groundOf(content);
  const { units, writers, readers } = ground.catalogue;
  const everything = {
    facts: new Set([...writers.keys(), ...readers.keys()]),
    units: new Set(units),
    doubts: [],
  };
  const search = new Search(new Model(ground, everything, true), false).run(states);
  if (!search.isComplete) return undefined;
  return (goal: GoalId) => {
    const { wins, traps } = findingsOf(search, goal);
    return `${wins.length > 0 ? "finishable" : "impossible"}, ${traps.length > 0 ? "found" : "none"}`;
  };
}
