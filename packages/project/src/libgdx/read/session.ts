import { schemaOf, type ContentKind } from "@questloom/core";
import { FileError } from "@questloom/tiled";
import { contentDoc, type Doc } from "../../documents/doc";
import { contentPath, kindOf } from "../../documents/paths";
import type { HintTopic, LibgdxHints } from "../hints";
import { idMaker, plain, plainFileName } from "../names";
import type { LibgdxGame, SourceRecord } from "../source/game";
import { asText } from "../source/values";

/** The parts of the report, after what was imported. */
export const NOTE_HEADINGS = { guessed: "Guessed", leftOut: "Left out", warning: "Warnings" };

/** A line of the report. */
export interface ImportNote {
  readonly kind: keyof typeof NOTE_HEADINGS;
  /** Begins with the file, where there is one. */
  readonly text: string;
}

/** Something that only the game's Java knows. */
export interface ImportQuestion {
  readonly topic: HintTopic;
  readonly key: string;
  readonly label: string;
  /** Without them, any text will do. */
  readonly options?: readonly string[];
  /** The hint, or else the guess. Empty for none. */
  readonly answer: string;
}

/** One run of the import: what it has made, asked and noted so far. */
export class Session {
  readonly changes = new Map<string, Doc>();
  readonly notes: ImportNote[] = [];
  readonly questions: ImportQuestion[] = [];
  private readonly idMakers = new Map<string, (wanted: string) => string>();
  private readonly noted = new Set<string>();
  private readonly answers = new Map<string, string>();
  private readonly usedHints = new Set<string>();

  constructor(
    readonly game: LibgdxGame,
    private readonly hints: LibgdxHints,
  ) {}

  note(kind: ImportNote["kind"], file: string, message: string): void {
    const text = file ? `${file}: ${message}` : message;
    if (!this.noted.has(text)) this.notes.push({ kind, text });
    this.noted.add(text);
  }

  /** Each question is asked once, however often its answer is needed. */
  ask(question: Omit<ImportQuestion, "answer">, guess = ""): string {
    const name = `${question.topic}.${question.key}`;
    const known = this.answers.get(name);
    if (known !== undefined) return known;
    const hint = this.hintFor(question);
    if (hint === undefined && guess) this.note("guessed", "", `${question.label}: ${guess}`);
    const answer = hint ?? guess;
    this.answers.set(name, answer);
    this.questions.push({ ...question, answer });
    return answer;
  }

  private hintFor({ topic, key, options }: Omit<ImportQuestion, "answer">): string | undefined {
    const given = Object.entries(this.hints[topic] ?? {});
    const [written, hint] =
      given.find(([each]) => each === key) ??
      given.find(([each]) => plainFileName(each) === plainFileName(key)) ??
      [];
    this.usedHints.add(`${topic}.${written}`);
    if (!hint || !options || options.includes(hint)) return hint;
    const found =
      options.find((option) => plain(option) === plain(hint)) ??
      options.find((option) => plainFileName(option) === plainFileName(hint));
    if (!found)
      this.note("warning", "", `The hint ${topic}.${written} names “${hint}”, which is not in the folder.`);
    return found;
  }

  noteUnusedHints(): void {
    for (const [topic, answers] of Object.entries(this.hints)) {
      for (const key of Object.keys(answers).filter((each) => !this.usedHints.has(`${topic}.${each}`)))
        this.note("warning", "", `The hint ${topic}.${key} fits nothing in this game.`);
    }
  }

  newId(kind: string, wanted: string): string {
    const make = this.idMakers.get(kind) ?? idMaker();
    this.idMakers.set(kind, make);
    return make(wanted);
  }

  /** A value with all of its defaults. */
  complete<Value>(kind: string, value: object): Value {
    return schemaOf(kindOf(kind).fields).parse(value) as Value;
  }

  put(kind: ContentKind["name"], id: string, value: object): void {
    this.changes.set(contentPath(kind, id), contentDoc(kind, this.complete(kind, value)));
  }

  /** Records by the id under `key`. Of two with one id the later counts, as in the book's tables. */
  byId(records: readonly SourceRecord[], key: string): Map<string, SourceRecord> {
    const found = new Map<string, SourceRecord>();
    for (const each of records) {
      const id = asText(each.record[key]);
      const earlier = found.get(id);
      if (earlier)
        this.note("leftOut", earlier.file, `${id} is defined again in ${each.file}, which counts.`);
      if (id) found.set(id, each);
      else this.note("leftOut", each.file, `An entry has no ${key}.`);
    }
    return found;
  }

  /** Undefined, with a note, if the work throws a `FileError`. */
  async attempt<Result>(work: () => Promise<Result>): Promise<Result | undefined> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.note("warning", "", error.message);
      return undefined;
    }
  }

  /** Copies a picture, a sound or a licence into the project, under its own path. */
  async copy(path: string): Promise<Uint8Array | undefined> {
    const known = this.changes.get(path);
    if (known) return known.type === "asset" ? known.bytes : undefined;
    const bytes = await this.attempt(() => this.game.read(path));
    if (bytes) this.changes.set(path, { type: "asset", version: "", bytes });
    return bytes;
  }
}
