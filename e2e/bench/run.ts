import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { join } from "node:path";

const wanted = process.argv.slice(2);
const files = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(".bench.ts"))
  .filter((file) => wanted.length === 0 || wanted.some((word) => file.includes(word)));

const memory = Math.round(totalmem() / 2 ** 30);
console.log(`${cpus().length} × ${cpus()[0].model}, ${memory} GiB, Node ${process.version}\n`);
console.log("| Measure | Ours | Peer | Ratio | Goal | |\n|---|---|---|---|---|---|");
// Each has a process of its own, so that none inherits another's heap or compiled code.
for (const file of files) {
  const args = [...process.execArgv, join(import.meta.dirname, "measure.ts"), file];
  if (spawnSync(process.execPath, args, { stdio: "inherit" }).status !== 0) process.exitCode = 1;
}
