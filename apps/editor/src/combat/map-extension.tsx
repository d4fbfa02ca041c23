import { enemyWeapon, readObjectFields, type Content } from "@questloom/core";
import { walkLayers } from "@questloom/tiled";
import { isolated, type MapEditor, type MapExtension, type MapFrame } from "../map";
import { locateAll, type Located } from "../map/objects/model/located";
import { currentContent } from "../store";

interface Range {
  readonly label: string;
  readonly tiles: number;
  readonly color: string;
}

/** A melee weapon's range starts at the edge of the body, which is usually this far from its middle. */
const BODY_TILES = 0.3125;

function rangesOf(content: Content, { role, object }: Located): Range[] {
  if (role !== "actor" && role !== "spawner") return [];
  const actor = content.actors.get(readObjectFields(role, object).actor);
  const ranges: Range[] = [];
  if (role === "spawner")
    ranges.push({ label: "Wakes", tiles: readObjectFields(role, object).range, color: "#c084fc" });
  if (actor?.behaviour && "sight" in actor.behaviour)
    ranges.push({ label: "Sight", tiles: actor.behaviour.sight, color: "#facc15" });
  if (actor?.behaviour?.kind === "enemy") {
    const { attack, range } = enemyWeapon(content, actor);
    ranges.push({ label: "Attack", tiles: range + (attack === "melee" ? BODY_TILES : 0), color: "#f43f5e" });
  }
  return ranges.filter(({ tiles }) => tiles > 0);
}

function drawRange(
  { context, zoom, open }: MapFrame,
  range: Range,
  x: number,
  y: number,
  isSelected: boolean,
): void {
  const radius = range.tiles * open.map.tileWidth;
  context.beginPath();
  context.arc(x, y, radius, 0, Math.PI * 2);
  context.fillStyle = context.strokeStyle = range.color;
  context.lineWidth = (isSelected ? 2 : 1) / zoom;
  context.setLineDash(isSelected ? [] : [5 / zoom, 4 / zoom]);
  context.globalAlpha = isSelected ? 1 : 0.7;
  context.stroke();
  if (!isSelected) return;
  context.globalAlpha = 0.1;
  context.fill();
  context.globalAlpha = 1;
  context.font = `600 ${12 / zoom}px system-ui, sans-serif`;
  context.textAlign = "left";
  context.strokeStyle = "#000000c0";
  context.lineWidth = 3 / zoom;
  context.lineJoin = "round";
  context.strokeText(range.label, x + radius + 6 / zoom, y + 4 / zoom);
  context.fillText(range.label, x + radius + 6 / zoom, y + 4 / zoom);
}

/** Sight and attack ranges: faint while an object tool is in hand, and in full round what is selected. */
function drawRanges(frame: MapFrame, editor: MapEditor): void {
  const { open, context } = frame;
  if (editor.tool?.family !== "objects" || open.map.orientation !== "orthogonal") return;
  const content = currentContent();
  for (const placed of walkLayers(open.map)) {
    if (!placed.visible) continue;
    for (const located of locateAll(open, placed)) {
      for (const range of rangesOf(content, located)) {
        const { x, y, width, height } = located.bounds;
        const shift = editor.shiftOf(placed);
        const middle = located.role === "actor" ? y + height - open.map.tileHeight / 4 : y + height / 2;
        const isSelected = editor.view.objectIds.includes(located.raw.id);
        isolated(context, () =>
          drawRange(frame, range, x + width / 2 + shift.x, middle + shift.y, isSelected),
        );
      }
    }
  }
}

export const extension: MapExtension = { drawOverlay: drawRanges };
