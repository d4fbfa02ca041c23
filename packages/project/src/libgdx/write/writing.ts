import { parseTemplate } from "@questloom/core";

/** Says that something cannot be expressed in the book's formats. */
export type Lose = (what: string) => void;

export interface Writing {
  /** The Java class of a conversation's choices, or of a quest's dependencies. Empty for none. */
  readonly className: string;
  readonly lose: Lose;
}

export const classTag = ({ className }: Writing): { class?: string } =>
  className ? { class: className } : {};

/** Text as the Java game is to show it. */
export function fixedText(text: string, lose: Lose): string {
  const parts = parseTemplate(text).map((part) => {
    if (part.type === "text") return part.text;
    lose(`{${part.text}} in a text is shown as it is written.`);
    return `{${part.text}}`;
  });
  return parts.join("");
}

/** Loses each of the named things that is set. */
export function loseAll(lose: Lose, features: Readonly<Record<string, unknown>>): void {
  for (const [name, value] of Object.entries(features)) {
    if (Array.isArray(value) ? value.length > 0 : value) lose(`Left out: ${name}.`);
  }
}
