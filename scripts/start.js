import { run } from "./lib/run.js";
import { installAndBuild, playground } from "./lib/setup.js";

installAndBuild();
run(process.execPath, ["bin/questloom.js", "edit", playground(), ...process.argv.slice(2)]);
