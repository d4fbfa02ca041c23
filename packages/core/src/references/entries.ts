import { collectionOf, contentKinds, settingsFields, type Content } from "../content/content";
import { labelOf, type Field, type Fields } from "../content/field";
import type { ContentKind, Place } from "../content/kind";
import { walkFields } from "../content/walk";
import { effectDefinitions } from "../logic/vocabulary";
import type { GameMap } from "../world/map/game-map";
import { mapFields, objectRoles } from "../world/map/roles";

const SETTINGS_FILE = "questloom.json";

export const fileOf = (kind: ContentKind, id: string): string => `${kind.folder}/${id}.json`;

/** One text, reference, expression or file's path that a project holds. None is empty. */
export interface Entry {
  readonly place: Required<Pick<Place, "file" | "path">> & Place;
  readonly field: Field;
  readonly value: string;
  readonly siblings: Readonly<Record<string, unknown>>;
}

/** A file's entries. It stays the same object for as long as the file is unchanged. */
export interface Source {
  readonly file: string;
  /** A content kind's name, "map" or "settings". */
  readonly kind: string;
  readonly id: string;
  readonly entries: readonly Entry[];
}

const WITH_TEXT: readonly Field["type"][] = ["text", "ref", "expression", "file"];

/** The node, task, note or step that a path leads into. */
function partAt(holder: object, [key, index]: Entry["place"]["path"]): string | undefined {
  if (key !== "nodes" && key !== "tasks" && key !== "notes" && key !== "steps") return undefined;
  return (holder as Record<string, { id: string }[]>)[key]?.[Number(index)]?.id;
}

function entriesIn(fields: Fields, holder: object, file: string, object?: string): Entry[] {
  const entries: Entry[] = [];
  const { layout, ...withWords } = fields;
  walkFields(withWords, holder, ({ field, value, path, siblings }) => {
    if (!value || field.hidden || !WITH_TEXT.includes(field.type)) return;
    if (path[0] === "formerIds" || (path[0] === "tasks" && path[2] === "after")) return;
    const part = object ?? partAt(holder, path);
    entries.push({
      place: part ? { file, part, path } : { file, path },
      field,
      value: value as string,
      siblings,
    });
  });
  return entries;
}

const entriesOfMap = (map: GameMap): Entry[] => [
  ...entriesIn(mapFields, map.fields, map.path),
  ...map.objects.flatMap(({ id, role, fields }) =>
    entriesIn(objectRoles[role].fields, fields, map.path, `${id}`),
  ),
];

const sources = new WeakMap<object, Source>();

function sourceOf(thing: object, file: string, kind: string, id: string, scan: () => Entry[]): Source {
  const known = sources.get(thing);
  const source = known?.file === file ? known : { file, kind, id, entries: scan() };
  sources.set(thing, source);
  return source;
}

/** Every file that holds content. Only those that changed since the last call are read again. */
export function* sourcesOf(content: Content): Generator<Source> {
  const { settings } = content;
  yield sourceOf(settings, SETTINGS_FILE, "settings", "", () =>
    entriesIn(settingsFields, settings, SETTINGS_FILE),
  );
  for (const [path, map] of content.maps) yield sourceOf(map, path, "map", path, () => entriesOfMap(map));
  for (const kind of contentKinds) {
    for (const [id, thing] of collectionOf(content, kind)) {
      const file = fileOf(kind, id);
      yield sourceOf(thing, file, kind.name, id, () => entriesIn(kind.fields, thing, file));
    }
  }
}

/** Whether a `{…}` in the entry is an expression. A translation and the words it was made from count. */
export const isTemplate = ({ field, place }: Entry): boolean =>
  field.type === "text" && Boolean(field.shown || field.template || place.path[0] === "texts");

/** A translation's record of the original, which is kept up to date but never shown. */
export const isTranslationSource = ({ place }: Entry): boolean =>
  place.path[0] === "texts" && place.path.at(-1) === "source";

/** What the form calls the value: "Target map", or in an effect, "Give item". */
export function labelOfEntry({ field, place, siblings }: Entry): string {
  const inList = typeof place.path.at(-2) === "number" && !("id" in siblings);
  const effect = inList ? effectDefinitions.get(String(siblings.kind)) : undefined;
  const keys = place.path.filter((key) => typeof key === "string");
  return effect?.label ?? labelOf(keys.at(-1) ?? "", field);
}
