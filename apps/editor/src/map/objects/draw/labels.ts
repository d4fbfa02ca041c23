import { bareMapName, findMap, objectRoles, type Content } from "@questloom/core";
import { intersectRects, type PlacedLayer, type Point, type Rect } from "@questloom/tiled";
import { currentContent } from "../../../store";
import type { MapFrame } from "../../extension";
import { isolated } from "../../render/canvas";
import type { Located } from "../model/located";
import { questsUsing } from "../model/uses";
import { colorOf } from "./objects";
import { shownFields, spriteOf } from "./sprites";

/** What an object is called on the map and in lists. Walls and scenery with no name have none. */
export function labelOf(located: Located, mapPath: string, content: Content = currentContent()): string {
  const { role, object } = located;
  if (role === "collision" || role === "scenery") return object.name;
  const { actor = "", item = "", count = 1, zone = "", map } = shownFields(located);
  if (role === "portal")
    return map ? `→ ${bareMapName(findMap(content.maps, map, mapPath) ?? `${map}?`)}` : "Portal to nowhere";
  const itemName = role === "item" && content.items.get(item)?.name;
  const placed =
    content.actors.get(actor)?.name || (itemName && (count > 1 ? `${itemName} × ${count}` : itemName));
  return placed || object.name || zone || objectRoles[role].label;
}

type Labelled = Located & { readonly placed: PlacedLayer; readonly shift: Point };

/** In CSS pixels. */
const LABEL = { height: 16, padding: 5, longest: 28, smallestTile: 10, most: 150 };
const QUEST_COLOR = "#ffd76a";

const clipped = (text: string): string =>
  text.length > LABEL.longest ? `${text.slice(0, LABEL.longest - 1)}…` : text;

/** Names objects, each above itself, with the quests that use it. One that would cover an earlier one is left out. */
export function drawLabels(
  frame: MapFrame,
  objects: readonly Labelled[],
  isChosen: (object: Labelled) => boolean = () => false,
): void {
  const { context, zoom, open } = frame;
  const isTooFar = zoom * open.map.tileWidth < LABEL.smallestTile;
  const content = currentContent();
  const taken: Rect[] = [];
  isolated(context, () => {
    context.scale(1 / zoom, 1 / zoom);
    context.font = '500 11px "Inter Variable", system-ui, sans-serif';
    context.textBaseline = "middle";
    for (const each of [
      ...objects.filter(isChosen),
      ...objects.filter((other) => !isTooFar && !isChosen(other)),
    ]) {
      const text = taken.length < LABEL.most && clipped(labelOf(each, open.mapPath, content));
      if (!text) continue;
      const quests = questsUsing(content, open.mapPath, each);
      const more = quests.length > 1 ? ` +${quests.length - 1}` : "";
      const badge = !quests[0] ? "" : isChosen(each) ? ` ◆ ${clipped(quests[0])}${more}` : " ◆";
      const [textWidth, badgeWidth] = [context.measureText(text).width, context.measureText(badge).width];
      const width = textWidth + badgeWidth + 2 * LABEL.padding;
      const over = spriteOf(each)?.box ?? each.bounds;
      const x = Math.round((over.x + over.width / 2 + each.shift.x) * zoom - width / 2);
      // A spawn often lies just under the portal that it belongs to.
      const top =
        each.role === "spawn"
          ? (over.y + over.height + each.shift.y) * zoom + 6
          : (over.y + each.shift.y) * zoom - LABEL.height - 6;
      const box = { x, y: Math.round(top), width, height: LABEL.height };
      if (taken.some((other) => intersectRects(other, box))) continue;
      taken.push(box);
      context.beginPath();
      context.roundRect(box.x, box.y, box.width, box.height, 4);
      context.fillStyle = "#14151cd9";
      context.fill();
      context.strokeStyle = colorOf(each, each.placed);
      context.lineWidth = 1;
      context.stroke();
      context.fillStyle = "#ffffff";
      context.fillText(text, x + LABEL.padding, box.y + box.height / 2 + 0.5);
      context.fillStyle = QUEST_COLOR;
      context.fillText(badge, x + LABEL.padding + textWidth, box.y + box.height / 2 + 0.5);
    }
  });
}
