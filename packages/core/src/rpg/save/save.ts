import * as z from "zod/mini";
import type { Content } from "../../content/content";
import type { GameState } from "../../game/state";
import { newGame, reconcile, tick } from "../../game/tick";
import { savedStateSchema } from "./state-schema";

export interface SavedGame {
  readonly profile: string;
  /** Milliseconds since 1970, by the host's clock. */
  readonly savedAt: number;
  readonly state: GameState;
}

export type SaveFault = "notASave" | "damaged" | "tooNew" | "otherGame";

export type SaveReading =
  /** `warnings` tells what had to give way because the content has changed. */
  | { readonly save: SavedGame; readonly warnings: readonly string[] }
  | { readonly fault: SaveFault; readonly cause: string };

/** Turns the `data` of one version into that of the next. */
export type SaveMigration = (data: Readonly<Record<string, unknown>>) => Record<string, unknown>;

const FORMAT = "questloom-save";

/**
 * The first takes version 1 to 2, and so on: adding one raises the version. A new key at the top of the
 * state needs none, since a save that lacks it gets a new game's value.
 */
const MIGRATIONS: readonly SaveMigration[] = [];

/** In UTF-16 units. Larger input is refused unread. */
export const MAX_SAVE_LENGTH = 16_000_000;

const fileSchema = z.object({
  format: z.literal(FORMAT),
  version: z.int().check(z.gte(1)),
  checksum: z.string(),
  data: z.record(z.string(), z.unknown()),
});
const dataSchema = z.object({
  game: z.string(),
  profile: z.string(),
  savedAt: z.number(),
  state: z.looseObject({}),
});

/** FNV-1a over the compact JSON, so that a save survives being re-indented. It finds damage, not cheating. */
function checksumOf(version: number, data: unknown): string {
  const text = JSON.stringify([version, data]);
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

/** What tells this game's saves from those of others. */
export const gameIdOf = ({ settings }: Content): string => settings.saving.gameId || settings.title;

export function writeSave(content: Content, { profile, savedAt, state }: SavedGame): string {
  const version = MIGRATIONS.length + 1;
  const data = { game: gameIdOf(content), profile, savedAt, state };
  return JSON.stringify({ format: FORMAT, version, checksum: checksumOf(version, data), data });
}

const damaged = (cause: string): SaveReading => ({ fault: "damaged", cause });

const faultIn = (error: z.core.$ZodError): SaveReading =>
  damaged(`It has a wrong value at ${error.issues[0]?.path.join(".") || "its top"}.`);

const kindOf = (value: unknown): string => (Array.isArray(value) ? "list" : typeof value);

/** The first part of a state that is of another kind than in a new game. */
const misfitIn = (saved: GameState, fresh: GameState): string | undefined =>
  (Object.keys(fresh) as (keyof GameState)[]).find(
    (key) => fresh[key] !== null && saved[key] !== null && kindOf(saved[key]) !== kindOf(fresh[key]),
  );

function resume(content: Content, data: unknown): SaveReading {
  const parsed = dataSchema.safeParse(data);
  if (!parsed.success) return faultIn(parsed.error);
  const { game, profile, savedAt } = parsed.data;
  if (game !== gameIdOf(content)) return { fault: "otherGame", cause: `It was saved by “${game}”.` };

  const fresh = newGame(content, 0);
  const saved: GameState = { ...fresh, ...parsed.data.state };
  const checked = savedStateSchema.safeParse(saved);
  if (!checked.success) return faultIn(checked.error);
  const misfit = misfitIn(saved, fresh);
  if (misfit) return damaged(`It has a wrong value at ${misfit}.`);
  const { state, events } = reconcile(content, saved);
  // A state that the rules can't play on is refused now, while the game that is running is still there.
  tick(content, state);
  const warnings = events.flatMap((event) => (event.type === "warning" ? [event.message] : []));
  return { save: { profile, savedAt, state }, warnings };
}

/** Checks, migrates and validates a save, and mends its state to fit the content as it is now. Never throws. */
export function readSave(content: Content, text: string, migrations = MIGRATIONS): SaveReading {
  if (text.length > MAX_SAVE_LENGTH) return { fault: "notASave", cause: "It is far too large." };
  if (!text.includes(FORMAT)) return { fault: "notASave", cause: "It is not a Questloom save." };
  try {
    const file = fileSchema.safeParse(JSON.parse(text.trimStart()));
    if (!file.success) return faultIn(file.error);
    const { version, checksum, data } = file.data;
    if (version > migrations.length + 1) return { fault: "tooNew", cause: `It is of version ${version}.` };
    if (checksum !== checksumOf(version, data)) return damaged("Its checksum does not match.");
    return resume(
      content,
      migrations.slice(version - 1).reduce((older, migrate) => migrate(older), data),
    );
  } catch (error) {
    return damaged(
      error instanceof SyntaxError ? "It is cut short or garbled." : "Its state can't be played.",
    );
  }
}
