// Runs the benchmark that is named, and prints a row for each of its goals.
import type { Benchmark, Goal } from "./goal";

const figure = (value: number) => Number(value.toPrecision(3)).toString();
const isMet = ({ ours, peer, atMost }: Goal) => ours / peer <= atMost;
const row = (goal: Goal) =>
  [
    goal.name,
    `${figure(goal.ours)} ${goal.unit}`,
    `${figure(goal.peer)} ${goal.unit} (${goal.peerName})`,
    figure(goal.ours / goal.peer),
    `≤ ${figure(goal.atMost)}`,
    isMet(goal) ? "met" : "MISSED",
  ].join(" | ");

const benchmark: Benchmark = (await import(`./${process.argv[2]}`)).default;
for (const goal of await benchmark()) {
  console.log(`| ${row(goal)} |`);
  if (!isMet(goal)) process.exitCode = 1;
}
