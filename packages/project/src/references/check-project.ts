import { checkContentInBatches, filesNamedIn, type Problem } from "@questloom/core";
import { isAbsolutePath, type FileReference } from "@questloom/tiled";
import { contentOf } from "../content/content-of";
import type { Doc, Project } from "../documents/doc";
import { findPath } from "../documents/paths";
import { filesNamedBy } from "../documents/tiled-files";
import { checkObjectIds } from "./object-ids";

const sentence = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1).replace(/\.?$/, ".");

const whyMissing = (path: string): string =>
  isAbsolutePath(path) || path.startsWith("../") ? "lies outside the project's folder" : "does not exist";

/** The tilesets and templates that maps use, themselves or through one another. */
function usedByMaps(project: Project): Set<string> {
  const used = new Set([...project.keys()].filter((path) => project.get(path)?.type === "map"));
  for (const path of used) {
    for (const named of filesNamedBy(path, project.get(path)))
      used.add(findPath(project, named.path) ?? path);
  }
  return used;
}

function* checkFile(project: Project, file: string, doc: Doc, isPlayed: boolean): Generator<Problem> {
  if (doc.type === "broken") {
    const { line, cause } = doc.error;
    const message = `This file cannot be read. ${line === undefined ? sentence(cause) : sentence(`line ${line}: ${cause}`)}`;
    yield { severity: "error", code: "broken-file", file, message };
  }
  if (doc.type === "map") yield* checkObjectIds(file, doc.value);
  const isMissing = ({ kind, path }: FileReference): boolean =>
    kind !== "export" && !path.startsWith(":/") && findPath(project, path) === undefined;
  for (const { kind, path } of filesNamedBy(file, doc).filter(isMissing)) {
    const severity = isPlayed && kind !== "file" && kind !== "map" ? "error" : "warning";
    yield { severity, code: "missing-file", file, message: `The ${kind} “${path}” ${whyMissing(path)}.` };
  }
  for (const { kind, path } of filesNamedBy(file, doc)) {
    const type = project.get(findPath(project, path) ?? path)?.type;
    if ((kind !== "tileset" && kind !== "template") || !type || type === kind || type === "broken") continue;
    const message = `The file “${path}” is not a ${kind}.`;
    yield { severity: isPlayed ? "error" : "warning", code: "missing-file", file, message };
  }
}

const byGravityThenFile = (a: Problem, b: Problem): number =>
  Number(a.severity === "warning") - Number(b.severity === "warning") ||
  Number(a.file > b.file) - Number(a.file < b.file);

function* checkAssets(project: Project): Generator<Problem> {
  for (const { id, place, entry } of filesNamedIn(contentOf(project))) {
    if (findPath(project, id) !== undefined) continue;
    yield {
      // A game goes on without a sound.
      severity: entry.field.type === "file" && entry.field.media === "audio" ? "warning" : "error",
      code: "missing-file",
      ...place,
      message: `The file “${id}” ${whyMissing(id)}.`,
    };
  }
}

/** `checkProject`, pausing after each short step. Steps that were taken stay cheap if it is started again. */
export function* checkInSteps(project: Project): Generator<void, Problem[]> {
  const batches: (readonly Problem[])[] = [];
  for (const batch of checkContentInBatches(contentOf(project))) {
    batches.push(batch);
    yield;
  }
  const played = usedByMaps(project);
  const ofFiles = [...project].flatMap(([path, doc]) => [...checkFile(project, path, doc, played.has(path))]);
  return [...ofFiles, ...checkAssets(project), ...batches.flat()].sort(byGravityThenFile);
}

/** Everything that is wrong or suspect in a project, errors first. No document may be `unread`. */
export function checkProject(project: Project): Problem[] {
  const steps = checkInSteps(project);
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}
