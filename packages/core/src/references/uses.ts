import type { Content } from "../content/content";
import type { Place } from "../content/kind";
import { memoised, reachedFrom } from "../story/graph";
import { isTranslationSource, sourcesOf, type Source } from "./entries";
import { mentionsInSource, resolveMention, type Mention } from "./mentions";
import { holderKindOf, isThingKind, targetAt, type Target } from "./targets";

/** A reference that leads somewhere. */
export interface Use extends Mention {
  readonly target: Target;
}

/** The kind of thing whose file a mention leads into, or "file". */
const familyOf = ({ kind }: Mention): string =>
  kind === "file" || isThingKind(kind) ? kind : holderKindOf(kind);

function append<T>(lists: Map<string, T[]>, key: string, value: T): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

const familiesIn = memoised((source: Source) => {
  const families = new Map<string, Mention[]>();
  for (const mention of mentionsInSource(source))
    if (!isTranslationSource(mention.entry)) append(families, familyOf(mention), mention);
  return families;
});

const indexesOf = memoised((_content: Content) => new Map<string, Map<string, Use[]>>());

/** By the file of the target. Each edit outdates it, so it is made for one family at a time. */
function indexOf(content: Content, family: string): ReadonlyMap<string, Use[]> {
  const known = indexesOf(content).get(family);
  if (known) return known;
  const index = new Map<string, Use[]>();
  for (const source of sourcesOf(content)) {
    for (const mention of familiesIn(source).get(family) ?? []) {
      for (const target of resolveMention(content, mention))
        append(index, target.place.file, { ...mention, target });
    }
  }
  indexesOf(content).set(family, index);
  return index;
}

/** Whether both are one thing, or one part. A map's objects go by name, whichever kind of reference finds them. */
export function isSameTarget(a: Target, b: Target): boolean {
  const sameKind = a.kind === b.kind || a.place.part === b.place.part;
  return a.place.file === b.place.file && a.id === b.id && sameKind && !a.place.path === !b.place.path;
}

/** The uses of a node, a task, a map's object or layer; or, given a file alone, of it and all its parts. */
export function usesOf(content: Content, place: Place): readonly Use[] {
  const family = targetAt(content, { file: place.file })?.kind ?? "file";
  const uses = indexOf(content, family).get(place.file) ?? [];
  if (place.part === undefined && place.path?.[0] !== "layers") return uses;
  const wanted = targetAt(content, place);
  return wanted ? uses.filter(({ target }) => isSameTarget(target, wanted)) : [];
}

/** The maps that play can come to: `start`, those that anything but a map names, and those that these lead to. */
export function mapsNamedFrom(content: Content, start: string | undefined): Set<string> {
  const leads = new Map<string | undefined, Set<string>>();
  for (const path of content.maps.keys()) {
    for (const { fromMap, kind } of usesOf(content, { file: path })) {
      if (kind === "map") leads.set(fromMap, (leads.get(fromMap) ?? new Set<string>()).add(path));
    }
  }
  const roots = [...(start === undefined ? [] : [start]), ...(leads.get(undefined) ?? [])];
  return reachedFrom(roots, (path) => leads.get(path) ?? []);
}
