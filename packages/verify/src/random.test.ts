import { expect, it } from "vitest";
import { goalsOf } from "./report/report";
import { plainFindings } from "./testing/plain";
import { randomGame } from "./testing/random";
import { verify } from "./verify";

const SEEDS = 70;
const PLAIN_STATES = 150;

it("agrees with a plain search on random small games", () => {
  const seen = new Set<string>();
  const [ours, plain]: string[][] = [[], []];
  for (let seed = 1; seed <= SEEDS; seed++) {
    const content = randomGame(seed);
    const truthOf = plainFindings(content, PLAIN_STATES);
    if (!truthOf) continue;
    for (const { id, verdict, softLock, softLockCause } of goalsOf(verify(content))) {
      ours.push(`${seed} ${id}: ${verdict}, ${softLock}${softLockCause}`);
      plain.push(`${seed} ${id}: ${truthOf(id === "ending" ? null : id)}`);
      seen.add(`${verdict}, ${softLock}`);
    }
  }
  expect(ours).toEqual(plain);
  expect(plain.length).toBeGreaterThan(SEEDS / 2);
  expect([...seen].sort()).toEqual(["finishable, found", "finishable, none", "impossible, none"]);
});
