import type { Content } from "../../content/content";
import { entryOf } from "../../game/record";
import type { Game, Scope } from "../../game/step";
import { parseTemplate } from "../../logic/expression/template";
import { formatValue } from "../../logic/value";
import { memoised } from "../graph";
import type { Language } from "./language";

/** A text's stable id: its kind, its thing, and the keys that lead to it, with ids in place of positions. */
export const textId = (kind: string, ...keys: readonly (string | number)[]): string =>
  [kind, ...keys].join("/");

const translationsBySource = memoised(
  ({ texts }: Language) =>
    new Map(Object.values(texts).flatMap(({ source, text }) => (text ? [[source, text] as const] : []))),
);

/**
 * The translation stored under `id`, outdated or not. Failing that, any translation of the same words: that
 * serves effects, which do not know where they are stored, and things that have been renamed.
 */
function translate({ content, state }: Game, text: string, id: string | undefined): string {
  const language = text ? content.languages.get(state.language) : undefined;
  if (!language) return text;
  return (id && entryOf(language.texts, id)?.text) || (translationsBySource(language).get(text) ?? text);
}

/** Works out each `{…}`. One that is faulty shows as it was typed. */
export function fillTemplate(game: Game, template: string, scope?: Scope): string {
  if (!template.includes("{")) return template;
  const parts = parseTemplate(template).map(({ type, text }) => {
    return type === "text" ? text : formatValue(game.evaluate(text, scope) ?? `{${text}}`);
  });
  return parts.join("");
}

/** A `shown` text as the player reads it: translated, and filled in. */
export const textOf = (game: Game, text: string, id?: string, scope?: Scope): string =>
  fillTemplate(game, translate(game, text, id), scope);

/** What the input `setLanguage` can choose, the original first. `code` is for a page's `lang`. */
export const languagesOf = ({
  settings,
  languages,
}: Content): { id: string; code: string; name: string }[] => [
  { id: "", code: settings.language.code, name: settings.language.name },
  ...Array.from(languages, ([id, { name }]) => ({ id, code: id, name: name || id })),
];
