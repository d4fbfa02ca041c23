import { FileError } from "@questloom/tiled";
import * as z from "zod";
import type { Content } from "../content/content";
import { headOf, migrate, readAsWritten, UnknownFormat, validated, type Format } from "../formats/format";
import { stateSchema } from "../formats/state-schema";
import type { GameState } from "../game/state";
import { newGame, reconcile, tick } from "../game/tick";
import { hashOf } from "../replay/hash";

export interface SavedGame {
  readonly profile: string;
  /** Milliseconds since 1970, by the host's clock. */
  readonly savedAt: number;
  readonly state: GameState;
}

export type SaveFault = "notASave" | "damaged" | "tooNew" | "otherGame";

type SaveReading =
  /** `warnings` tells what had to give way because the content has changed. */
  | { readonly save: SavedGame; readonly warnings: readonly string[] }
  | { readonly fault: SaveFault; readonly cause: string };

/** A new key at the top of the state needs no migration, since a save that lacks it gets a new game's value. */
const SAVE = { name: "questloom-save", noun: "save", migrations: [], maxMegabytes: 16 } satisfies Format;
const FILE = "save";

/** A larger file is refused unread. */
export const MAX_SAVE_BYTES = SAVE.maxMegabytes * 2 ** 20;

const fileSchema = z.object({
  data: z.object({
    gameId: z.string(),
    profile: z.string(),
    savedAt: z.number(),
    state: stateSchema.partial(),
  }),
});

/** Of the values and not of the text, so that a save survives being tidied. It finds damage, not cheating. */
const checksumOf = (formatVersion: number, data: unknown): string => hashOf([formatVersion, data]);

/** What tells this game's saves from those of others. */
export const gameIdOf = ({ settings }: Content): string => settings.saving.gameId || settings.title;

export function writeSave(content: Content, { profile, savedAt, state }: SavedGame): string {
  const head = headOf(SAVE);
  const data = { gameId: gameIdOf(content), profile, savedAt, state };
  return JSON.stringify({ ...head, checksum: checksumOf(head.formatVersion, data), data });
}

function dataIn(text: string): SavedGame & { gameId: string } {
  const stored = readAsWritten(SAVE, text, FILE);
  if (stored.checksum !== checksumOf(stored.formatVersion, stored.data))
    throw new FileError(FILE, undefined, "its checksum does not match");
  const current = migrate(SAVE, stored, FILE);
  validated(fileSchema, current, text, FILE);
  return current.data as SavedGame & { gameId: string };
}

function faultOf(error: unknown): SaveReading {
  if (!(error instanceof FileError)) return { fault: "damaged", cause: "its state cannot be played" };
  const fault = !(error instanceof UnknownFormat) ? "damaged" : error.isNewer ? "tooNew" : "notASave";
  return { fault, cause: error.cause };
}

/** Checks, migrates and validates a save, and mends its state to fit the content as it is now. Never throws. */
export function readSave(content: Content, text: string): SaveReading {
  try {
    const { gameId, profile, savedAt, state: saved } = dataIn(text);
    if (gameId !== gameIdOf(content)) return { fault: "otherGame", cause: `it was saved by “${gameId}”` };
    const { state, events } = reconcile(content, { ...newGame(content, 0), ...saved });
    // A state that the rules can't play on is refused now, while the game that is running is still there.
    tick(content, state);
    const warnings = events.flatMap((event) => (event.type === "warning" ? [event.message] : []));
    return { save: { profile, savedAt, state }, warnings };
  } catch (error) {
    return faultOf(error);
  }
}
