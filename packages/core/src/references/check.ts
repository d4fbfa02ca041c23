import type { Content } from "../content/content";
import type { Problem } from "../content/kind";
import { gameSystems } from "../game/systems";
import { checkExpression, checkTemplate } from "../logic/expression/check";
import type { ExpressionError } from "../logic/expression/syntax";
import { checkStory } from "../story/checks";
import { variableKind } from "../story/variables/variable";
import { matchMaps } from "../world/map/find-map";
import {
  fileOf,
  isTemplate,
  isTranslationSource,
  labelOfEntry,
  sourcesOf,
  type Entry,
  type Source,
} from "./entries";
import { holderOf, mentionsInSource, resolveMention, type Mention } from "./mentions";
import { holderKindOf, isThingKind, nameOf } from "./targets";

/** A faulty translation shows as typed, in one language: it spoils a line, and not the game. */
function problemAt(entry: Entry, source: Source, code: string, message: string): Problem {
  const severity = source.kind === "language" ? "warning" : "error";
  return { severity, code, ...entry.place, message: `${labelOfEntry(entry)}: ${message}` };
}

function errorsIn(content: Content, entry: Entry): readonly ExpressionError[] {
  const { field, value, siblings } = entry;
  if (field.type === "expression") return checkExpression(content, value, field, siblings).errors;
  return isTemplate(entry) && value.includes("{") && !isTranslationSource(entry)
    ? checkTemplate(content, value)
    : [];
}

const typeProblems = new WeakMap<Source, { variables: object; problems: readonly Problem[] }>();

/** These depend on nothing but the file and the variables, so most are remembered from the last check. */
function checkTypes(content: Content, source: Source): readonly Problem[] {
  const known = typeProblems.get(source);
  if (known?.variables === content.variables) return known.problems;
  const problems = source.entries.flatMap((entry) =>
    errorsIn(content, entry)
      // Reported with the other references that lead nowhere.
      .filter(({ code }) => code !== "unknown-variable")
      .map(({ code, message }) => problemAt(entry, source, `${code}-error`, message)),
  );
  typeProblems.set(source, { variables: content.variables, problems });
  return problems;
}

/** The world's own check says more about a portal's target than could be said here. */
const isPortalTarget = ({ kind, fromMap, place }: Mention): boolean =>
  kind === "map" && fromMap !== undefined && place.part !== undefined && place.path?.length === 1;

function checkMention(content: Content, mention: Mention, source: Source): Problem | undefined {
  const { kind, id, within, entry } = mention;
  if (resolveMention(content, mention).length > 0 || isPortalTarget(mention) || isTranslationSource(entry))
    return;
  const dangling = (message: string): Problem => problemAt(entry, source, "dangling-reference", message);
  const ties = kind === "map" ? matchMaps(content.maps, id, mention.fromMap) : [];
  if (ties.length > 1)
    return problemAt(entry, source, "ambiguous-map", `“${id}” could be ${ties.join(" or ")}.`);
  if (isThingKind(kind) || within === undefined) return dangling(`There is no ${kind} called “${id}”.`);
  const holder = holderOf(content, mention);
  // A holder that is missing has a problem of its own.
  if (holder === undefined) return undefined;
  const holderKind = holderKindOf(kind);
  return dangling(
    `The ${holderKind} “${nameOf(content)(holderKind, holder)}” has no ${kind} called “${id}”.`,
  );
}

function* checkVariableUse(
  content: Content,
  read: ReadonlySet<string>,
  set: ReadonlySet<string>,
): Generator<Problem> {
  for (const [id, { value }] of content.variables) {
    const file = fileOf(variableKind, id);
    const warning = (code: string, message: string): Problem => ({
      severity: "warning",
      code,
      file,
      message,
    });
    if (!read.has(id)) yield warning("variable-never-read", `Nothing reads the variable “${id}”.`);
    else if (!set.has(id) && value.kind !== "formula") {
      yield warning("variable-never-set", `Nothing sets the variable “${id}”, so it never changes.`);
    }
  }
}

/**
 * References that lead nowhere, faulty expressions, and whatever each game system finds. It comes in small
 * batches, most of them empty, so that an editor can draw a frame between any two.
 */
export function* checkContentInBatches(content: Content): Generator<readonly Problem[]> {
  const [read, set] = [new Set<string>(), new Set<string>()];
  for (const source of sourcesOf(content)) {
    const mentions = mentionsInSource(source);
    for (const { kind, id, entry } of mentions) {
      if (kind !== "variable" || isTranslationSource(entry)) continue;
      (entry.field.type === "ref" && entry.field.writes ? set : read).add(id);
    }
    yield mentions.flatMap((mention) => checkMention(content, mention, source) ?? []);
    yield checkTypes(content, source);
  }
  yield [...checkVariableUse(content, read, set)];
  yield [...checkStory(content)];
  for (const system of gameSystems) yield [...(system.check?.(content) ?? [])];
}

export const checkContent = (content: Content): Problem[] => [...checkContentInBatches(content)].flat();
