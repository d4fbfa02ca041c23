import { spawnSync } from "node:child_process";

const spawnTiled = (args: string[]) =>
  spawnSync("tiled", args, { env: { ...process.env, QT_QPA_PLATFORM: "offscreen" }, encoding: "utf8" });

/** Whether Tiled is installed. Says so when it is not, since the caller then skips. */
export function hasTiled() {
  const found = spawnTiled(["--version"]).status === 0;
  if (!found) console.warn("Skipping the comparisons with Tiled: it is not installed.");
  return found;
}

/** Runs Tiled with no window, and throws if it fails. */
export function runTiled(...args: string[]) {
  const { status, stderr } = spawnTiled(args);
  if (status !== 0) throw new Error(`Tiled failed: ${stderr}`);
}
