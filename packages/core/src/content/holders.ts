import { mapFields, objectRoles } from "../world/map/roles";
import { collectionOf, contentKinds, settingsFields, type Content } from "./content";
import type { Fields } from "./field";
import type { Place } from "./kind";

/** Something that fields describe: the settings, a thing of some kind, a map, or one of a map's objects. */
export interface FieldHolder {
  /** "settings", "map" or a content kind's name. */
  readonly kind: string;
  /** Empty for the settings; a map's path for the map and for its objects. */
  readonly id: string;
  readonly fields: Fields;
  readonly value: object;
  readonly place: Place;
}

/** All that a game holds, for code that walks every field. */
export function* fieldHolders(content: Content): Generator<FieldHolder> {
  yield {
    kind: "settings",
    id: "",
    fields: settingsFields,
    value: content.settings,
    place: { file: "questloom.json" },
  };
  for (const kind of contentKinds) {
    for (const [id, value] of collectionOf(content, kind)) {
      yield { kind: kind.name, id, fields: kind.fields, value, place: { file: `${kind.folder}/${id}.json` } };
    }
  }
  for (const [id, map] of content.maps) {
    yield { kind: "map", id, fields: mapFields, value: map.fields, place: { file: id } };
    for (const object of map.objects) {
      const place = { file: id, part: String(object.id) };
      yield { kind: "map", id, fields: objectRoles[object.role].fields, value: object.fields, place };
    }
  }
}
