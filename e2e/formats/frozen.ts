import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { repoRoot } from "../support/data";

/** A folder for each release: a project, its bundle, a replay of it, saves made along that replay, and a talk state. */
export const FIXTURES = join(repoRoot, "e2e/formats/fixtures");
export const SEAL = "SHA256SUMS";

/** Oldest first. */
export const frozenReleases = () =>
  readdirSync(FIXTURES).sort((a, b) => a.localeCompare(b, "en", { numeric: true }));

/** The files in one of a release's folders, by path. */
export function frozenFiles(folder = "", release = frozenReleases().at(-1)!): Record<string, Buffer> {
  const root = join(FIXTURES, release, folder);
  const paths = readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(root, join(entry.parentPath, entry.name)));
  const named = paths.map(
    (path) => [path.replaceAll(sep, "/").normalize(), readFileSync(join(root, path))] as const,
  );
  return Object.fromEntries(named.sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** What `sha256sum` prints for a release's files. */
export const sealOf = (release: string) =>
  Object.entries(frozenFiles("", release))
    .filter(([path]) => path !== SEAL)
    .map(([path, bytes]) => `${createHash("sha256").update(bytes).digest("hex")}  ${path}\n`)
    .join("");
