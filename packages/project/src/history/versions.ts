import { HISTORY_FOLDER } from "../documents/paths";
import type { FileEntry } from "../file-store";

const REASONS = ["original", "edited", "outside", "deleted", "conflict"] as const;

/**
 * Why a version was kept: it is the file before we first changed it, as we saved it, before another program
 * changed it, before it was deleted, or the side of a conflict that was not chosen.
 */
export type VersionReason = (typeof REASONS)[number];

/** What a file of the project once held. */
export interface FileVersion {
  readonly path: string;
  /** When it was kept, in milliseconds since 1970. */
  readonly time: number;
  readonly reason: VersionReason;
  /** The file in the history's folder that holds it. */
  readonly copy: FileEntry;
}

const MB = 2 ** 20;
export const HISTORY_LIMITS = {
  versionBytes: 25 * MB,
  file: { versions: 50, bytes: 50 * MB },
  all: { versions: 5000, bytes: 200 * MB },
};

/** The name says all that is known of a version, so there is no index to damage, and people can find it by hand. */
export function copyPath(path: string, time: number, reason: VersionReason): string {
  return `${HISTORY_FOLDER}/${new Date(time).toISOString().replace(/[:.]/g, "-")}-${reason}/${path}`;
}

const COPY_NAME = /^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d)-(\d{3})Z-([a-z]+)\/(.+)$/;

/** Undefined for a file that we did not put there. */
export function versionIn(copy: FileEntry): FileVersion | undefined {
  const [, hour, minute, second, ms, word, path] =
    COPY_NAME.exec(copy.path.slice(HISTORY_FOLDER.length + 1)) ?? [];
  const time = Date.parse(`${hour}:${minute}:${second}.${ms}Z`);
  const reason = REASONS.find((each) => each === word);
  return path && reason && !Number.isNaN(time) ? { path, time, reason, copy } : undefined;
}

/**
 * The versions, given newest first, that are past the limits. One busy file cannot push the others out. The
 * newest of all always stays, and one that lost a conflict goes only when the whole history is full.
 */
export function pastLimits(versions: readonly FileVersion[], limits = HISTORY_LIMITS): FileVersion[] {
  type Use = typeof limits.all;
  const count = (use: Use, { copy }: FileVersion, limit: Use): boolean => {
    use.versions += 1;
    use.bytes += copy.size;
    return use.versions > 1 && (use.versions > limit.versions || use.bytes > limit.bytes);
  };
  const all = { versions: 0, bytes: 0 };
  const byFile = new Map<string, Use>();
  return versions.filter((version) => {
    const ofFile = byFile.get(version.path) ?? { versions: 0, bytes: 0 };
    byFile.set(version.path, ofFile);
    return (
      (version.reason !== "conflict" && count(ofFile, version, limits.file)) ||
      count(all, version, limits.all)
    );
  });
}
