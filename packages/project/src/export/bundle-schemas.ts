import { contentKinds } from "@questloom/core";
import { baseName } from "@questloom/tiled";
import { schemaFile, schemaPath } from "../documents/schemas";
import { jsonBytes } from "./text";

export const SCHEMA_FOLDER = "schemas/";

const [text, integer, number] = ["string", "integer", "number"].map((type) => ({ type })) as [
  object,
  object,
  object,
];
const listOf = (items: object): object => ({ type: "array", items });
const byKey = (values: object): object => ({ type: "object", additionalProperties: values });
const objectOf = (properties: Record<string, object>, optional: Record<string, object> = {}): object => ({
  type: "object",
  required: Object.keys(properties),
  properties: { ...properties, ...optional },
});
const schemaName = (kind?: (typeof contentKinds)[number]): string => baseName(schemaPath(kind));

const point = objectOf({ x: number, y: number });
const runs = { ...listOf(integer), description: "Cells row by row, as pairs of a count and a Tiled gid." };
const layer = objectOf(
  { id: integer, name: text, role: text, kind: { enum: ["tile", "image"] }, opacity: number, offset: point },
  {
    chunks: listOf(objectOf({ x: integer, y: integer, size: integer, runs })),
    image: objectOf({ path: text }),
  },
);
const map = objectOf({
  path: text,
  tileWidth: number,
  tileHeight: number,
  fields: objectOf({}),
  tilesets: listOf(objectOf({ firstGid: integer, index: integer })),
  layers: listOf(layer),
  objects: listOf(
    objectOf({ id: integer, name: text, role: text, shape: objectOf({}), fields: objectOf({}) }),
  ),
});

function ownSchemas(): Record<string, object> {
  const head = { format: { const: "questloom-bundle" } };
  const things = contentKinds.map((kind) => [kind.folder, byKey({ $ref: schemaName(kind) })]);
  const file = objectOf({ path: text, size: integer, sha256: text });
  return {
    manifest: objectOf({ ...head, formatVersion: integer, title: text, files: listOf(file) }),
    strings: byKey(text),
    content: objectOf({
      ...head,
      version: integer,
      settings: { $ref: schemaName() },
      things: objectOf(Object.fromEntries(things)),
      tilesets: listOf(
        objectOf({ tileset: objectOf({ tileWidth: number, tileHeight: number }), solids: objectOf({}) }),
      ),
      maps: listOf(map),
    }),
  };
}

/** JSON Schemas of a bundle's files, and of each kind of thing in `content.json`. */
export function schemaFiles(): [string, Uint8Array][] {
  const $schema = "http://json-schema.org/draft-07/schema#";
  return [
    ...[undefined, ...contentKinds].map((kind): [string, Uint8Array] => [
      SCHEMA_FOLDER + schemaName(kind),
      schemaFile(kind),
    ]),
    ...Object.entries(ownSchemas()).map(([name, schema]): [string, Uint8Array] => [
      `${SCHEMA_FOLDER}${name}.schema.json`,
      jsonBytes({ $schema, title: `Questloom bundle: ${name}`, ...schema }),
    ]),
  ];
}
