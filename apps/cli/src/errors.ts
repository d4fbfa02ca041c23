/** The call was wrong, not the content: the command exits with 2. Any other error exits with 1. */
export class UsageError extends Error {}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission was denied",
  EPERM: "permission was denied",
  EISDIR: "it is a folder",
  ENOTDIR: "part of the path is not a folder",
  EEXIST: "a file is in the way",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk is full",
  EROFS: "the disk is read-only",
  EBUSY: "another program is using it",
  ENAMETOOLONG: "the name is too long",
};

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | null)?.code;

export const causeOf = (error: unknown): string | undefined => CAUSES[codeOf(error) ?? ""];

/** One line for a person, with the system's error codes put into words. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const cause = causeOf(error);
  if (!cause) return error.message;
  const { path } = error as NodeJS.ErrnoException;
  // Which file met it first says nothing.
  if (cause === CAUSES.ENOSPC) return "The disk is full.";
  return `${path ?? "A file could not be used"}: ${cause}.`;
}
