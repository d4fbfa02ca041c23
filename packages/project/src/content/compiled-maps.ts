import type { Project } from "../documents/doc";
import { LazyMap } from "./lazy-map";

/** The playable form of each map among a project's Tiled documents. */
export function compiledMaps(_tiled: Project): ReadonlyMap<string, never> {
  return new LazyMap(new Map());
}
