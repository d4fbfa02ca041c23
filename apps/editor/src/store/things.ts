import { collectionOf, contentKinds, defaultsOf, type ContentKind, type Settings } from "@questloom/core";
import {
  contentDoc,
  contentPath,
  idOfPath,
  nameProblem,
  SETTINGS_PATH,
  settingsDoc,
  type Doc,
} from "@questloom/project";
import { produce } from "immer";
import { freePath } from "./assets";
import { edit, edited, type EditOptions, type Recipe } from "./edit";
import { currentContent, currentProject } from "./project";

export const kindNamed = (name: string): ContentKind | undefined =>
  contentKinds.find((kind) => kind.name === name);

/** "Old Marta's key" gives `old-martas-key`. Letters of any script are kept. */
export const slugOf = (name: string): string =>
  name
    .normalize("NFC")
    .toLowerCase()
    .replace(/['’]/g, "")
    .replace(/[^\p{L}\p{M}\p{N}_]+/gu, "-")
    // By whole characters: half of one could not be written as a file's name.
    .replace(/(?<=^.{60}).+/u, "")
    .replace(/^-|-$/g, "");

/** An id that two people working on one file will not both come up with. */
export function newId(): string {
  const letters = "abcdefghijklmnopqrstuvwxyz";
  const alphabet = `${letters}0123456789`;
  return Array.from(crypto.getRandomValues(new Uint16Array(7)), (number, index) =>
    alphabet.charAt(number % (index === 0 ? letters : alphabet).length),
  ).join("");
}

/** The list with `entry` in the place of the one that has its id. */
export const withEntry = <T extends { readonly id: unknown }>(list: readonly T[], entry: T): T[] =>
  list.map((each) => (each.id === entry.id ? entry : each));

export interface NewThing {
  readonly id: string;
  readonly path: string;
  readonly doc: Doc;
}

/** A dialog, item, actor… called `name`, under a free id. It is not yet in the project. */
export function newThing(kind: ContentKind, name: string, values: object = {}): NewThing {
  // A variable's id is typed in expressions, where a hyphen would be a minus.
  const isVariable = kind.name === "variable";
  const plain = slugOf(name) || kind.name;
  const slug = nameProblem(plain) ? `${plain}-${kind.name}` : plain;
  const wanted = isVariable ? freeVariableId(kind, slug) : slug;
  const id = idOfPath(freePath(kind.folder, `${wanted}.json`));
  const named = ["name", "title"]
    .filter((key) => kind.fields[key]?.type === "text")
    .map((key) => [key, name]);
  const value = {
    ...defaultsOf(kind.fields),
    ...Object.fromEntries(named.slice(0, 1)),
    ...kind.starter?.(name),
    ...values,
  };
  return { id, path: contentPath(kind, id), doc: contentDoc(kind, value) };
}

function freeVariableId(kind: ContentKind, slug: string): string {
  const stem = slug.replaceAll("-", "_").replace(/^(?=\d)/, "_");
  const taken = collectionOf(currentContent(), kind);
  let id = stem;
  for (let number = 2; taken.has(id); number++) id = `${stem}_${number}`;
  return id;
}

/** Edits `questloom.json`, which is made if the project has none yet. */
export function editSettings(label: string, recipe: Recipe<Settings>, options: EditOptions = {}): void {
  const doc = currentProject().has(SETTINGS_PATH)
    ? edited(SETTINGS_PATH, recipe)
    : settingsDoc(produce(currentContent().settings, recipe as () => undefined));
  edit(label, new Map([[SETTINGS_PATH, doc]]), { place: { file: SETTINGS_PATH }, ...options });
}

/** Adds a new thing to the project, as one undo step. */
export function createThing(kind: ContentKind, name: string, values?: object, gesture?: unknown): NewThing {
  const thing = newThing(kind, name, values);
  edit(`New ${kind.label.toLowerCase()}`, new Map([[thing.path, thing.doc]]), {
    place: { file: thing.path },
    gesture,
  });
  return thing;
}
