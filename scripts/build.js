import { rmSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "./lib/run.js";

// turbo restores a cached build over what is there, which would leave an older build's files to be shipped.
for (const folder of ["api", "apps/cli", "apps/editor", "apps/player"])
  rmSync(join(root, folder, "dist"), { recursive: true, force: true });
run("npx", ["turbo", "run", "build", "--output-logs=errors-only"]);
