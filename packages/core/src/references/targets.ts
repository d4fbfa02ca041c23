import { OWN } from "../content/field";
import { collectionOf, contentKinds, type Content } from "../content/content";
import type { ContentKind, Place } from "../content/kind";
import type { NameOf } from "../logic/effect";
import { dialogNodeKinds, type Dialog, type DialogNode } from "../story/dialogs/dialog";
import { memoised } from "../story/graph";
import { taskKinds, type Quest } from "../story/quests/quest";
import { bareMapName, findMap } from "../world/map/find-map";
import { mapParts, type GameMap } from "../world/map/game-map";
import { fileOf } from "./entries";

/** Something that a reference can name. */
export interface Target {
  /** As a reference field's `to`. */
  readonly kind: string;
  readonly id: string;
  /** What people call it. */
  readonly label: string;
  /** Where it is defined. A map's layer has the path `["layers", id]`. */
  readonly place: Place;
}

const kindsByName = new Map(contentKinds.map((kind) => [kind.name, kind]));
const LABEL_LENGTH = 48;

export const isThingKind = (kind: string): boolean => kind === "map" || kindsByName.has(kind);

/** The kind of thing that holds a kind of part. */
export const holderKindOf = (partKind: string): "dialog" | "quest" | "map" =>
  partKind === "node" ? "dialog" : partKind === "task" ? "quest" : "map";

function thingsOf(content: Content, kind: string): ReadonlyMap<string, object> {
  return kind === "map" ? content.maps : collectionOf(content, kindsByName.get(kind) as ContentKind);
}

function shortened(text: string): string {
  const letters = [
    ...text
      .slice(0, LABEL_LENGTH * 4)
      .replace(/\s+/g, " ")
      .trim(),
  ];
  return letters.length > LABEL_LENGTH ? `${letters.slice(0, LABEL_LENGTH - 1).join("")}…` : letters.join("");
}

function labelOfNode(node: DialogNode): string {
  const words = node.kind === "section" ? node.name : node.kind === "line" ? node.text : "";
  return shortened(words) || dialogNodeKinds[node.kind].label;
}

/** A thing of a content kind, or a map by its path. */
export function thingTarget(content: Content, kindName: string, id: string): Target | undefined {
  const kind = kindsByName.get(kindName);
  if (!thingsOf(content, kindName).has(id)) return undefined;
  if (!kind) return { kind: "map", id, label: bareMapName(id), place: { file: id } };
  const { name, title } = collectionOf(content, kind).get(id) as Record<string, unknown>;
  const label = [name, title].find((each) => each && typeof each === "string") as string | undefined;
  return { kind: kindName, id, label: label ?? id, place: { file: fileOf(kind, id) } };
}

function listParts(kind: string, holder: object, file: string): Target[] {
  const part = (id: string, label: string): Target => ({ kind, id, label, place: { file, part: id } });
  if (kind === "node") return (holder as Dialog).nodes.map((node) => part(node.id, labelOfNode(node)));
  if (kind === "task") {
    return (holder as Quest).tasks.map((task) =>
      part(task.id, shortened(task.text) || taskKinds[task.kind].label),
    );
  }
  return mapParts(holder as GameMap, kind).map(({ name, id }) => ({
    ...part(name, name),
    place: kind === "layer" ? { file, path: ["layers", id] } : { file, part: `${id}` },
  }));
}

const partLists = memoised((_holder: object) => new Map<string, ReadonlyMap<string, Target>>());

/** By id, the parts of one kind in a dialog, a quest, or a map given by its path. */
export function partsOf(content: Content, kind: string, holderId: string): ReadonlyMap<string, Target> {
  const holderKind = holderKindOf(kind);
  const holder = thingsOf(content, holderKind).get(holderId);
  if (!holder) return new Map();
  const [lists, key] = [partLists(holder), `${kind} ${holderId}`];
  if (!lists.has(key)) {
    const file = thingTarget(content, holderKind, holderId)?.place.file ?? "";
    lists.set(key, new Map(listParts(kind, holder, file).map((target) => [target.id, target])));
  }
  return lists.get(key) as ReadonlyMap<string, Target>;
}

/** What a reference of this kind can name, for a picker. Parts are those of the map, dialog or quest `within`. */
export function targetsOf(content: Content, kind: string, within = ""): Target[] {
  if (isThingKind(kind)) {
    return Array.from(thingsOf(content, kind).keys(), (id) => thingTarget(content, kind, id) as Target);
  }
  const holder = holderKindOf(kind) === "map" ? findMap(content.maps, within) : within;
  return [...partsOf(content, kind, holder ?? "").values()];
}

const holdersByPart = memoised((_holders: object) => new Map<string, Map<string, Target[]>>());

/** The parts with this id, in whichever map, dialog or quest. */
export function partsNamed(content: Content, kind: string, id: string): readonly Target[] {
  const holders = thingsOf(content, holderKindOf(kind));
  let index = holdersByPart(holders).get(kind);
  if (!index) {
    holdersByPart(holders).set(kind, (index = new Map()));
    for (const holderId of holders.keys()) {
      for (const [name, target] of partsOf(content, kind, holderId)) {
        if (!index.get(name)?.push(target)) index.set(name, [target]);
      }
    }
  }
  return index.get(id) ?? [];
}

/** Names things for summaries. What it cannot find keeps its id. */
export const nameOf =
  (content: Content): NameOf =>
  (kind, id) => {
    if (id === OWN) return kind === "actor" ? "the speaker" : `the speaker's ${kind}`;
    if (kind === "map") return bareMapName(findMap(content.maps, id) ?? id);
    if (isThingKind(kind)) return thingTarget(content, kind, id)?.label ?? id;
    const parts = holderKindOf(kind) === "map" ? [] : partsNamed(content, kind, id);
    return (parts.length === 1 ? parts[0]?.label : undefined) ?? id;
  };

/** The thing that a file holds. */
function thingInFile(content: Content, file: string): Target | undefined {
  const kind = contentKinds.find(({ folder }) => file.startsWith(`${folder}/`));
  const thing = kind && thingTarget(content, kind.name, file.slice(kind.folder.length + 1, -".json".length));
  return thing ?? thingTarget(content, "map", file);
}

/** The thing, or the part of it, that a place lies in. */
export function targetAt(content: Content, { file, part, path }: Place): Target | undefined {
  const thing = thingInFile(content, file);
  const map = content.maps.get(file);
  if (map && part === undefined && path?.[0] === "layers") {
    const layer = map.layers.find(({ id }) => id === path[1]);
    return layer && partsOf(content, "layer", file).get(layer.name);
  }
  if (!thing || part === undefined || thing.kind === "cutscene") return thing;
  if (!map) return partsOf(content, thing.kind === "quest" ? "task" : "node", thing.id).get(part);
  const object = map.objects.find(({ id }) => `${id}` === part);
  return object && partsOf(content, object.role, file).get(object.name);
}
