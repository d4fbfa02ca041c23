import { createInterface } from "node:readline";
import { currentId, findDialogNode, newGame, reconcile, speakerOf } from "@questloom/core";
import type { Content, GameState, Input, Value } from "@questloom/core";
import {
  contentOf,
  contentPath,
  kindOfPath,
  readProject,
  SETTINGS_PATH,
  type Project,
} from "@questloom/project";
import { diskStore } from "../disk/disk-store";
import { UsageError } from "../errors";
import { printable, warn } from "../terminal";
import { converse, type Option, type Said } from "./conversation";
import { readKeptState, writeKeptState } from "./kept-state";

export interface TalkOptions {
  readonly choose?: readonly number[];
  readonly set?: readonly (readonly [string, string])[];
  readonly node?: string;
  readonly language?: string;
  readonly state?: string;
  readonly json?: boolean;
}

const note = (message: string): void => console.error(printable(message));

function assignment(content: Content, name: string, text: string): Input {
  const variable = currentId(content.variables, name) ?? name;
  const kind = content.variables.get(variable)?.value.kind;
  if (!kind) throw new UsageError(`--set: the project has no variable ${name}.`);
  if (kind === "formula") throw new UsageError(`--set: ${name} is a formula, so it cannot be set.`);
  const word = text.trim().toLowerCase();
  const values: Record<typeof kind, Value | undefined> = {
    boolean: word === "true" || word === "false" ? word === "true" : undefined,
    number: word && Number.isFinite(Number(word)) ? Number(word) : undefined,
    text: text.replace(/^"(.*)"$/s, "$1"),
  };
  const value = values[kind];
  if (value !== undefined) return { type: "setVariable", variable, value };
  throw new UsageError(
    `--set: ${name} holds ${kind === "number" ? "a number" : "true or false"}, not “${text}”.`,
  );
}

function openingInputs(project: Project, dialog: string, { set = [], node, language }: TalkOptions): Input[] {
  const content = contentOf(project);
  for (const [path, doc] of project) {
    if (doc.type === "broken" && path === contentPath("dialog", dialog)) throw doc.error;
    if (doc.type === "broken" && (kindOfPath(path) || path === SETTINGS_PATH)) warn(doc.error.message);
  }
  const graph = content.dialogs.get(dialog);
  const some = [...content.dialogs.keys()].slice(0, 10).join(", ");
  if (!graph) throw new UsageError(`The project has no dialog ${dialog}.${some && ` It has ${some}.`}`);
  if (node && !findDialogNode(graph, node))
    throw new UsageError(`--node: the dialog ${dialog} has no node ${node}.`);
  if (language && language !== content.settings.language.code && !content.languages.has(language)) {
    throw new UsageError(`--language: the project has no language ${language}.`);
  }
  return [
    { type: "setLanguage", language: language ?? "" },
    ...set.map(([name, value]) => assignment(content, name, value)),
    { type: "startDialog", dialog, node, scope: speakerOf(content, dialog)?.scope },
  ];
}

/** A new game in which nothing has yet been said, with what earlier runs kept. */
function firstState(content: Content, file: string | undefined): GameState {
  const fresh = { ...newGame(content, 1), dialog: null, dialogQueue: [], visits: {} };
  return file ? reconcile(content, { ...fresh, ...readKeptState(file) }).state : fresh;
}

function print(said: Said): void {
  const lines =
    "options" in said
      ? said.options.map(
          ({ text, enabled }, index) => `  ${index + 1}. ${text}${enabled ? "" : " (not available)"}`,
        )
      : ("line" in said ? said.line : `<<${said.command}>>`).split("\n");
  for (const line of lines) console.log(printable(line));
}

const refusal = (options: readonly Option[], number: number): string | undefined =>
  options[number - 1]?.enabled
    ? undefined
    : options[number - 1]
      ? `option ${number} is not available.`
      : `choose a number from 1 to ${options.length}.`;

export async function talk(folder: string, dialog: string, options: TalkOptions): Promise<void> {
  const { project } = await readProject(diskStore(folder));
  const content = contentOf(project);
  const opening = openingInputs(project, dialog, options);
  const before = firstState(content, options.state);
  const planned = [...(options.choose ?? [])];
  const typing =
    options.json || (options.choose && !process.stdin.isTTY) ? undefined : createInterface(process.stdin);
  const typed = typing?.[Symbol.asyncIterator]();

  async function choose(listed: readonly Option[]): Promise<number | undefined> {
    const number = planned.shift();
    if (number !== undefined) {
      const problem = refusal(listed, number);
      if (problem) throw new UsageError(`--choose: ${problem}`);
      if (!options.json) console.log(`> ${number}`);
      return number - 1;
    }
    while (typed) {
      if (process.stdin.isTTY) process.stdout.write("> ");
      const { value, done } = await typed.next();
      if (done) break;
      const problem = refusal(listed, Number(value));
      if (!problem) return Number(value) - 1;
      note(`Try again: ${problem}`);
    }
    note("The dialog waits for a choice. Give more with --choose.");
    return undefined;
  }

  const transcript: Said[] = [];
  const warnings = new Set<string>();
  try {
    const hear = options.json ? (said: Said) => transcript.push(said) : print;
    const state = await converse(content, before, opening, {
      hear,
      choose,
      warn: (message) => warnings.add(message),
    });
    if (options.state) writeKeptState(options.state, state);
    if (planned.length > 0) warn(`the dialog ended before the choices ${planned.join(",")} were used.`);
  } finally {
    typing?.close();
    for (const message of warnings) note(`error: ${contentPath("dialog", dialog)}: ${message}`);
    if (warnings.size > 0) process.exitCode = 1;
    if (options.json) console.log(JSON.stringify(transcript, null, 2));
  }
}
