import type { Fields } from "@questloom/core";
import { useState, type ReactNode } from "react";
import { FieldsForm } from "../../../forms";
import { useReveal } from "../../../store";

const THIS_MAP = "$map";
const MAP_PARTS = ["spawn", "area", "path", "object", "layer"];

/** A form for fields that lie in a map, where a part that names no map is one of this map's. */
export function MapFieldsForm({
  path,
  fields,
  value,
  onChange,
}: {
  path: string;
  fields: Fields;
  value: object;
  onChange: (value: object) => void;
}): ReactNode {
  const [highlight, setHighlight] = useState<readonly (string | number)[]>();
  useReveal(path, (place) => setHighlight(place.path));
  const local = Object.entries(fields).map(([key, field]) => [
    key,
    field.type === "ref" && !field.within && MAP_PARTS.includes(field.to)
      ? { ...field, within: THIS_MAP }
      : field,
  ]);
  return (
    <FieldsForm
      fields={Object.fromEntries(local) as Fields}
      value={{ ...value, [THIS_MAP]: path }}
      highlight={highlight}
      onChange={onChange}
    />
  );
}
