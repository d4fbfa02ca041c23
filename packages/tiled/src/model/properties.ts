import type { HasProperties, Property, TypedValue } from "./types";

export function getProperty(owner: HasProperties, name: string): Property | undefined {
  return owner.properties.findLast((property) => property.name === name);
}

/** The value of a string, number or boolean property. */
export function propertyValue(owner: HasProperties, name: string): string | number | boolean | undefined {
  const value = getProperty(owner, name)?.value;
  return typeof value === "object" ? undefined : value;
}

/** A bare value with the type that Tiled would give it. */
export function typedValue(value: string | number | boolean): TypedValue {
  if (typeof value === "string") return { type: "string", value };
  if (typeof value === "boolean") return { type: "bool", value };
  return { type: Number.isInteger(value) ? "int" : "float", value };
}

/** A new list with the property replaced, added in name order as Tiled has them, or removed by `undefined`. */
export function setProperty(
  properties: readonly Property[],
  name: string,
  value: TypedValue | string | number | boolean | undefined,
): Property[] {
  if (value === undefined) return properties.filter((property) => property.name !== name);
  const property = { ...(typeof value === "object" ? value : typedValue(value)), name };
  const existing = properties.findLastIndex((other) => other.name === name);
  if (existing >= 0) return properties.with(existing, property);
  const next = properties.findIndex((other) => other.name > name);
  return properties.toSpliced(next < 0 ? properties.length : next, 0, property);
}

/** `own` laid over `inherited`, member by member inside classes. */
export function mergeProperties(
  inherited: readonly Property[],
  own: readonly Property[],
): readonly Property[] {
  if (inherited.length === 0) return own;
  const merged = new Map(inherited.map((property) => [property.name, property]));
  for (const property of own) {
    const base = merged.get(property.name);
    const nested = base?.type === "class" && property.type === "class";
    merged.set(
      property.name,
      nested ? { ...base, ...property, value: mergeProperties(base.value, property.value) } : property,
    );
  }
  return [...merged.values()];
}
