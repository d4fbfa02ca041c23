import { installBrowser } from "./lib/install-browser.js";
import { run } from "./lib/run.js";
import { installAndBuild } from "./lib/setup.js";

installAndBuild();
installBrowser();
run("npx", ["vitest", "run"]);
run("npx", ["playwright", "test"]);
