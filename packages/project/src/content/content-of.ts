import { contentKinds, createContent, type Content, type ContentKind } from "@questloom/core";
import type { Doc, Project } from "../documents/doc";
import { SETTINGS_PATH } from "../documents/paths";
import { compiledMaps } from "./compiled-maps";

type Entries = readonly (readonly [string, Doc])[];

const EMPTY = createContent();
const contents = new WeakMap<Project, Content>();
/** What was made last, so that a collection in which nothing changed keeps its identity. */
const previous = new Map<ContentKind | "maps", { entries: Entries; collection: object }>();
let latest = EMPTY;

function collection(key: ContentKind | "maps", entries: Entries, make: (sorted: Entries) => object): object {
  const last = previous.get(key);
  const same =
    last?.entries.length === entries.length &&
    entries.every(
      ([path, doc], index) => last.entries[index]?.[1] === doc && last.entries[index][0] === path,
    );
  if (same) return last.collection;
  // Sorted, so that play does not depend on the order in which files were made or read.
  const made = make(entries.toSorted(([a], [b]) => (a < b ? -1 : 1)));
  previous.set(key, { entries, collection: made });
  return made;
}

function gather(project: Project): Content {
  const things = new Map(contentKinds.map((kind) => [kind, [] as [string, Doc][]]));
  const tiled: [string, Doc][] = [];
  for (const entry of project) {
    const doc = entry[1];
    if (doc.type === "content") things.get(doc.kind)?.push(entry);
    else if (["map", "tileset", "template"].includes(doc.type)) tiled.push(entry);
    // Maps name pictures. A saved recording must not count as an edit of the game.
    else if (doc.type === "asset" && !entry[0].endsWith(".json")) tiled.push(entry);
  }
  const settings = project.get(SETTINGS_PATH);
  const parts: Record<string, object> = {
    settings: settings?.type === "settings" ? settings.value : EMPTY.settings,
    maps: collection("maps", tiled, (sorted) => compiledMaps(new Map(sorted))),
  };
  for (const [kind, entries] of things) {
    const idOf = (path: string): string => path.slice(kind.folder.length + 1, -".json".length);
    parts[kind.folder] = collection(
      kind,
      entries,
      (sorted) => new Map(sorted.map(([path, doc]) => [idOf(path), "value" in doc && doc.value])),
    );
  }
  if (Object.entries(parts).some(([key, part]) => latest[key as keyof Content] !== part)) {
    latest = createContent(parts);
  }
  return latest;
}

/**
 * What the rules read of a project; unread and broken files are left out. It is cheap after an edit: whatever
 * did not change keeps its identity, and a map is compiled only when it is asked for.
 */
export function contentOf(project: Project): Content {
  const content = contents.get(project) ?? gather(project);
  contents.set(project, content);
  return content;
}
