// The prover's speed. Each time is one call of `verify` on content that is already in memory, after a warm-up
// on another game: the search, and the real play of every walkthrough through `tick`.
// - The imported reference game, beside the time that its three walkthroughs take to play at 60 ticks a second.
// - A row of 100 maps with 200 quests, each needing the one before, beside the same game a tenth as long (the
//   median of three runs). Every goal must come out finishable with no soft-lock.
import { TICKS_PER_SECOND, type Content } from "@questloom/core";
import { goalsOf, isProved, verify } from "@questloom/verify";
import { chainedGame } from "@questloom/verify/testing";
import { importBludbourne } from "../libgdx/bludbourne";
import { hasData } from "../support/data";
import { median, type Benchmark, type Goal } from "./goal";

function timeProof(content: Content) {
  const start = performance.now();
  const goals = goalsOf(verify(content));
  const ms = performance.now() - start;
  const unproved = goals.find((goal) => !isProved(goal));
  if (unproved) throw new Error(`${unproved.title} was not proved: ${unproved.softLockCause}`);
  return { ms, playingMs: (goals.reduce((sum, { ticks }) => sum + ticks, 0) * 1000) / TICKS_PER_SECOND };
}

const benchmark: Benchmark = async () => {
  timeProof(chainedGame(10));
  const small = median([1, 2, 3].map(() => timeProof(chainedGame(10)).ms));
  const goals: Goal[] = [
    {
      name: "Proving 100 maps and 200 chained quests",
      unit: "ms",
      ours: timeProof(chainedGame(100)).ms,
      peer: small,
      peerName: "10 maps and 20 quests",
      atMost: 30,
    },
  ];
  if (hasData("bludbourne")) {
    const { ms, playingMs } = timeProof((await importBludbourne()).content);
    goals.push({
      name: "Proving the reference game",
      unit: "ms",
      ours: ms,
      peer: playingMs,
      peerName: "playing its walkthroughs",
      atMost: 0.01,
    });
  }
  return goals;
};

export default benchmark;
