import { textId, textOf, type HudWord } from "@questloom/core";
import type { Session } from "../session/session";

const collections = {
  weapon: "weapons",
  mod: "mods",
  booster: "boosters",

  item: "items",
  shop: "shops",
  spell: "spells",
  status: "statuses",
  monster: "monsters",
} as const;

type Blanks = Partial<Record<"name" | "thing" | "amount", string | number>>;

/** Texts in the player's language. */
export interface Wording {
  say(word: HudWord, blanks?: Blanks): string;
  nameOf(kind: keyof typeof collections, id: string): string;
  describe(kind: "item" | "spell", id: string): string;
  /** A text of the settings, and the keys that lead to it. */
  setting(text: string, ...keys: string[]): string;
  heroName(): string;
}

export function wordingOf(session: Pick<Session, "game" | "content">): Wording {
  const setting: Wording["setting"] = (text, ...keys) =>
    textOf(session.game, text, textId("settings", ...keys));
  return {
    setting,
    say: (word, blanks = {}) =>
      setting(session.content.settings.words[word], "words", word).replace(
        /%(name|thing|amount)%/g,
        (blank, key: keyof Blanks) => String(blanks[key] ?? blank),
      ),
    nameOf: (kind, id) =>
      textOf(
        session.game,
        session.content[collections[kind]].get(id)?.name ?? "",
        textId(kind, id, "name"),
      ) || id,
    describe: (kind, id) =>
      textOf(
        session.game,
        session.content[collections[kind]].get(id)?.description ?? "",
        textId(kind, id, "description"),
      ),
    heroName: () => setting(session.content.settings.hero.name, "hero", "name"),
  };
}
