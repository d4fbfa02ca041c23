import { compileMap, type GameMap, type MapLookup } from "@questloom/core";
import type { TiledMap } from "@questloom/tiled";
import type { Project } from "../documents/doc";
import { findPath } from "../documents/paths";
import { lookupOf } from "../documents/tiled-files";
import { LazyMap } from "./lazy-map";

type Question = "tileset" | "template" | "findPath";
type Lookup = Required<Pick<MapLookup, Question>>;

interface Compiled {
  readonly map: GameMap;
  /** What compiling asked of the project. While the answers stay the same, so does the map. */
  readonly asked: readonly (readonly [Question, string, unknown])[];
}

const compiled = new WeakMap<TiledMap, Compiled>();

function compileOnce(source: TiledMap, path: string, lookup: Lookup): GameMap {
  const known = compiled.get(source);
  const holds = known?.asked.every(([question, file, answer]) => lookup[question](file) === answer);
  if (known?.map.path === path && holds) return known.map;
  const asked = new Map<string, Compiled["asked"][number]>();
  const noting = <Asked extends Question>(question: Asked): Lookup[Asked] =>
    ((file: string) => {
      const answer = lookup[question](file);
      asked.set(`${question} ${file}`, [question, file, answer]);
      return answer;
    }) as Lookup[Asked];
  const map = compileMap(source, path, {
    tileset: noting("tileset"),
    template: noting("template"),
    findPath: noting("findPath"),
  });
  compiled.set(source, { map, asked: [...asked.values()] });
  return map;
}

/** The playable form of each map, given a project's Tiled documents and assets. */
export function compiledMaps(files: Project): ReadonlyMap<string, GameMap> {
  const lookup: Lookup = { ...lookupOf(files), findPath: (path) => findPath(files, path) };
  const makers = new Map<string, () => GameMap>();
  for (const [path, doc] of files) {
    if (doc.type === "map") makers.set(path, () => compileOnce(doc.value, path, lookup));
  }
  return new LazyMap(makers);
}
