import { strokeWithHalo, type MapEditor, type MapFrame } from "../map";
import { currentContent } from "../store";

/** Rings the selected lights, to show how far they shine. */
export function drawLightRadii({ context, zoom, open }: MapFrame, { view, path, machine }: MapEditor): void {
  // While a light is dragged, the content still has it where it was.
  if (view.objectIds.length === 0 || machine.state.busy || open.map.orientation !== "orthogonal") return;
  context.beginPath();
  for (const object of currentContent().maps.get(path)?.objects ?? []) {
    if (object.role !== "light" || !view.objectIds.includes(object.id)) continue;
    const { left, top, right, bottom } = object.shape;
    const [x, y, { radius }] = [(left + right) / 2, (top + bottom) / 2, object.fields];
    context.moveTo(x + radius, y);
    context.arc(x, y, radius, 0, 2 * Math.PI);
  }
  context.setLineDash([4 / zoom, 4 / zoom]);
  strokeWithHalo(context, zoom);
}
