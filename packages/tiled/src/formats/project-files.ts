import { RE2JS } from "re2js";
import type { CustomType, ProjectTypes } from "../model/custom-types";
import type { World, WorldPattern } from "../model/world";
import { CLASS_TYPE, ENUM_TYPE, fieldValues, WORLD, WORLD_MAP, WORLD_PATTERN } from "./fields";
import { STORED, type JsonDraft } from "./json/draft";
import { valueToJson } from "./json/values";
import { readProperty } from "./read/properties";
import type { Reader } from "./read/reader";
import { Stored } from "./stored";

/** Worlds and project files, which are only ever JSON. */

const MAX_PATTERN_LENGTH = 500;

function readPattern(reader: Reader): WorldPattern {
  const pattern = {
    regexp: "",
    multiplierX: 1,
    multiplierY: 1,
    offsetX: 0,
    offsetY: 0,
    ...reader.fields(WORLD_PATTERN),
  };
  if (pattern.regexp.length > MAX_PATTERN_LENGTH)
    throw reader.error(`a pattern can have ${MAX_PATTERN_LENGTH} characters at most`);
  let captures: number;
  try {
    captures = RE2JS.compile(pattern.regexp).groupCount();
  } catch {
    throw reader.error(
      `"${pattern.regexp}" is not a regular expression, or uses lookaround or a back reference`,
    );
  }
  if (captures !== 2) throw reader.error(`the pattern "${pattern.regexp}" must capture two numbers, x and y`);
  return pattern;
}

export function readWorldNode(reader: Reader): World {
  reader.skip("type");
  return {
    onlyShowAdjacentMaps: false,
    ...reader.fields(WORLD),
    maps: reader
      .list("maps")
      .map((map) => ({ fileName: "", x: 0, y: 0, width: 0, height: 0, ...map.fields(WORLD_MAP) })),
    patterns: reader.list("patterns").map(readPattern),
    stored: reader.stored(),
  };
}

export function worldJson(world: World): JsonDraft {
  return {
    type: "world",
    ...fieldValues(WORLD, world, "json"),
    maps: world.maps.map((map) => fieldValues(WORLD_MAP, map, "json")),
    patterns:
      world.patterns.length > 0
        ? world.patterns.map((pattern) => fieldValues(WORLD_PATTERN, pattern, "json"))
        : undefined,
    [STORED]: Stored.of(world),
  };
}

function readCustomType(reader: Reader): CustomType {
  const strings = (name: string): string[] | undefined => {
    const list = reader.take(name);
    return Array.isArray(list) ? list.map(String) : undefined;
  };
  if (reader.string("type") !== "class") {
    return {
      type: "enum",
      id: 0,
      name: "",
      storageType: "string",
      valuesAsFlags: false,
      ...reader.fields(ENUM_TYPE),
      values: strings("values") ?? [],
    };
  }
  return {
    type: "class",
    id: 0,
    name: "",
    color: "#ffa0a0a4",
    drawFill: true,
    ...reader.fields(CLASS_TYPE),
    // In Tiled 1.8 a class could only be the type of a property.
    useAs: strings("useAs") ?? ["property"],
    members: reader.list("members").map(readProperty),
  };
}

export function readProjectNode(reader: Reader): ProjectTypes {
  return {
    types: reader.list("propertyTypes").map(readCustomType),
    automappingRulesFile: reader.string("automappingRulesFile") ?? "",
    stored: reader.stored(),
  };
}

function customTypeJson(type: CustomType): JsonDraft {
  if (type.type === "enum")
    return { type: "enum", ...fieldValues(ENUM_TYPE, type, "json"), values: type.values };
  const members = type.members.map((member) => ({
    name: member.name,
    propertyType: member.propertyType,
    type: member.type,
    value: valueToJson(member).value,
  }));
  return { type: "class", ...fieldValues(CLASS_TYPE, type, "json"), useAs: type.useAs, members };
}

export function projectJson(project: ProjectTypes): JsonDraft {
  return {
    automappingRulesFile: project.automappingRulesFile,
    propertyTypes: project.types.map(customTypeJson),
    [STORED]: Stored.of(project),
  };
}
