import { findPath } from "@questloom/project";
import { relativePath, resolvePath, type World, type WorldMap } from "@questloom/tiled";
import { currentProject, edit, editFile, freePath, slugOf } from "../store";
import type { Plot } from "./layout";

const entryOf = (worldPath: string, { map, x, y, width, height }: Plot): WorldMap => ({
  fileName: relativePath(worldPath, map.path),
  x: x - map.bounds.left,
  y: y - map.bounds.top,
  width,
  height,
});

const indexIn = (world: Pick<World, "maps">, worldPath: string, { map }: Plot): number =>
  world.maps.findIndex(
    ({ fileName }) => findPath(currentProject(), resolvePath(worldPath, fileName)) === map.path,
  );

/** Makes a `.world` file with these maps where they are, and gives its path. */
export function createWorld(name: string, plots: readonly Plot[]): string {
  const path = freePath("maps", `${slugOf(name) || "world"}.world`);
  const value: World = {
    maps: plots.map((plot) => entryOf(path, plot)),
    patterns: [],
    onlyShowAdjacentMaps: false,
  };
  edit("New world", new Map([[path, { type: "world", value }]]), { place: { file: path } });
  return path;
}

/** Moves a map in a world, or adds it there. */
export function placeMap(worldPath: string, plot: Plot): void {
  editFile<World>(worldPath, "Move map", (world) => {
    const entry = world.maps[indexIn(world, worldPath, plot)];
    const placed = entryOf(worldPath, plot);
    if (entry) Object.assign(entry, { x: placed.x, y: placed.y });
    else world.maps.push(placed);
  });
}

export function takeOut(worldPath: string, plot: Plot): void {
  editFile<World>(worldPath, "Take map out of the world", (world) => {
    const index = indexIn(world, worldPath, plot);
    if (index >= 0) world.maps.splice(index, 1);
  });
}
