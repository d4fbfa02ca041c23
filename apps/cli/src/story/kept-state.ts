import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { field, schemaOf, type GameState } from "@questloom/core";
import { decodeText, FileError } from "@questloom/tiled";

type Kept = Pick<GameState, "variables" | "visits" | "random">;

const FORMAT = 1;
const schema = schemaOf({
  format: field.integer({ min: FORMAT, max: FORMAT }),
  visits: field.record(field.record(field.integer({ min: 0 }))),
  random: field.optional(field.integer({ min: 0 })),
});

/** What `talk --state` kept from the runs before. A file that is not there, or is empty, holds nothing. */
export function readKeptState(file: string): Partial<Kept> {
  const text = existsSync(file) ? decodeText(readFileSync(file), file).text : "";
  if (!text.trim()) return {};
  try {
    const stored = JSON.parse(text) as Partial<Kept>;
    const { visits, random } = schema.parse(stored);
    const { variables = {}, ...others } = stored;
    const known = Object.keys(others).every((key) => ["format", "visits", "random"].includes(key));
    const plain = Object.values(variables).every((value) => typeof value !== "object");
    if (known && plain) return { variables, visits, ...(random !== undefined && { random }) };
  } catch {
    // Whatever is wrong with it, the file is not ours to write over.
  }
  throw new FileError(
    file,
    undefined,
    "this is not a state that `talk` wrote. Name another file, or delete it.",
  );
}

export function writeKeptState(file: string, { variables, visits, random }: GameState): void {
  const temporary = `${file}.${process.pid}.tmp`;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(temporary, `${JSON.stringify({ format: FORMAT, variables, visits, random }, null, 2)}\n`);
  renameSync(temporary, file);
}
