import { readdirSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import type { Benchmark, Goal } from "./goal";

const wanted = process.argv.slice(2);
const files = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(".bench.ts"))
  .filter((file) => wanted.length === 0 || wanted.some((word) => file.includes(word)));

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

const memory = Math.round(totalmem() / 2 ** 30);
console.log(`${cpus().length} × ${cpus()[0].model}, ${memory} GiB, Node ${process.version}\n`);
console.log("| Measure | Ours | Peer | Ratio | Goal | |\n|---|---|---|---|---|---|");
for (const file of files) {
  const benchmark: Benchmark = (await import(`./${file}`)).default;
  for (const goal of await benchmark()) {
    console.log(`| ${row(goal)} |`);
    if (!isMet(goal)) process.exitCode = 1;
  }
}
