import type { Content } from "@questloom/core";
import { expect, it } from "vitest";
import { Model } from "./model/model";
import { goalsOf } from "./report/report";
import { findingsOf } from "./search/findings";
import { Search } from "./search/search";
import { randomGame } from "./testing/random";
import { groundOf, verify } from "./verify";

const SEEDS = 70;
const PLAIN_STATES = 150;

/** Follows every fact, tries every move in every state, and remembers nothing about any act. */
function plainSearch(content: Content) {
  const ground = groundOf(content);
  const { units, writers, readers } = ground.catalogue;
  const everything = {
    facts: new Set([...writers.keys(), ...readers.keys()]),
    units: new Set(units),
    doubts: [],
  };
  return new Search(new Model(ground, everything, true), false).run(PLAIN_STATES);
}

it("agrees with a plain search on random small games", () => {
  const seen = new Set<string>();
  const [ours, plain]: string[][] = [[], []];
  for (let seed = 1; seed <= SEEDS; seed++) {
    const content = randomGame(seed);
    const search = plainSearch(content);
    if (!search.isComplete) continue;
    for (const { id, verdict, softLock, softLockCause } of goalsOf(verify(content))) {
      const { wins, traps } = findingsOf(search, id === "ending" ? null : id);
      ours.push(`${seed} ${id}: ${verdict}, ${softLock}${softLockCause}`);
      plain.push(
        `${seed} ${id}: ${wins.length > 0 ? "finishable" : "impossible"}, ${traps.length > 0 ? "found" : "none"}`,
      );
      seen.add(`${verdict}, ${softLock}`);
    }
  }
  expect(ours).toEqual(plain);
  expect(plain.length).toBeGreaterThan(SEEDS / 2);
  expect([...seen].sort()).toEqual(["finishable, found", "finishable, none", "impossible, none"]);
});
