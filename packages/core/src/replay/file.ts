import { FileError } from "@questloom/tiled";
import * as z from "zod/mini";
import { savedStateSchema } from "../rpg/save/state-schema";
import type { Replay } from "./replay";

const FORMAT = "questloom-replay";

/** The first takes version 1 to 2, and so on: adding one raises the version. */
const MIGRATIONS: readonly ((stored: object) => object)[] = [];

/** In UTF-16 units. */
const MAX_LENGTH = 64_000_000;
/** A day of play. */
export const MAX_REPLAY_TICKS = 5_184_000;

const count = z.int().check(z.gte(0), z.lte(MAX_REPLAY_TICKS));
const headSchema = z.object({ format: z.literal(FORMAT), version: z.int().check(z.gte(1)) });
const replaySchema = z.object({
  title: z.string(),
  rules: z.int(),
  content: z.string(),
  ticks: count,
  start: savedStateSchema,
  inputs: z.array(z.tuple([count, z.array(z.object({ type: z.string() }))])),
  checks: z.array(z.tuple([count, z.string()])),
});

/** JSON with a line for each input and each check, so that it diffs well. */
export function writeReplay({ inputs, checks, ...head }: Replay): string {
  const list = (rows: readonly unknown[]): string =>
    `[${rows.map((row) => `\n    ${JSON.stringify(row)}`).join(",")}\n  ]`;
  const fields = Object.entries({ format: FORMAT, version: MIGRATIONS.length + 1, ...head }).map(
    ([key, value]) => `"${key}": ${JSON.stringify(value)}`,
  );
  return `{\n  ${[...fields, `"inputs": ${list(inputs)}`, `"checks": ${list(checks)}`].join(",\n  ")}\n}\n`;
}

/** Throws a `FileError` that names `file` and the cause. */
export function readReplay(text: string, file: string): Replay {
  const refuse = (cause: string): never => {
    throw new FileError(file, undefined, cause);
  };
  if (text.length > MAX_LENGTH) refuse(`it is longer than ${MAX_LENGTH} characters`);
  if (!text.includes(FORMAT)) refuse("it is not a Questloom replay");
  let stored: object = {};
  try {
    stored = JSON.parse(text.trimStart());
  } catch (error) {
    refuse(`it is cut short or garbled: ${(error as Error).message}`);
  }
  const { version } = headSchema.safeParse(stored).data ?? refuse("it is not a Questloom replay");
  if (version > MIGRATIONS.length + 1)
    refuse(`a newer Questloom recorded it (format ${version}); update Questloom to open it`);
  const current = MIGRATIONS.slice(version - 1).reduce((older, migrate) => migrate(older), stored);
  const issue = replaySchema.safeParse(current).error?.issues[0];
  if (issue)
    refuse(
      issue.code === "too_big"
        ? `it is longer than ${MAX_REPLAY_TICKS} ticks`
        : `it has a wrong value at ${issue.path.join(".")}`,
    );
  // The schema only judges: states and inputs are used as they are, with the keys that it does not name.
  const { title, rules, content, ticks, start, inputs, checks } = current as Replay;
  return { title, rules, content, ticks, start, inputs, checks };
}
