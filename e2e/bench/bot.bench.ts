/**
 * A seeded bot plays a million ticks of random input in a game that uses every system, and throws if a rule
 * breaks or a loaded save goes another way (packages/core/src/world/testing/bot.ts). The heap, after a garbage
 * collection, is compared at the end with what it was a fifth of the way in.
 */
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { createBot } from "../../packages/core/src/world/testing/bot";
import { everySystem } from "../../packages/core/src/world/testing/every-system";
import type { Benchmark } from "./goal";

const benchmark: Benchmark = async () => {
  setFlagsFromString("--expose-gc");
  const collectGarbage: () => void = runInNewContext("gc");
  const bot = createBot(everySystem(), 2);
  function heapAfter(ticks: number) {
    bot.play(ticks);
    collectGarbage();
    return process.memoryUsage().heapUsed / 2 ** 20;
  }
  const [peer, ours] = [heapAfter(200_000), heapAfter(800_000)];
  return [
    {
      name: "Heap after a million ticks of the bot",
      unit: "MiB",
      ours,
      peer,
      peerName: "after 200,000",
      atMost: 1.05,
    },
  ];
};
export default benchmark;
