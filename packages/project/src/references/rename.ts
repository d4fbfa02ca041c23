import { targetAt, targetsOf, type Dialog, type Place, type Target } from "@questloom/core";
import { dirName, extensionOf } from "@questloom/tiled";
import { contentOf } from "../content/content-of";
import type { Changes, DocOf, Project } from "../documents/doc";
import { contentPath, findPath, idOfPath, kindOfPath, nameProblem, SETTINGS_PATH } from "../documents/paths";
import { moveFile } from "./move-file";
import { renamePart } from "./rename-part";
import { formerIdsAfter, mentionsNaming, moveTranslations, pointAt } from "./rename-uses";
import { Revision } from "./revision";
import { applyRewrites } from "./rewrite";

/** What a rename at some place would rename. */
export interface Renamable {
  /** A thing goes by its id, a file by its path, and a part of a map or dialog by its name. */
  readonly by: "id" | "path" | "name";
  /** For people: "item", "map", "spawn"… */
  readonly noun: string;
  readonly current: string;
}

const isPart = ({ part, path }: Place): boolean => part !== undefined || path?.[0] === "layers";

function sectionsOf(project: Project, file: string): { id: string; name: string }[] {
  const doc = project.get(file);
  const nodes = doc?.type === "content" && doc.kind.name === "dialog" ? (doc.value as Dialog).nodes : [];
  return nodes.filter((node) => node.kind === "section");
}

/** Undefined where there is nothing that references go by: a line of dialog, an object without a name. */
export function renamableAt(project: Project, place: Place): Renamable | undefined {
  const doc = project.get(place.file);
  if (!doc || place.file === SETTINGS_PATH) return undefined;
  if (!isPart(place)) {
    if (doc.type === "content")
      return { by: "id", noun: doc.kind.label.toLowerCase(), current: idOfPath(place.file) };
    return {
      by: "path",
      noun: doc.type === "map" || doc.type === "tileset" ? doc.type : "file",
      current: place.file,
    };
  }
  const section = sectionsOf(project, place.file).find(({ id }) => id === place.part);
  if (section) return { by: "name", noun: "section", current: section.name };
  const target = doc.type === "map" ? targetAt(contentOf(project), place) : undefined;
  return target && { by: "name", noun: target.kind, current: target.id };
}

/** The file that holds the thing once it is renamed. */
export function pathAfterRename(project: Project, place: Place, name: string): string {
  const by = renamableAt(project, place)?.by;
  return by === "id" ? `${dirName(place.file)}/${name}.json` : by === "path" ? name : place.file;
}

function partProblem(project: Project, place: Place, name: string): string | undefined {
  if (name.trim() === "" || name.startsWith("@")) return "Type a name that does not start with @.";
  const content = contentOf(project);
  const sections = sectionsOf(project, place.file).filter(({ id }) => id !== place.part);
  const kind = targetAt(content, place)?.kind === "layer" ? "layer" : "object";
  const taken = content.maps.has(place.file)
    ? targetsOf(content, kind, place.file).some(({ id }) => id === name)
    : sections.some((section) => section.name === name || section.id === name);
  return taken ? `Something here is already called “${name}”.` : undefined;
}

/** Why `name` will not do, in words for the user. Undefined if it will. */
export function renameProblem(project: Project, place: Place, name: string): string | undefined {
  const renamable = renamableAt(project, place);
  if (!renamable) return "This cannot be renamed.";
  if (name === renamable.current) return undefined;
  if (renamable.by === "name") return partProblem(project, place, name);
  const problem = (renamable.by === "id" ? [name] : name.split("/")).map(nameProblem).find(Boolean);
  if (problem) return problem;
  const path = pathAfterRename(project, place, name);
  if (extensionOf(path) !== extensionOf(place.file))
    return `The name must end in ${extensionOf(place.file)}.`;
  if (renamable.by === "path" && (path === SETTINGS_PATH || (kindOfPath(path) && !kindOfPath(place.file)))) {
    return "That place is kept for Questloom's own files.";
  }
  const folders = path.split("/").map((_, index, parts) => parts.slice(0, index + 1).join("/"));
  const taken = folders.map((each) => findPath(project, each)).find((each) => each && each !== place.file);
  return taken && `${taken} already exists.`;
}

function renameThing(revision: Revision, target: Target, { kind }: DocOf<"content">, id: string): void {
  const { file } = target.place;
  applyRewrites(
    revision,
    mentionsNaming(contentOf(revision.before), target).map((mention) => pointAt(mention, id)),
  );
  if (kind.fields.formerIds) {
    revision.update(file, ["content"], (value: { formerIds?: readonly string[] }) => ({
      ...value,
      formerIds: formerIdsAfter(value.formerIds, target.id, id),
    }));
  }
  moveTranslations(revision, kind.name, target.id, id);
  revision.move(file, contentPath(kind, id));
}

/**
 * Gives what is at `place` a new id, path or name (see `renamableAt`), and changes every use of it to match.
 * No document may be `unread`. Throws if `renameProblem` has something to say.
 */
export function renameChanges(project: Project, place: Place, name: string): Changes {
  const problem = renameProblem(project, place, name);
  if (problem) throw new Error(problem);
  const revision = new Revision(project);
  const [doc, target] = [project.get(place.file), targetAt(contentOf(project), place)];
  if (name === renamableAt(project, place)?.current) return revision.changes;
  if (target && isPart(place)) renamePart(revision, target, place, name);
  else if (target && doc?.type === "content") renameThing(revision, target, doc, name);
  else moveFile(revision, place.file, name);
  return revision.changes;
}
