import type { Content } from "../content/content";
import type { Place } from "../content/kind";
import { memoised, reachedFrom } from "../story/graph";
import { isTranslationSource } from "./entries";
import { mentionsOf, resolveMention, type Mention } from "./mentions";
import { targetAt, type Target } from "./targets";

/** A reference that leads somewhere. */
export interface Use extends Mention {
  readonly target: Target;
}

/** By the file of the target. */
const indexOf = memoised((content: Content) => {
  const index = new Map<string, Use[]>();
  for (const mention of mentionsOf(content)) {
    if (isTranslationSource(mention.entry)) continue;
    for (const target of resolveMention(content, mention)) {
      const use = { ...mention, target };
      if (!index.get(target.place.file)?.push(use)) index.set(target.place.file, [use]);
    }
  }
  return index;
});

/** Whether both are one thing, or one part. A map's objects go by name, whichever kind of reference finds them. */
export function isSameTarget(a: Target, b: Target): boolean {
  const sameKind = a.kind === b.kind || a.place.part === b.place.part;
  return a.place.file === b.place.file && a.id === b.id && sameKind && !a.place.path === !b.place.path;
}

/** The uses of a node, a task, a map's object or layer; or, given a file alone, of it and all its parts. */
export function usesOf(content: Content, place: Place): readonly Use[] {
  const uses = indexOf(content).get(place.file) ?? [];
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
