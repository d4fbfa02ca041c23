import type { Problem } from "@questloom/core";

/** A project's names and texts may be a stranger's, and must not steer the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, "\ufffd");

export const warn = (message: string): void => console.error(printable(`warning: ${message}`));

export const describeProblem = ({ severity, file, message, code }: Problem): string =>
  printable(`${file}: ${severity}: ${message} [${code}]`);

/** Keeps one line up to date on a terminal, and says nothing anywhere else. Without a step it clears the line. */
export function showProgress(step?: string, fraction = 0): void {
  if (process.stderr.isTTY)
    process.stderr.write(`\r\x1b[K${step ? `${step}… ${Math.round(fraction * 100)}%` : ""}`);
}
