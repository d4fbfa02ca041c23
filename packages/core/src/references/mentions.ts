import type { Content } from "../content/content";
import { OWN } from "../content/field";
import type { Place } from "../content/kind";
import { expressionReferences, templateReferences } from "../logic/expression/references";
import type { Span } from "../logic/expression/syntax";
import { findDialogNode } from "../story/dialogs/nodes";
import { memoised } from "../story/graph";
import { findMap } from "../world/map/find-map";
import { findSpawn } from "../world/map/spawns";
import { isTemplate, sourcesOf, type Entry, type Source } from "./entries";
import { holderKindOf, isThingKind, partsNamed, partsOf, thingTarget, type Target } from "./targets";

/** A reference as it is written, which may or may not lead anywhere. */
export interface Mention {
  /** As a reference field's `to`, or "file". */
  readonly kind: string;
  readonly id: string;
  /** The map, dialog or quest that holds a part. Absent where only play can tell. */
  readonly within?: string;
  /** The map that it is written in, beside which bare map names are looked for first. */
  readonly fromMap?: string;
  readonly place: Place;
  readonly entry: Entry;
  /** Where it stands in an expression or a text. Absent if it is the whole value. */
  readonly span?: Span;
}

function mentionsIn(entry: Entry, source: Source): Mention[] {
  const { field, value, siblings, place } = entry;
  const mention = (kind: string, id: string, stated: unknown, span?: Span): Mention => {
    const own = !isThingKind(kind) && holderKindOf(kind) === source.kind ? source.id : undefined;
    const within = stated === OWN ? undefined : (stated as string | undefined) || own;
    return { kind, id, within, fromMap: source.kind === "map" ? source.id : undefined, place, entry, span };
  };
  if (field.type === "file") return value.startsWith("data:") ? [] : [mention("file", value, undefined)];
  if (field.type === "ref") {
    return value === OWN ? [] : [mention(field.to, value, field.within && siblings[field.within])];
  }
  const inTemplate = isTemplate(entry) && value.includes("{") ? templateReferences(value) : [];
  const found = field.type === "expression" ? expressionReferences(value, field.locals) : inTemplate;
  return found.map(({ kind, id, within, from, to }) => mention(kind, id, within, { from, to }));
}

export const mentionsInSource = memoised((source: Source): readonly Mention[] =>
  source.entries.flatMap((entry) => mentionsIn(entry, source)),
);

/** Every reference in the content: in fields, expressions, texts and map objects. */
export const mentionsOf = memoised((content: Content): readonly Mention[] =>
  Array.from(sourcesOf(content)).flatMap(mentionsInSource),
);

/** The id of the thing that a part is said to be in, if there is such a thing. */
export function holderOf(content: Content, { kind, within = "", fromMap }: Mention): string | undefined {
  const holderKind = holderKindOf(kind);
  return holderKind === "map"
    ? findMap(content.maps, within, fromMap)
    : thingTarget(content, holderKind, within)?.id;
}

/** What a mention leads to, by the rules that play goes by. Only a part whose holder is unknown can have several. */
export function resolveMention(content: Content, mention: Mention): readonly Target[] {
  const { kind, id, within, fromMap } = mention;
  if (kind === "file") return [{ kind, id, label: id, place: { file: id } }];
  let target: Target | undefined;
  if (kind === "map") target = thingTarget(content, kind, findMap(content.maps, id, fromMap) ?? "");
  else if (isThingKind(kind)) target = thingTarget(content, kind, id);
  else if (within === undefined) return partsNamed(content, kind, id);
  else {
    const holder = holderOf(content, mention) ?? "";
    const map = kind === "spawn" ? content.maps.get(holder) : undefined;
    const node = kind === "node" ? findDialogNode(content.dialogs.get(holder), id) : undefined;
    target = partsOf(content, kind, holder).get(node?.id ?? (map && findSpawn(map, id)?.name) ?? id);
  }
  return target ? [target] : [];
}

const filesInSource = memoised((source: Source) =>
  mentionsInSource(source).filter(({ kind }) => kind === "file"),
);

/** The pictures, sounds and fonts that fields name. */
export const filesNamedIn = (content: Content): Mention[] =>
  Array.from(sourcesOf(content)).flatMap(filesInSource);
