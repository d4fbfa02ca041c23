import { objectBox, relativePath, resolveObject, type MapObject } from "@questloom/tiled";
import { notify } from "../../../ui";
import type { MapEditor } from "../../editor/map-editor";
import type { MapPointer, ToolState } from "../../editor/tool";
import { resolveMap } from "../../model/open-map";
import { centreOf } from "../../model/rects";
import { tileInHand } from "../../tiles";
import { useObjectHand } from "../hand";
import { locate } from "../model/located";
import { minus } from "../model/points";
import { newObject, siteFor, spotAt, type Site } from "../model/site";
import { snapFor, snapPoint } from "../model/snap";
import { templatePaths, withTemplateTileset } from "../model/templates";
import { pictureSite, stamping } from "./placing";

/** The object, with its middle as near to the pointer as snapping lets it be. */
function centredAt(site: Site, fields: Partial<MapObject>, pointer: MapPointer): MapObject {
  const { open } = site;
  const object = newObject(site, fields);
  const resolved = resolveObject(object, open);
  const middle = centreOf(objectBox(resolved, open.geometry));
  const spot =
    resolved.gid === 0
      ? minus(spotAt(site, pointer.pixel), middle)
      : spotAt(site, minus(pointer.pixel, middle));
  return { ...object, ...snapPoint(open, spot, snapFor(pointer)) };
}

const refusing = (reason: string): ToolState => ({
  hint: reason,
  cursor: "not-allowed",
  down: () => void notify(reason),
});

export function tileObjectTool(editor: MapEditor): ToolState {
  const held = tileInHand(editor.open);
  if (!held) return refusing("Pick a tile from the palette first.");
  const site = pictureSite(editor, resolveMap(editor.path, held.map));
  const { width, height } = site.open.tilesets.tile(held.gid)?.rect ?? {};
  return stamping(site, (pointer) => centredAt(site, { gid: held.gid, width, height }, pointer));
}

export function templateInHand(): string | undefined {
  const paths = templatePaths();
  return paths.find((path) => path === useObjectHand.getState().template) ?? paths[0];
}

/** Where instances of a template go, and how to make one. */
export function instancing(editor: MapEditor, path: string): [Site, (pointer: MapPointer) => MapObject] {
  const open = withTemplateTileset(editor.open, path);
  const template = relativePath(editor.path, path);
  const { role } = locate(open, { id: 0, x: 0, y: 0, template, properties: [] }, undefined);
  // With the role left in, the instance would get a class and a name over its template's.
  const site = { ...siteFor(editor, role === "scenery" ? undefined : role, open), role: undefined };
  return [site, (pointer) => centredAt(site, { template }, pointer)];
}

export function templateTool(editor: MapEditor): ToolState {
  const path = templateInHand();
  return path
    ? stamping(...instancing(editor, path))
    : refusing("There are no templates yet. Right-click an object and choose “Save as template”.");
}
