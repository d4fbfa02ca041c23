import { existsSync } from "node:fs";
import { headOf, readFormat, stateSchema, validated, type Format, type GameState } from "@questloom/core";
import { decodeText, encodeText } from "@questloom/tiled";
import { readInput, writeOutput } from "../disk/named-files";

const TALK_STATE: Format = {
  name: "questloom-talk-state",
  noun: "talk state",
  migrations: [],
  maxMegabytes: 16,
};

const keptSchema = stateSchema.pick({ variables: true, visits: true, random: true }).partial();

/**
 * What `talk --state` kept from the runs before. A file that is not there, or is empty, holds nothing. Any other
 * file is not ours to write over, and throws a `FileError`.
 */
export function readKeptState(file: string): Partial<GameState> {
  const text = existsSync(file) ? decodeText(readInput(file), file).text : "";
  return text.trim() ? validated(keptSchema, readFormat(TALK_STATE, text, file), text, file) : {};
}

export function writeKeptState(file: string, { variables, visits, random }: GameState): void {
  const kept = { ...headOf(TALK_STATE), variables, visits, random };
  writeOutput(file, [encodeText(`${JSON.stringify(kept, null, 2)}\n`)]);
}
