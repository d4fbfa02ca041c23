import {
  isSameTarget,
  mentionsOf,
  referenceText,
  resolveMention,
  textId,
  type Content,
  type Language,
  type Mention,
  type Target,
} from "@questloom/core";
import { contentOf } from "../content/content-of";
import { contentPath } from "../documents/paths";
import type { Revision } from "./revision";
import type { Rewrite } from "./rewrite";

/** Makes a mention name `id` instead. */
export function pointAt({ entry, span, kind }: Mention, id: string): Rewrite {
  const locals = entry.field.type === "expression" ? entry.field.locals : undefined;
  return { entry, span, text: span ? referenceText(kind, id, locals) : id };
}

/** Those that can mean this target and no other. */
export const mentionsNaming = (content: Content, target: Target): Mention[] =>
  mentionsOf(content).filter((mention) => {
    const [only, other] = resolveMention(content, mention);
    return only && !other && isSameTarget(only, target);
  });

/** Saves made before the rename find the thing by these. */
export const formerIdsAfter = (known: readonly string[] | undefined, from: string, to: string): string[] => [
  ...(known ?? []).filter((id) => id !== from && id !== to),
  from,
];

/** A text's id starts with its thing's, so its translations move along. */
export function moveTranslations(revision: Revision, kind: string, from: string, to: string): void {
  const [before, after] = [`${textId(kind, from)}/`, `${textId(kind, to)}/`];
  for (const id of contentOf(revision.before).languages.keys()) {
    revision.update(contentPath("language", id), ["content"], (language) => {
      const texts = Object.entries((language as Language).texts);
      if (!texts.some(([key]) => key.startsWith(before))) return language;
      const moved = texts.map(([key, text]) => [
        key.startsWith(before) ? after + key.slice(before.length) : key,
        text,
      ]);
      return { ...language, texts: Object.fromEntries(moved) };
    });
  }
}
