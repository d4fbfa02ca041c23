/** A fault in a file. Its message reads `file:line: cause`, or `file: cause` where no line applies. */
export class FileError extends Error {
  override readonly name = "FileError";
  readonly file: string;
  /** Counts from 1. */
  readonly line: number | undefined;
  override readonly cause: string;

  constructor(file: string, line: number | undefined, cause: string) {
    super(`${file}${line === undefined ? "" : `:${line}`}: ${cause}`);
    this.file = file;
    this.line = line;
    this.cause = cause;
  }
}
