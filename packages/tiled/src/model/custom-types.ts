import { mergeProperties } from "./properties";
import type { Color, FromFile, Property } from "./types";

export interface EnumType {
  readonly type: "enum";
  readonly id: number;
  readonly name: string;
  readonly storageType: "string" | "int";
  readonly values: readonly string[];
  /** Several values at once: names joined by commas, or one bit for each. */
  readonly valuesAsFlags: boolean;
}

export interface ClassType {
  readonly type: "class";
  readonly id: number;
  readonly name: string;
  readonly color: Color;
  readonly drawFill: boolean;
  /** What may have this class: `property`, `map`, `layer`, `object`, `tile`, `tileset`, `wangcolor`, `wangset`. */
  readonly useAs: readonly string[];
  /** With their default values. */
  readonly members: readonly Property[];
}

export type CustomType = EnumType | ClassType;

/** The custom types of a `.tiled-project` file. */
export interface ProjectTypes extends FromFile {
  readonly types: readonly CustomType[];
  /** The project's own automapping rules, relative to its file; often empty. */
  readonly automappingRulesFile: string;
}

/** JSON stores a class's members without their types: the class has them. */
function retype(value: Property, member: Property | undefined): Property {
  const fits = member && typeof member.value === typeof value.value && typeof value.value !== "object";
  return fits ? ({ ...member, value: value.value } as Property) : value;
}

function membersOf(
  types: readonly CustomType[],
  name: string | undefined,
  values: readonly Property[],
  outer: readonly string[],
): readonly Property[] {
  const type = types.find((candidate) => candidate.name === name);
  if (type?.type !== "class" || outer.includes(type.name)) return values;
  const typed = values.map((value) =>
    retype(
      value,
      type.members.find((member) => member.name === value.name),
    ),
  );
  return mergeProperties(type.members, typed).map((member) =>
    member.type === "class"
      ? { ...member, value: membersOf(types, member.propertyType, member.value, [...outer, type.name]) }
      : member,
  );
}

/** Every member of a class, nested ones too, with `values` laid over the defaults. */
export function classMembers(
  types: readonly CustomType[],
  className: string,
  values: readonly Property[] = [],
): readonly Property[] {
  return membersOf(types, className, values, []);
}
