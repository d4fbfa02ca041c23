// npm runs this before it packs Questloom, before it installs it from a git URL, and after an install in the checkout.
import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { root, run } from "./lib/run.js";

const { npm_command: command, npm_config_local_prefix: project = root } = process.env;
const installsCheckout = command !== "pack" && relative(root, project) === "";

// In the checkout, whatever needs a build starts one itself.
if (!installsCheckout) {
  if (!existsSync(join(root, "node_modules"))) {
    run("npm", ["ci", "--include=dev", "--global=false", "--ignore-scripts"]);
  }
  run("npm", ["run", "build"]);
}
