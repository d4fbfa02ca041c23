import { FileError } from "@questloom/tiled";

/** What stands under one `- Heading -` of a particle file. */
export class Section {
  readonly values = new Map<string, { readonly text: string; readonly line: number }>();
  /** The lines that are no `key: value`: an image's path. */
  readonly lines: string[] = [];

  constructor(private readonly file: string) {}

  text(key: string): string {
    return this.values.get(key.toLowerCase())?.text.toLowerCase() ?? "";
  }

  number(key: string, fallback = 0): number {
    const found = this.values.get(key.toLowerCase());
    if (!found) return fallback;
    const value = found.text === "" ? NaN : Number(found.text);
    // libGDX holds these as floats. A larger one would overflow in the sums that follow.
    if (Number.isFinite(Math.fround(value))) return value;
    throw new FileError(this.file, found.line, `${key} must be a number, not “${found.text.slice(0, 40)}”.`);
  }

  /** `name0`, `name1` and so on, for as long as there are any. */
  numbers(name: string): number[] {
    const numbers: number[] = [];
    while (this.values.has(name + numbers.length)) numbers.push(this.number(name + numbers.length));
    return numbers;
  }
}

export interface StoredEmitter {
  readonly name: string;
  readonly line: number;
  /** By heading, in lower case. */
  readonly sections: Map<string, Section>;
}

const headingOf = (line = "") => /^-\s(.+)\s-$/.exec(line)?.[1]?.trim().toLowerCase();

/** Splits a particle file into its emitters. Each starts with its name, on the line before `- Delay -`. */
export function readSections(text: string, file: string): StoredEmitter[] {
  const lines = text.split(/\r\n?|\n/).map((line) => line.trim());
  const emitters: StoredEmitter[] = [];
  let section: Section | undefined;
  lines.forEach((line, index) => {
    const heading = headingOf(line);
    if (heading === "delay")
      emitters.push({ name: lines[index - 1] ?? "", line: index + 1, sections: new Map() });
    if (heading) emitters.at(-1)?.sections.set(heading, (section = new Section(file)));
    else if (line && section && headingOf(lines[index + 1]) !== "delay") {
      const [, key, value = ""] = /^(\w{2,})\s*:(.*)$/.exec(line) ?? [];
      if (key) section.values.set(key.toLowerCase(), { text: value.trim(), line: index + 1 });
      else section.lines.push(line);
    }
  });
  return emitters;
}
