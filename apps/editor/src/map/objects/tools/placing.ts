import { collectionOf, objectRoles, type Fields, type ObjectRole } from "@questloom/core";
import type { MapObject } from "@questloom/tiled";
import { currentContent, kindNamed } from "../../../store";
import type { MapEditor } from "../../editor/map-editor";
import type { MapPointer, ToolState } from "../../editor/tool";
import { drawObject } from "../draw/objects";
import { onLayer } from "../draw/overlay";
import { useObjectHand } from "../hand";
import { locate, roleOfLayer } from "../model/located";
import { addedTo, newObject, siteFor, type Site } from "../model/site";
import { commitTo, nounFor, select } from "../model/targets";

/** The kind of content that a role places, such as "actor": its field of that name says which one. */
export const placedKind = (role: ObjectRole | undefined): string | undefined =>
  role && (objectRoles[role].fields as Fields)[role]?.type === "ref" ? role : undefined;

/** The actor, item or zone that was chosen, or else the project's first. */
export function thingInHand(role: ObjectRole): string {
  const kind = kindNamed(role);
  const content = currentContent();
  const ids = kind ? [...collectionOf(content, kind).keys()] : [];
  const chosen = ids.find((id) => id === useObjectHand.getState().things[role]);
  return chosen ?? ids.find((id) => id !== content.settings.player.actor) ?? ids[0] ?? "";
}

export const made = (site: Site, fields: Partial<MapObject>): MapObject =>
  newObject(site, fields, site.role && placedKind(site.role) ? { [site.role]: thingInHand(site.role) } : {});

/** Adds the object and selects it. */
export function put(editor: MapEditor, site: Site, object: MapObject): "idle" {
  const target = {
    ...locate(site.open, object, roleOfLayer(site.placed)),
    placed: site.placed,
    shift: site.shift,
  };
  commitTo(editor, `Add ${nounFor([target])}`, [target], addedTo(site, object));
  select(editor, [object.id]);
  return "idle";
}

export const ghost =
  (site: Site, object: MapObject, alpha = 1): ToolState["draw"] =>
  (frame) =>
    onLayer({ ...frame, open: site.open }, site.shift, (shifted) => {
      frame.context.globalAlpha = alpha;
      drawObject(shifted, locate(site.open, object, roleOfLayer(site.placed)), site.placed);
    });

/** The start of a gesture's state. Its preview ends the gesture if the map changes meanwhile, as by an undo. */
export const atWork = ({ open }: Site): ToolState => ({ busy: true, preview: open.map });

/** Shows what a click would put down. */
export function offering(
  site: Site,
  at: (pointer: MapPointer) => MapObject,
  down: ToolState["down"],
): ToolState {
  const move = (pointer: MapPointer): ToolState => ({
    cursor: "crosshair",
    draw: ghost(site, at(pointer), 0.65),
    move,
    down,
  });
  return { move, down };
}

/** Puts down one object where the button is let go. */
export function stamping(site: Site, at: (pointer: MapPointer) => MapObject): ToolState {
  const move = (pointer: MapPointer): ToolState => ({
    ...atWork(site),
    draw: ghost(site, at(pointer)),
    move,
    up: (end, editor) => put(editor, site, at(end)),
  });
  return offering(site, at, move);
}

/** Texts and tiles are pictures, and must not become portals or walls because such a layer was the last one used. */
export const pictureSite = (editor: MapEditor, open = editor.open): Site => ({
  ...siteFor(editor, "scenery", open),
  role: undefined,
});
