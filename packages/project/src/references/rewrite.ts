import { writeMapFields, type Entry, type GameObject, type Span } from "@questloom/core";
import { contentOf } from "../content/content-of";
import { settingsDoc, type Changes, type Project } from "../documents/doc";
import { SETTINGS_PATH } from "../documents/paths";
import { writeObjects } from "./map-objects";
import { Revision, withValueAt } from "./revision";

/** New text for one stretch of a value, or without a span for all of it. */
export interface Rewrite {
  readonly entry: Entry;
  readonly span?: Span;
  readonly text: string;
}

function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return groups;
}

/** From the last to the first, so that the spans still to come stay where they are. */
const rewritten = (value: string, rewrites: readonly Rewrite[]): string =>
  rewrites
    .toSorted((a, b) => (b.span?.from ?? 0) - (a.span?.from ?? 0))
    .reduce(
      (whole, { span, text }) => (span ? whole.slice(0, span.from) + text + whole.slice(span.to) : text),
      value,
    );

type NewValue = Entry["place"] & { readonly value: string };

const withValues = <Holder>(holder: Holder, values: readonly NewValue[]): Holder =>
  values.reduce((changed, { path, value }) => withValueAt(changed, path, value), holder);

export function applyRewrites(revision: Revision, rewrites: readonly Rewrite[]): void {
  const values = Array.from(
    groupBy(rewrites, ({ entry }) => entry),
    ([entry, all]): NewValue => ({ ...entry.place, value: rewritten(entry.value, all) }),
  );
  for (const [file, inFile] of groupBy(values, (value) => value.file)) {
    // The stock words of the menus can be rewritten before the project has any settings.
    if (file === SETTINGS_PATH && !revision.get(file)) {
      revision.set(file, settingsDoc(contentOf(revision.before).settings));
    }
    revision.update(file, ["content", "settings"], (value) => withValues(value, inFile));
    const map = contentOf(revision.before).maps.get(file);
    if (!map) continue;
    const byObject = groupBy(inFile, ({ part }) => part);
    const own = byObject.get(undefined);
    if (own) {
      const fields = withValues(map.fields, own);
      revision.update(file, ["map"], (value) => ({ ...value, properties: writeMapFields(value, fields) }));
    }
    const edited = new Map<number, GameObject>();
    for (const object of map.objects) {
      const ofObject = byObject.get(`${object.id}`);
      if (ofObject)
        edited.set(object.id, { ...object, fields: withValues(object.fields, ofObject) } as GameObject);
    }
    writeObjects(revision, file, edited);
  }
}

/** The changes that make these rewrites, whose entries must come from this project's content. */
export function rewriteChanges(project: Project, rewrites: readonly Rewrite[]): Changes {
  const revision = new Revision(project);
  applyRewrites(revision, rewrites);
  return revision.changes;
}
