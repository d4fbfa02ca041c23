import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, vi } from "vitest";

/** A folder for one test file, and the warnings that the commands print meanwhile. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "questloom-tiled-"));
  const warnings: string[] = [];
  vi.spyOn(console, "error").mockImplementation((message) => warnings.push(message));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return { folder, warnings };
}
