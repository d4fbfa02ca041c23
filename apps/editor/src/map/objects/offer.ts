import { mapEditor } from "../editor/map-editor";
import { takeThing } from "./hand";

/** Puts an actor or an item in hand, so that the next click on this map places it. */
export function offerToPlace(map: string, role: "actor" | "item", id: string): void {
  takeThing(role, id);
  mapEditor(map).setTool(role);
}
