import { schemaOf, settingsFields, type ContentKind } from "@questloom/core";
import { z } from "zod";
import { printJson } from "../json/print";
import type { Doc } from "./doc";
import { OWN_FOLDER } from "./paths";

/** Where the JSON Schema of a kind's files lies, or that of `questloom.json`. */
export const schemaPath = (kind?: ContentKind): string =>
  `${OWN_FOLDER}/schemas/${kind?.name ?? "questloom"}.schema.json`;

/** The JSON Schema of a kind's things, or of the settings. */
export function jsonSchemaOf(kind?: ContentKind): object {
  const schema = z.toJSONSchema(schemaOf(kind?.fields ?? settingsFields), { io: "input", target: "draft-7" });
  return { title: `Questloom ${kind?.label.toLowerCase() ?? "settings"}`, ...schema };
}

/** Gives text editors completion and checks. */
export const schemaFile = (kind?: ContentKind): Uint8Array =>
  new TextEncoder().encode(
    printJson({ ...jsonSchemaOf(kind), allowComments: true, allowTrailingCommas: true }),
  );

/** The JSON Schemas that a project's files point to, by path. */
export function schemasUsedBy(docs: Iterable<Doc | undefined>): Map<string, ContentKind | undefined> {
  const kinds = new Set<ContentKind | undefined>();
  for (const doc of docs) {
    if (doc?.type === "settings") kinds.add(undefined);
    if (doc?.type === "content") kinds.add(doc.kind);
  }
  return new Map([...kinds].map((kind) => [schemaPath(kind), kind]));
}
