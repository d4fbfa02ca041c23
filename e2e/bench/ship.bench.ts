/**
 * All the JavaScript of a web export (the player, and the service worker that is written for the sample) beside
 * Phaser's `phaser.min.js`, each gzipped at level 9. How an export's time grows is in project.bench.ts.
 */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { repoRoot } from "../support/data";
import { questloom, tempFolder } from "../support/server";
import type { Benchmark } from "./goal";

const gzippedKb = (file: string) => gzipSync(readFileSync(file), { level: 9 }).length / 1000;

const benchmark: Benchmark = async () => {
  const out = tempFolder();
  const { status, stderr } = questloom("export", join(repoRoot, "assets"), "--to", "web", "--out", out);
  if (status !== 0) throw new Error(stderr);
  const scripts = readdirSync(out, { recursive: true, encoding: "utf8" }).filter((path) =>
    path.endsWith(".js"),
  );
  return [
    {
      name: "The player's JavaScript, gzipped",
      unit: "kB",
      ours: scripts.reduce((sum, path) => sum + gzippedKb(join(out, path)), 0),
      peer: gzippedKb(join(repoRoot, "node_modules/phaser/dist/phaser.min.js")),
      peerName: "phaser.min.js",
      atMost: 0.7,
    },
  ];
};

export default benchmark;
