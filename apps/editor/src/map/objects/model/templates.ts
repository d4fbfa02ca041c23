import { findPath, lookupOf } from "@questloom/project";
import {
  mergeProperties,
  rebaseObject,
  relativePath,
  resolvePath,
  withFlags,
  type MapObject,
  type Template,
} from "@questloom/tiled";
import { asOneStep, currentProject, edit, freePath, slugOf } from "../../../store";
import type { MapEditor } from "../../editor/map-editor";
import type { OpenMap } from "../../model/open-map";
import { findLinked, linkTo, withTilesets } from "../../tiles/stamps/tileset-link";
import { useObjectHand } from "../hand";
import { replaceObjects, withRole } from "./edits";
import type { Located } from "./located";
import { commitTo, editable, nounFor, type Target } from "./targets";

export const templatePaths = (): string[] =>
  [...currentProject()].flatMap(([path, { type }]) => (type === "template" ? [path] : [])).sort();

/** The map with the tileset that a template's tile needs, as Tiled would have it. */
export function withTemplateTileset(open: OpenMap, path: string): OpenMap {
  const source = lookupOf(currentProject()).template(path)?.tileset?.source;
  const tileset = source && findPath(currentProject(), resolvePath(path, source));
  return tileset ? withTilesets(open, [{ path: tileset }]) : open;
}

/** The object with all that its template gave it as its own. */
function detached({ raw, object }: Located, open: OpenMap): MapObject {
  if (!raw.template) return raw;
  const path = resolvePath(open.mapPath, raw.template);
  const template = open.lookup.template(path);
  if (!template) return raw;
  const base = rebaseObject(template.object, path, open.mapPath);
  const own = Object.fromEntries(Object.entries(raw).filter(([, value]) => value !== undefined));
  const owner = object.tile && findLinked(open, linkTo(open, object.tile.owner));
  const gid = owner && object.tile ? withFlags(owner.firstGid + object.tile.id, object.gid) : raw.gid;
  return {
    ...base,
    ...own,
    gid,
    stored: raw.stored,
    template: undefined,
    properties: mergeProperties(base.properties, raw.properties),
  };
}

export function detachSelected(editor: MapEditor): void {
  const targets = editable(editor).filter(({ raw }) => raw.template);
  const open = targets.reduce(
    (each, { raw }) => withTemplateTileset(each, resolvePath(editor.path, raw.template ?? "")),
    editor.open,
  );
  commitTo(
    editor,
    `Detach ${nounFor(targets)}`,
    targets,
    replaceObjects(
      open.map,
      targets.map((target) => detached(target, open)),
    ),
  );
}

/** An instance with nothing of its own but its place. */
export const bareInstance = ({ id, x, y }: MapObject, template: string): MapObject => ({
  id,
  x,
  y,
  template,
  properties: [],
});

/** Writes the object to `templates/`, and makes it an instance of that file, as one undo step. */
export function saveAsTemplate(editor: MapEditor, target: Target, name: string): void {
  const { tile, gid } = target.object;
  if (tile?.owner.embedded)
    throw new Error(
      "A template's tile must come from a tileset in a file of its own, and this one is inside the map.",
    );
  const path = freePath("templates", `${slugOf(name) || "template"}.tx`);
  // The role is written into the template, since an instance may go in any layer.
  const whole = withRole(detached(target, editor.open), target.role, undefined, editor.open);
  const value: Template = {
    tileset: tile && { firstGid: 1, source: relativePath(path, linkTo(editor.open, tile.owner).path) },
    object: {
      ...rebaseObject(whole, editor.path, path),
      id: 0,
      x: 0,
      y: 0,
      stored: undefined,
      gid: tile && withFlags(1 + tile.id, gid),
    },
  };
  asOneStep(() => {
    edit("Save as template", new Map([[path, { type: "template", value }]]), {
      place: { file: editor.path },
    });
    commitTo(
      editor,
      "Save as template",
      [target],
      replaceObjects(editor.map, [bareInstance(target.raw, relativePath(editor.path, path))]),
    );
  });
  useObjectHand.setState({ template: path });
}
