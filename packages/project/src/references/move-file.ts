import {
  bareMapName,
  filesNamedIn,
  findMap,
  mentionsOf,
  readMapFields,
  usesOf,
  writeMapFields,
  type Content,
  type Mention,
} from "@questloom/core";
import { baseName, propertyValue, rebasePaths, relativePath, resolvePath } from "@questloom/tiled";
import { contentOf } from "../content/content-of";
import { findPath } from "../documents/paths";
import { filesNamedBy, namesFiles } from "../documents/tiled-files";
import { updateObjects } from "./map-objects";
import { formerIdsAfter, moveTranslations, pointAt } from "./rename-uses";
import type { Revision } from "./revision";
import { applyRewrites, type Rewrite } from "./rewrite";

type Moved = (path: string) => string;

/** How a mention must name its map once that, or any other, has moved. Undefined if it still finds it. */
function newMapName(
  content: Content,
  after: Content["maps"],
  mention: Mention,
  moved: Moved,
): string | undefined {
  const found = findMap(content.maps, mention.id, mention.fromMap);
  if (found === undefined) return undefined;
  const [wanted, from] = [moved(found), mention.fromMap && moved(mention.fromMap)];
  const bare = mention.id === bareMapName(mention.id);
  if ((bare || wanted === found) && findMap(after, mention.id, from) === wanted) return undefined;
  return bare && findMap(after, bareMapName(wanted), from) === wanted ? bareMapName(wanted) : wanted;
}

/** Other engines know a portal's target by the object's name, so a portal that is written that way stays so. */
function renamePortal(revision: Revision, { place, fromMap }: Mention, name: string): boolean {
  const isTarget = fromMap !== undefined && place.part !== undefined && place.path?.join() === "map";
  if (!isTarget || name !== bareMapName(name) || usesOf(contentOf(revision.before), place).length > 0)
    return false;
  let renamed = false;
  updateObjects(revision, fromMap, new Set([Number(place.part)]), (object, resolved) => {
    renamed = !propertyValue(resolved, "ql.map");
    return renamed ? { ...object, name } : object;
  });
  return renamed;
}

function followMap(revision: Revision, from: string, to: string, moved: Moved): void {
  const content = contentOf(revision.before);
  const after = new Map([...content.maps].map(([path, map]) => [moved(path), map]));
  const rewrites: Rewrite[] = [];
  for (const mention of mentionsOf(content)) {
    const name = mention.kind === "map" ? newMapName(content, after, mention, moved) : undefined;
    if (name !== undefined && !renamePortal(revision, mention, name)) rewrites.push(pointAt(mention, name));
  }
  applyRewrites(revision, rewrites);
  revision.update(from, ["map"], (map) => {
    const fields = readMapFields(map);
    return {
      ...map,
      properties: writeMapFields(map, { ...fields, formerIds: formerIdsAfter(fields.formerIds, from, to) }),
    };
  });
  moveTranslations(revision, "map", from, to);
}

/** Tiled's list of automapping rules: a path a line, among comments and `[filters]`. */
const isRuleList = (path: string): boolean => /^rules.*\.txt$/i.test(baseName(path));
const RULE_LINE = /^([ \t]*)([^\s#[/][^\r\n]*?)(?=[ \t]*\r?$)/gm;

/** Moves a map, tileset, image or any other file, and mends every path and name that led to it or from it. */
export function moveFile(revision: Revision, from: string, to: string): void {
  const project = revision.before;
  const moved: Moved = (path) => (findPath(project, path) === from ? to : path);
  if (project.get(from)?.type === "map") followMap(revision, from, to, moved);
  const named = filesNamedIn(contentOf(project)).filter(({ id }) => moved(id) !== id);
  applyRewrites(
    revision,
    named.map((mention) => pointAt(mention, to)),
  );

  for (const [path, doc] of project) {
    if (
      namesFiles(doc) &&
      (path === from || filesNamedBy(path, doc).some((each) => moved(each.path) !== each.path))
    ) {
      revision.update(path, [doc.type], (value) => rebasePaths(value, path, moved(path), moved));
    }
    if (!isRuleList(path)) continue;
    revision.update(path, ["text"], (text) =>
      text.replace(RULE_LINE, (line, indent: string, written: string) => {
        const target = moved(resolvePath(path, written));
        return resolvePath(moved(path), written) === target
          ? line
          : indent + relativePath(moved(path), target);
      }),
    );
  }
  revision.move(from, to);
}
