import type { Problem } from "@questloom/core";
import { repeatedObjectIds, withUniqueObjectIds, type TiledMap } from "@questloom/tiled";
import type { Changes, Project } from "../documents/doc";
import { Revision } from "./revision";

export const DUPLICATE_OBJECT_ID = "duplicate-object-id";

/**
 * Only a warning, since the reader gives the later object a free id. But that id shifts as objects are added,
 * and saved games go by it.
 */
export const checkObjectIds = (file: string, map: TiledMap): Problem[] =>
  Array.from(repeatedObjectIds(map), ([{ id, name }, repeated]) => ({
    severity: "warning",
    code: DUPLICATE_OBJECT_ID,
    file,
    part: `${id}`,
    message: `${name ? `The object “${name}”` : "An object"} has the id ${repeated}, as another does. Merging two branches can cause this.`,
  }));

/** Gives a new id to each map object that repeats another's. */
export function repairObjectIds(project: Project): Changes {
  const revision = new Revision(project);
  for (const path of project.keys()) revision.update(path, ["map"], withUniqueObjectIds);
  return revision.changes;
}
