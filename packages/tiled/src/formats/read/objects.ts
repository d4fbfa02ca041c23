import type { Point } from "../../geometry/shapes";
import { createObject, createTextShape } from "../../model/create";
import type { MapObject, Shape } from "../../model/types";
import { OBJECT, OBJECT_DEFAULTS, POINT, TEXT } from "../fields";
import { readProperties } from "./properties";
import { readClass, type Reader } from "./reader";

function readPoints(owner: Reader, shape: Reader): Point[] {
  if (!owner.isXml) return owner.list(shape.name).map((point) => ({ x: 0, y: 0, ...point.fields(POINT) }));
  return (shape.string("points")?.match(/\S+/g) ?? []).map((pair) => {
    const [x = NaN, y = NaN] = pair.split(",").map(Number);
    if (!Number.isFinite(x + y))
      throw shape.error(`"${pair.slice(0, 40)}" is not a point of a ${shape.name}`);
    return { x, y };
  });
}

function readShape(reader: Reader): Shape | undefined {
  const shape = reader
    .children("ellipse", "capsule", "point", "polygon", "polyline", "text")
    .findLast(({ node }) => node.format === "xml" || node.type !== "scalar" || node.value);
  if (!shape) return undefined;
  const kind = shape.name as Shape["kind"];
  if (kind === "polygon" || kind === "polyline") return { kind, points: readPoints(reader, shape) };
  if (kind !== "text") return { kind };
  return createTextShape({
    ...shape.fields(TEXT),
    text: shape.isXml ? shape.text : (shape.string("text") ?? ""),
  });
}

const { className: _, ...OBJECT_WITHOUT_CLASS } = OBJECT;

export function readObject(reader: Reader): MapObject {
  const { classKey, ...named } = readClass(reader);
  const fields: Record<string, unknown> = {
    ...reader.fields(classKey ? OBJECT_WITHOUT_CLASS : OBJECT),
    ...named,
  };
  // JSON spells out the defaults. On an instance of a template they would override the template's values.
  for (const [key, value] of Object.entries(OBJECT_DEFAULTS)) {
    if (fields[key] === value && (!fields.template || value === "")) delete fields[key];
  }
  const shape = readShape(reader);
  const properties = readProperties(reader);
  return createObject({
    id: 0,
    ...fields,
    ...(shape && { shape }),
    properties,
    stored: reader.stored({ classKey }),
  });
}
