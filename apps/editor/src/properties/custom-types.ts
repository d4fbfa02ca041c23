import type { Project } from "@questloom/project";
import type { CustomType, EnumType, TypedValue } from "@questloom/tiled";
import { useProject } from "../store";

const NONE: readonly CustomType[] = [];

function typesOf(project: Project): readonly CustomType[] {
  for (const doc of project.values()) if (doc.type === "types") return doc.value.types;
  return NONE;
}

/** The classes and enums of the project's `.tiled-project` file. */
export const useCustomTypes = (): readonly CustomType[] => useProject(({ project }) => typesOf(project));

export const basicTypes = {
  string: "Text",
  int: "Whole number",
  float: "Number",
  bool: "True or false",
  color: "Colour",
  file: "File",
  object: "Object",
  list: "List",
};

/** The empty value of a basic type, or of the project's class or enum of this name. */
export function emptyValue(name: string, types: readonly CustomType[]): TypedValue {
  const custom = types.find((type) => type.name === name);
  if (custom?.type === "class") return { type: "class", propertyType: name, value: [] };
  if (custom) return enumValue(custom, custom.valuesAsFlags ? [] : custom.values.slice(0, 1));
  const type = name as keyof typeof basicTypes;
  if (type === "list") return { type, value: [] };
  if (type === "bool") return { type, value: false };
  return type === "int" || type === "float" || type === "object" ? { type, value: 0 } : { type, value: "" };
}

export function enumValue(
  { name: propertyType, storageType, values, valuesAsFlags }: EnumType,
  chosen: readonly string[],
): TypedValue {
  if (storageType === "string")
    return { type: "string", propertyType, value: values.filter((each) => chosen.includes(each)).join(",") };
  const indexes = chosen.map((each) => values.indexOf(each));
  return {
    type: "int",
    propertyType,
    value: valuesAsFlags ? indexes.reduce((bits, index) => bits | (1 << index), 0) : (indexes[0] ?? 0),
  };
}

export function chosenIn({ values, valuesAsFlags }: EnumType, { value }: TypedValue): string[] {
  if (typeof value === "number")
    return values.filter((_, index) => (valuesAsFlags ? value & (1 << index) : value === index));
  return valuesAsFlags ? String(value).split(",").filter(Boolean) : [String(value)];
}
