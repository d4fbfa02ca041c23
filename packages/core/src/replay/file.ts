import * as z from "zod";
import { headOf, readFormat, validated, type Format } from "../formats/format";
import { inputSchema } from "../formats/input-schema";
import { stateSchema } from "../formats/state-schema";
import type { Replay } from "./replay";

const REPLAY: Format = { name: "questloom-replay", noun: "replay", migrations: [], maxMegabytes: 64 };

/** A day of play. */
export const MAX_REPLAY_TICKS = 5_184_000;

const ticks = z.int().min(0).max(MAX_REPLAY_TICKS, `a replay can have ${MAX_REPLAY_TICKS} ticks at most`);
const replaySchema = z.object({
  title: z.string(),
  rulesVersion: z.int(),
  contentHash: z.string(),
  ticks,
  // A part that a later release adds to the state is not in older replays.
  start: stateSchema.partial().required({ world: true }),
  inputs: z.array(z.tuple([ticks, z.array(inputSchema)])),
  checks: z.array(z.tuple([ticks, z.string()])),
});

/** JSON with a line for each input and each check, so that it diffs well. */
export function writeReplay({ inputs, checks, ...head }: Replay): string {
  const list = (rows: readonly unknown[]): string =>
    `[${rows.map((row) => `\n    ${JSON.stringify(row)}`).join(",")}\n  ]`;
  const fields = Object.entries({ ...headOf(REPLAY), ...head }).map(
    ([key, value]) => `${JSON.stringify(key)}: ${JSON.stringify(value)}`,
  );
  return `{\n  ${[...fields, `"inputs": ${list(inputs)}`, `"checks": ${list(checks)}`].join(",\n  ")}\n}\n`;
}

/** Throws a `FileError` that names `file`, the line and the cause. */
export function readReplay(text: string, file: string): Replay {
  const stored = readFormat(REPLAY, text, file);
  const judged = validated(replaySchema, stored, text, file);
  // A state's keys keep their order, and its effects their form, or its hash and its future could change.
  return { ...judged, start: stored.start, inputs: stored.inputs } as Replay;
}
