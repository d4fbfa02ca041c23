import { entryOf } from "../game/record";
import { textId, type DialogNodeOf, type Language } from "../story";
import type { Content } from "./content";
import { labelOf, OWN } from "./field";
import { fieldHolders, type FieldHolder } from "./holders";
import type { Place } from "./kind";
import { walkFields, type FieldVisit } from "./walk";

/** A text that players see. */
export interface TextEntry {
  /** It stays the same when the text is reworded, or its node, choice or task is moved. */
  readonly id: string;
  readonly text: string;
  /** Who says it, if anyone does. */
  readonly speaker: string;
  /** Where it is shown, in words for a translator. */
  readonly context: string;
  readonly place: Place;
}

type Stored = Readonly<Record<string | number, unknown>>;

/** A path with ids in place of positions, where the list's members have ids. */
function stableKeys(value: object, path: FieldVisit["path"]): string[] {
  let here = value as Stored;
  return path.map((key) => {
    here = here[key] as Stored;
    return typeof key === "number" && typeof here.id === "string" && here.id ? here.id : String(key);
  });
}

function speakerOf({ actors }: Content, { name, speaker }: DialogNodeOf<"line">): string {
  return name || (speaker === OWN ? "(whoever is talked to)" : (actors.get(speaker)?.name ?? ""));
}

function entryFor(
  content: Content,
  holder: FieldHolder,
  { field, value, path, siblings }: FieldVisit,
): TextEntry {
  const { kind, id, place } = holder;
  const text = String(value);
  const keys = stableKeys(holder.value, path);
  const inGraph = (kind === "dialog" && path[0] === "nodes") || (kind === "quest" && path[0] === "tasks");
  const owner = [labelOf(kind), id, place.part && `object ${place.part}`].filter(Boolean).join(" ");
  const entry = {
    id: textId(kind, ...[id, place.part ?? ""].filter(Boolean), ...keys),
    text,
    speaker: "",
    context: `${owner}: ${labelOf(keys.at(-1) ?? "", field).toLowerCase()}`,
    place: { ...place, ...(inGraph && { part: keys[1] }), path },
  };
  const line = kind === "dialog" ? content.dialogs.get(id)?.nodes[Number(path[1])] : undefined;
  if (line?.kind !== "line") return entry;
  // A name is translated once, for all the lines that show it.
  if (siblings === line && path[2] === "name")
    return { ...entry, id: textId("speaker", text), context: "A speaker's name" };
  const choice = line.choices.find((each) => each === siblings);
  if (!choice && siblings !== line) return entry;
  const what = choice ? `a choice${line.text && ` in answer to “${line.text}”`}` : "a line";
  const context = [`${owner}: ${what}`, (choice ?? line).note].filter(Boolean).join(". ");
  return { ...entry, speaker: choice ? "(the player)" : speakerOf(content, line), context };
}

/** Every text that players see, in the order of the files. */
export function allTexts(content: Content): TextEntry[] {
  const entries = new Map<string, TextEntry>();
  for (const holder of fieldHolders(content)) {
    walkFields(holder.fields, holder.value, (visit) => {
      if (visit.field.type !== "text" || !visit.field.shown || !String(visit.value).trim()) return;
      const entry = entryFor(content, holder, visit);
      if (!entries.has(entry.id)) entries.set(entry.id, entry);
    });
  }
  return [...entries.values()];
}

/** Outdated means that the original has been reworded since it was translated. It is still shown. */
export function translationStatus(
  language: Language,
  { id, text }: Pick<TextEntry, "id" | "text">,
): "missing" | "outdated" | "translated" {
  const stored = entryOf(language.texts, id);
  if (!stored?.text) return "missing";
  return stored.source === text ? "translated" : "outdated";
}
