import { field, type Values } from "../../content/field";
import { formerIdsField } from "../../content/former-ids";
import { defineKind } from "../../content/kind";

export const languageKind = defineKind({
  name: "language",
  folder: "languages",
  label: "Language",
  plural: "Languages",
  description: "A translation of the game. Its id is the language's code, such as fr or zh-Hans.",
  fields: {
    name: field.text({ help: "As its speakers write it, for the options screen: Français." }),
    formerIds: formerIdsField,
    /** By text id. `source` is what the original said when `text` was written. */
    texts: field.record(field.group({ text: field.text(), source: field.text() }), { hidden: true }),
  },
  starter: (name) => ({ name }),
});
export type Language = Values<typeof languageKind.fields>;

export const languageSettings = field.group(
  {
    code: field.text({
      default: "en",
      help: "Such as en, fr or zh-Hans. It decides how plurals are picked.",
    }),
    name: field.text({ default: "English", help: "How the options screen lists it." }),
  },
  { help: "The language that the game is written in." },
);
