import { FileError, propertyValue, setProperty, type HasProperties, type Property } from "@questloom/tiled";
import { defaultsOf, type Field, type Fields, type Values } from "../../content/field";
import { schemaOf } from "../../content/schema";
import { parseJson } from "../../formats/json";
import { memoize } from "./game-map";
import { mapFields, objectRoles, type MapValues, type ObjectRole, type RoleValues } from "./roles";

const PREFIX = "ql.";
const JSON_TYPES: readonly Field["type"][] = ["effects", "list", "record", "group", "variants"];
type Report = (message: string) => void;
type Owner = HasProperties & { readonly name?: string };

const sharedDefaults = memoize((fields: Fields) => defaultsOf(fields));
const schemaOfOne = memoize((field: Field) => schemaOf({ value: field }));

/** People who add a property in Tiled often leave its type as a string. */
function decode(field: Field, stored: string | number | boolean): unknown {
  if (JSON_TYPES.includes(field.type)) return stored === "" ? undefined : parseJson(String(stored), "");
  if (field.type === "number") return Number(stored);
  if (field.type === "boolean") return String(stored).toLowerCase() === "true" || String(stored) === "1";
  return String(stored);
}

function readFields<F extends Fields>(fields: F, owner: Owner, report?: Report): Values<F> {
  let values = sharedDefaults(fields);
  if (owner.properties.length === 0) return values as Values<F>;
  for (const [key, field] of Object.entries(fields)) {
    const stored = propertyValue(owner, PREFIX + key);
    if (stored === undefined) continue;
    let cause = "It is not valid JSON.";
    try {
      const { data, error } = schemaOfOne(field).safeParse({ value: decode(field, stored) });
      if (data) values = { ...values, [key]: data.value };
      cause = error?.issues[0]?.message ?? "";
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
    }
    if (cause) report?.(`The property ${PREFIX}${key} cannot be read. ${cause}`);
  }
  return values as Values<F>;
}

/** Writes only what differs from `before`, so that templates keep their say and unread properties stay. */
function writeFields(fields: Fields, own: HasProperties, inherited: Owner, before: object, after: object) {
  let { properties } = own;
  // A form gives every value, and removes an optional one by leaving it out.
  const isWhole = Object.keys(sharedDefaults(fields)).every((key) => key in after);
  for (const [key, field] of Object.entries(fields)) {
    const [old, value] = [before, after].map((values) => (values as Record<string, unknown>)[key]);
    if (!(key in after) && !isWhole) continue;
    if (JSON.stringify(old) === JSON.stringify(value)) continue;
    const name = PREFIX + key;
    const isInherited =
      propertyValue(inherited, name) !== undefined && inherited.properties !== own.properties;
    const isDefault =
      !field.optional && !isInherited && JSON.stringify(value) === JSON.stringify(field.default);
    const stored = typeof value === "object" ? JSON.stringify(value) : (value as string | number | boolean);
    properties = setProperty(properties, name, isDefault ? undefined : stored);
  }
  return properties;
}

/** A role's values from an object's `ql.` properties. A portal that names no map leads to its own name. */
export function readObjectFields<Role extends ObjectRole>(
  role: Role,
  object: Owner,
  report?: Report,
): RoleValues<Role> {
  const values = readFields(objectRoles[role].fields as Fields, object, report);
  const isNamedPortal = role === "portal" && !values.map && object.name;
  return (isNamedPortal ? { ...values, map: object.name } : values) as RoleValues<Role>;
}

/** An object's properties once it has these values. `resolved` is the object with its template's properties. */
export const writeObjectFields = <Role extends ObjectRole>(
  role: Role,
  object: Owner,
  values: Partial<RoleValues<Role>>,
  resolved: Owner = object,
): readonly Property[] =>
  writeFields(objectRoles[role].fields, object, resolved, readObjectFields(role, resolved), values);

export const readMapFields = (map: HasProperties, report?: Report): MapValues =>
  readFields(mapFields, map, report);

export const writeMapFields = (map: HasProperties, values: Partial<MapValues>): readonly Property[] =>
  writeFields(mapFields, map, map, readMapFields(map), values);
