import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Runs a command at the repository's root, and says whether it succeeded. */
export function attempt(command, args) {
  // On Windows, npm and npx are batch files, which only a shell can start.
  const shell = process.platform === "win32" && /^np[mx]$/.test(command);
  const env = { ...process.env, TURBO_TELEMETRY_DISABLED: "1" };
  return spawnSync(command, args, { cwd: root, stdio: "inherit", shell, env }).status === 0;
}

/** Like `attempt`, but a failure ends this script too. */
export function run(command, args) {
  if (!attempt(command, args)) process.exit(1);
}
