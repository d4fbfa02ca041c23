import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

// The headless shell has no window to draw, and opens a page in half the time.
const names = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];

/** The path of a program on the PATH, if there is one. */
export const findProgram = (name) =>
  (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);

export const findChromium = () => process.env.CHROMIUM ?? names.map(findProgram).find(Boolean);

/** Playwright's launch options: the system's Chromium if there is one, otherwise Playwright's own. */
export const launchOptions = () => ({
  executablePath: findChromium(),
  args: ["--disable-gpu", "--disable-quic"],
});
