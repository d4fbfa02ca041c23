import { typedValue } from "../../model/properties";
import type { Property, TypedValue } from "../../model/types";

/**
 * JSON stores the members of a class without their types. Where a value does not show its type, we note the type
 * under this key, which Tiled passes over, so that converting to JSON and back loses nothing.
 */
const MEMBER_TYPES = "membertypes";

type JsonObject = Record<string, unknown>;

export const isJsonObject = (value: unknown): value is JsonObject =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** A string, number or boolean as a value of the named type. A type that Tiled does not have is a string. */
export function scalarValue(type: string, raw: unknown): TypedValue {
  if (type === "bool") return { type, value: !["", "0", "false"].includes(String(raw ?? "").toLowerCase()) };
  if (type === "int" || type === "float" || type === "object")
    return { type, value: Number.isFinite(Number(raw)) ? Number(raw) : 0 };
  return { type: type === "color" || type === "file" ? type : "string", value: String(raw ?? "") };
}

function evidentType(value: unknown): TypedValue["type"] {
  if (typeof value === "string" || typeof value === "number" || typeof value === "boolean")
    return typedValue(value).type;
  return Array.isArray(value) ? "list" : isJsonObject(value) ? "class" : "string";
}

function untagged(type: string, { value, [MEMBER_TYPES]: notes }: JsonObject): TypedValue {
  if (type === "list") {
    const items: unknown[] = Array.isArray(value) ? value : [];
    return {
      type,
      value: items.map((item) =>
        valueFromJson(isJsonObject(item) && "type" in item ? item : { value: item }),
      ),
    };
  }
  if (type !== "class") return scalarValue(type, value);
  const member = ([name, memberValue]: [string, unknown]): Property => {
    const note = isJsonObject(notes) && notes[name];
    return { name, ...valueFromJson({ ...(isJsonObject(note) && note), value: memberValue }) };
  };
  return { type, value: Object.entries(isJsonObject(value) ? value : {}).map(member) };
}

/** Reads `{ type, propertytype, value }`. */
export function valueFromJson(json: JsonObject): TypedValue {
  const typed = untagged(typeof json.type === "string" ? json.type : evidentType(json.value), json);
  const propertyType = json.propertytype ?? json.propertyType;
  return typeof propertyType === "string" && propertyType ? { ...typed, propertyType } : typed;
}

export function valueToJson(typed: TypedValue): JsonObject {
  const head = { propertytype: typed.propertyType, type: typed.type };
  if (typed.type === "list") return { ...head, value: typed.value.map(valueToJson) };
  if (typed.type !== "class") return { ...head, value: typed.value };
  const members = typed.value.map((member) => [member.name, valueToJson(member)] as const);
  const notes = members
    .filter(([, json]) => json.propertytype || json[MEMBER_TYPES] || json.type !== evidentType(json.value))
    .map(([name, { value, ...note }]) => [name, note]);
  return {
    ...head,
    value: Object.fromEntries(members.map(([name, { value }]) => [name, value])),
    [MEMBER_TYPES]: notes.length > 0 ? Object.fromEntries(notes) : undefined,
  };
}
