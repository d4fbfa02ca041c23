import type { Property, TypedValue } from "../../model/types";
import { plainValue } from "../json/parse";
import { isJsonObject, scalarValue, valueFromJson } from "../json/values";
import type { Reader } from "./reader";

function valueFromXml(reader: Reader): TypedValue {
  const type = reader.string("type") ?? "string";
  const propertyType = reader.string("propertytype");
  const named = propertyType ? { propertyType } : {};
  if (type === "class") return { type, value: readProperties(reader), ...named };
  if (type === "list") return { type, value: reader.children("item").map(valueFromXml), ...named };
  return { ...scalarValue(type, reader.string("value") || (reader.text.trim() && reader.text)), ...named };
}

/** Before Tiled 1.2, JSON had one object for the values and another for their types. */
export function propertiesFromObjects(values: unknown, types: unknown): Property[] {
  return Object.entries(isJsonObject(values) ? values : {}).map(([name, value]) => ({
    name,
    ...valueFromJson({ value, type: isJsonObject(types) ? types[name] : undefined }),
  }));
}

const hasOutdatedProperties = (owner: Reader): boolean => owner.child("properties")?.is("object") ?? false;

export function readProperty(item: Reader): Property {
  const name = item.string("name") ?? "";
  const { node } = item;
  return {
    name,
    ...(node.format === "xml"
      ? valueFromXml(item)
      : valueFromJson(plainValue(node) as Record<string, unknown>)),
  };
}

export function readProperties(owner: Reader): Property[] {
  if (hasOutdatedProperties(owner))
    return propertiesFromObjects(owner.take("properties"), owner.take("propertytypes"));
  return owner.wrappedList("properties", "property").map(readProperty);
}
