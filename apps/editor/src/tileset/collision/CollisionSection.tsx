import type { Rect, ResolvedTile } from "@questloom/tiled";
import { Circle, MousePointer2, Pentagon, Square } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button, IconButton, Section } from "../../ui";
import { editTiles, type OpenTileset } from "../open-tileset";
import { drawFitted } from "../TilePicture";
import { ShapeCanvas, type ShapeTool } from "./ShapeCanvas";
import { newShape, opaqueBounds, withShapes } from "./shapes";

const tools = [
  {
    id: "select",
    icon: MousePointer2,
    label: "Move and resize",
    hint: "Drag a shape or its handles. Delete removes it.",
  },
  {
    id: "rectangle",
    icon: Square,
    label: "Draw a rectangle",
    hint: "Drag over the part that blocks the way.",
  },
  { id: "ellipse", icon: Circle, label: "Draw an ellipse", hint: "Drag over the part that blocks the way." },
  {
    id: "polygon",
    icon: Pentagon,
    label: "Draw a polygon",
    hint: "Click each corner, then the first again.",
  },
] as const;

const wholeOf = ({ rect }: ResolvedTile): Rect => ({ ...rect, x: 0, y: 0 });

function visiblePartOf(tile: ResolvedTile): Rect | undefined {
  const box = wholeOf(tile);
  const context = Object.assign(document.createElement("canvas"), {
    width: box.width,
    height: box.height,
  }).getContext("2d");
  if (context) drawFitted(context, tile, box);
  return context ? opaqueBounds(context.getImageData(0, 0, box.width, box.height)) : undefined;
}

/** Shows the first of the selected tiles. What is drawn on it goes to them all. */
export function CollisionSection({
  open,
  tile,
  ids,
}: {
  open: OpenTileset;
  tile: ResolvedTile;
  ids: readonly number[];
}): ReactNode {
  const [tool, setTool] = useState<ShapeTool>("rectangle");
  const setBoxes = (boxOf: (tile: ResolvedTile) => Rect | undefined): void =>
    editTiles(open, ids, "Set collision", (each) => {
      const box = boxOf(open.resolved.tile(each.id) ?? tile);
      return withShapes(each, box ? [newShape([], box)] : []);
    });
  return (
    <Section
      title="Collision"
      actions={tools.map(({ id, icon, label }) => (
        <IconButton key={id} icon={icon} label={label} pressed={tool === id} onClick={() => setTool(id)} />
      ))}
    >
      <ShapeCanvas
        key={tile.id}
        tile={tile}
        tool={tool}
        onChange={(shapes, gesture) =>
          editTiles(open, ids, "Edit collision", (each) => withShapes(each, shapes), gesture)
        }
      />
      <small className="muted">{tools.find(({ id }) => id === tool)?.hint}</small>
      <div className="row">
        <Button small onClick={() => setBoxes(wholeOf)}>
          Whole tile
        </Button>
        <Button small onClick={() => setBoxes(visiblePartOf)}>
          Fit the picture
        </Button>
        <Button small onClick={() => setBoxes(() => undefined)}>
          None
        </Button>
      </div>
    </Section>
  );
}
