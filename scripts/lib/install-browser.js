import { findChromium, findProgram } from "./browser.js";
import { attempt, run } from "./run.js";

/** Debian's package where we may install it, since Playwright's download is not reachable everywhere. */
export function installBrowser() {
  if (findChromium()) return;
  const mayUseApt = process.getuid?.() === 0 && findProgram("apt-get");
  if (mayUseApt && attempt("apt-get", ["update", "-qq"]))
    attempt("apt-get", ["install", "-y", "-qq", "chromium-headless-shell"]);
  if (!findChromium()) run("npx", ["playwright", "install", "chromium"]);
}
