import { schemaOf, settingsFields, type ContentKind } from "@questloom/core";
import { z } from "zod";
import { printJson } from "../json/print";
import { OWN_FOLDER } from "./paths";

/** Where the JSON Schema of a kind's files lies, or that of `questloom.json`. */
export const schemaPath = (kind?: ContentKind): string =>
  `${OWN_FOLDER}/schemas/${kind?.name ?? "questloom"}.schema.json`;

/** Gives text editors completion and checks. */
export function schemaFile(kind?: ContentKind): Uint8Array {
  const schema = z.toJSONSchema(schemaOf(kind?.fields ?? settingsFields), { io: "input", target: "draft-7" });
  const title = `Questloom ${kind?.label.toLowerCase() ?? "settings"}`;
  return new TextEncoder().encode(
    printJson({ title, ...schema, allowComments: true, allowTrailingCommas: true }),
  );
}
