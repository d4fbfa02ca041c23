import type { Content } from "../../content/content";
import { labelOf, OWN } from "../../content/field";
import type { Place } from "../../content/kind";
import { entryOf } from "../../game/record";
import { labelOfEntry, sourcesOf, type Entry, type Source } from "../../references/entries";
import type { DialogNodeOf } from "../dialogs/dialog";
import type { Language } from "./language";
import { textId } from "./text";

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

function speakerOf({ actors }: Content, { name, speaker }: DialogNodeOf<"line">): string {
  return name || (speaker === OWN ? "(whoever is talked to)" : (actors.get(speaker)?.name ?? ""));
}

function textFor(content: Content, { kind, id }: Source, entry: Entry): TextEntry {
  const { value: text, place, siblings } = entry;
  const { part, path } = place;
  const node = kind === "dialog" ? content.dialogs.get(id)?.nodes[Number(path[1])] : undefined;
  const line = node?.kind === "line" ? node : undefined;
  const choice = path[2] === "choices" ? line?.choices[Number(path[3])] : undefined;
  // Ids stand in for the positions of nodes, tasks and choices.
  const keys = [...path];
  if (part && kind === "map") keys.unshift(part);
  else if (part) keys[1] = part;
  if (choice) keys[3] = choice.id;

  const owner = [labelOf(kind), id, kind === "map" && part && `object ${part}`].filter(Boolean).join(" ");
  const context = `${owner}: ${labelOfEntry(entry).toLowerCase()}`;
  const plain = {
    id: id ? textId(kind, id, ...keys) : textId(kind, ...keys),
    text,
    speaker: "",
    context,
    place,
  };
  if (kind === "cutscene" && siblings.kind === "say") {
    const actor = content.cutscenes.get(id)?.cast.find((member) => member.id === siblings.role)?.actor;
    return {
      ...plain,
      speaker: actor === "" ? "(the player)" : (content.actors.get(actor ?? "")?.name ?? ""),
    };
  }
  if (!line || (siblings !== line && siblings !== choice)) return plain;
  // A name is translated once, for all the lines that show it.
  if (path[2] === "name") return { ...plain, id: textId("speaker", text), context: "A speaker's name" };
  const what = choice ? `a choice${line.text && ` in answer to “${line.text}”`}` : "a line";
  return {
    ...plain,
    speaker: choice ? "(the player)" : speakerOf(content, line),
    context: [`${owner}: ${what}`, (choice ?? line).note].filter(Boolean).join(". "),
  };
}

/** Every text that players see, in the order of the files. */
export function allTexts(content: Content): TextEntry[] {
  const texts = new Map<string, TextEntry>();
  for (const source of sourcesOf(content)) {
    for (const entry of source.entries) {
      if (entry.field.type !== "text" || !entry.field.shown || !entry.value.trim()) continue;
      const text = textFor(content, source, entry);
      if (!texts.has(text.id)) texts.set(text.id, text);
    }
  }
  return [...texts.values()];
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
