import { InvalidArgumentError } from "commander";

/* Each turns what was typed into a value, or says how to type it. */

/** An unset shell variable gives an empty one, which must not come to mean the current folder. */
export function parsePath(text: string): string {
  if (text !== "") return text;
  throw new InvalidArgumentError("A path cannot be empty.");
}

export function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("A port is a number from 0 to 65535.");
}

export function parseChoices(text: string, earlier: number[] = []): number[] {
  if (!/^\s*(\d+\s*(,\s*\d+\s*)*)?$/.test(text))
    throw new InvalidArgumentError("Give numbers such as 1,2,1.");
  return [...earlier, ...(text.match(/\d+/g) ?? []).map(Number)];
}

export function parseAssignment(text: string, earlier: [string, string][] = []): [string, string][] {
  const [, name, value = ""] = /^\s*\$?([^=]+?)\s*=(.*)$/s.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError("Write it as name=value.");
  return [...earlier, [name, value]];
}

export function parseStates(text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a whole number from 1 up.");
}
