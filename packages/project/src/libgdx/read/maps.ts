import { layerRole, objectRole, type ObjectRole } from "@questloom/core";
import {
  listReferences,
  mapPaths,
  relativePath,
  resolveObject,
  resolvePath,
  resolveTilesets,
  walkLayers,
  type MapObject,
  type ResolvedObject,
  type TiledMap,
} from "@questloom/tiled";
import type { Doc } from "../../documents/doc";
import { lookupOf, namesFiles } from "../../documents/tiled-files";
import { plain, plainFileName } from "../names";
import { asRecord, asTable, asText } from "../source/values";
import type { Session } from "./session";

/** An object, with what the book's code takes it for. */
export interface Mark {
  readonly object: MapObject;
  readonly resolved: ResolvedObject;
  readonly name: string;
  readonly role: ObjectRole | "questItem" | "questArea";
}

export interface SourceMap {
  readonly path: string;
  readonly map: TiledMap;
  readonly marks: readonly Mark[];
}

const DEMO_FOLDER = /(^|\/)[^/]*(example|demo|sample)[^/]*\//i;
const BOOKS_LAYERS = [
  ["questItem", /quest.*item/i],
  ["questArea", /discover/i],
] as const;

export const isPlayerStart = ({ name }: Mark): boolean => plain(name).startsWith("playerstart");

/** An object that an entity can be named by. */
export const isStandingPlace = ({ role }: Mark): boolean => role === "spawn" || role === "actor";

function readMarks(session: Session, path: string, map: TiledMap): Mark[] {
  const lookup = lookupOf(session.game.tiled);
  const context = { mapPath: path, lookup, tilesets: resolveTilesets(map, path, lookup) };
  return [...walkLayers(map)].flatMap(({ layer, parents }) => {
    if (layer.kind !== "object") return [];
    const booksRole = BOOKS_LAYERS.find(([, pattern]) => pattern.test(layer.name))?.[0];
    const roleOfLayer = layerRole(layer, parents);
    return layer.objects.map((object) => {
      const resolved = resolveObject(object, context);
      return {
        object,
        resolved,
        name: resolved.name.trim(),
        role: booksRole ?? objectRole(resolved, roleOfLayer),
      };
    });
  });
}

/** The maps of a game, and which of them each map id means. */
export class GameMaps {
  readonly used: SourceMap[];
  private readonly all: readonly SourceMap[];

  /** Keeps the maps that have the book's marks and those that they lead to, and leaves out an art pack's demos. */
  constructor(private readonly session: Session) {
    const { tiled, quests } = session.game;
    const all = [...tiled].flatMap(([path, doc]) =>
      doc.type === "map" ? [{ path, map: doc.value, marks: readMarks(session, path, doc.value) }] : [],
    );
    const isMarked = ({ map, marks }: SourceMap): boolean =>
      map.layers.some(({ name }) => /^MAP_/i.test(name)) ||
      marks.some((mark) => mark.role === "portal" || isPlayerStart(mark));
    const own = all.filter(({ path }) => !DEMO_FOLDER.test(path));
    const used = new Set<SourceMap>(
      [own.filter(isMarked), all.filter(isMarked), own].find(({ length }) => length > 0),
    );
    this.all = [...new Set([...used, ...own, ...all])];

    const tasks = quests.flatMap(({ record }) => [...asTable(record.questTasks).values()]);
    const follow = (id: string): unknown => {
      const map = this.named(id);
      return map && used.add(map);
    };
    for (const task of tasks) follow(asText(asRecord(asRecord(task).taskProperties).TARGET_LOCATION));
    for (const { marks } of used) for (const { role, name } of marks) if (role === "portal") follow(name);
    this.used = [...used];
  }

  /** The map that a portal's name or a task's location means. */
  named(id: string): SourceMap | undefined {
    if (!id) return undefined;
    const wanted = plainFileName(id);
    const stem = wanted.replace(/^map|map$/, "") || wanted;
    const alike = this.all.filter(
      ({ path }) => stem && !DEMO_FOLDER.test(path) && plainFileName(path).includes(stem),
    );
    const guess =
      this.all.find(({ path }) => plainFileName(path) === wanted) ??
      (alike.length === 1 ? alike[0] : undefined);
    return this.ask({ topic: "portals", key: id, label: `The map called ${id}` }, guess);
  }

  /** The book starts in its town. Otherwise it is the map with a player's start and the most spawns. */
  askStart(): SourceMap | undefined {
    if (this.all.length === 0) return undefined;
    const rank = ({ path, marks }: SourceMap): number =>
      Number(marks.some(isPlayerStart)) * 4 +
      Number(plainFileName(path) === "town") * 2 +
      Number(/town|village|start|home/.test(plainFileName(path)));
    const spawns = ({ marks }: SourceMap): number => marks.filter(({ role }) => role === "spawn").length;
    const [guess] = this.used.toSorted((a, b) => rank(b) - rank(a) || spawns(b) - spawns(a));
    const start = this.ask({ topic: "game", key: "startMap", label: "The start map" }, guess);
    if (start && !this.used.includes(start)) this.used.push(start);
    for (const { path } of this.all.filter((map) => !this.used.includes(map)))
      this.session.note("leftOut", path, "Nothing leads to this map.");
    return start;
  }

  private ask(
    question: Omit<Parameters<Session["ask"]>[0], "options">,
    guess?: SourceMap,
  ): SourceMap | undefined {
    const answer = this.session.ask({ ...question, options: this.all.map(({ path }) => path) }, guess?.path);
    return this.all.find(({ path }) => path === answer);
  }
}

/** Adds a map or tileset with all the files that it names, mending paths that lead to its author's disk. */
export async function addWithFiles(session: Session, path: string, doc: Doc): Promise<void> {
  if (!namesFiles(doc) || session.changes.has(path)) return;
  const { find, tiled } = session.game;
  const value = mapPaths(doc.value, (written, kind) => {
    const named = resolvePath(path, written);
    const found = kind === "export" ? named : find(named);
    if (!found) session.note("warning", path, `The ${kind} ${written} is not in the folder.`);
    return found && found !== named ? relativePath(path, found) : written;
  });
  session.changes.set(path, { ...doc, value } as Doc);
  for (const { kind, path: named } of listReferences(value, path)) {
    const found = kind === "export" ? undefined : find(named);
    const inner = found && tiled.get(found);
    if (found && inner && inner.type !== "map") await addWithFiles(session, found, inner);
    else if (found && !inner && kind !== "tileset" && kind !== "template") await session.copy(found);
  }
}
