import { run } from "./lib/run.js";
import { installAndBuild } from "./lib/setup.js";

installAndBuild();
run(process.execPath, ["bin/questloom.js", "start", ...process.argv.slice(2)]);
