import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { finishInterruptedWrites, writeAtomically } from "./transaction";

const parent = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "questloom-")));
afterEach(() => fs.rmSync(parent, { recursive: true, force: true }));

const before = { "a.txt": "old a", "b.txt": "old b" };
const after = { "a.txt": "new a", "c.txt": "new c" };
const writes = [
  { path: "b.txt", bytes: null },
  ...Object.entries(after).map(([path, text]) => ({ path, bytes: Buffer.from(text) })),
];
const filesIn = (root) =>
  Object.fromEntries(fs.readdirSync(root).map((name) => [name, fs.readFileSync(join(root, name), "utf8")]));

/** Runs the write with only its first so many changes to the disk taking place, as if it were killed then. */
function interruptedAfter(steps) {
  const root = join(parent, `${steps}`);
  fs.mkdirSync(root, { recursive: true });
  for (const [name, text] of Object.entries(before)) fs.writeFileSync(join(root, name), text);
  for (const name of ["writeFileSync", "renameSync", "rmSync", "mkdirSync", "rmdirSync"]) {
    const real = fs[name];
    vi.spyOn(fs, name).mockImplementation((...args) => {
      if (steps-- <= 0) throw new Error("killed");
      return real(...args);
    });
  }
  try {
    writeAtomically(root, writes);
  } catch (error) {
    expect(error.message).toBe("killed");
  }
  vi.restoreAllMocks();
  return root;
}

test("a write that is stopped at any step is absent or whole after the next start", () => {
  const outcomes = Array.from({ length: 24 }, (_, steps) => {
    const root = interruptedAfter(steps);
    finishInterruptedWrites(root);
    return filesIn(root);
  });
  const decided = outcomes.findIndex((files) => "c.txt" in files);
  expect(decided).toBeGreaterThan(0);
  expect(outcomes).toEqual(outcomes.map((_, steps) => (steps < decided ? before : after)));
});

test("a file that was edited after the interruption is not overwritten", () => {
  const roots = Array.from({ length: 24 }, (_, steps) => interruptedAfter(steps));
  const root = roots.find((each) => !fs.existsSync(join(each, "b.txt")));
  fs.writeFileSync(join(root, "a.txt"), "later");
  fs.utimesSync(join(root, "a.txt"), new Date(), new Date(Date.now() + 60_000));
  finishInterruptedWrites(root);
  expect(filesIn(root)).toEqual({ "a.txt": "later", "a.txt.recovered": "new a", "c.txt": "new c" });
});
