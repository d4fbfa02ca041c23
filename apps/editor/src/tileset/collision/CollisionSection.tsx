import type { ResolvedTile } from "@questloom/tiled";
import { Circle, MousePointer2, Pentagon, Square } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button, IconButton, Section } from "../../ui";
import { editTiles, type OpenTileset } from "../open-tileset";
import { collisionPresets } from "./presets";
import { ShapeCanvas, type ShapeTool } from "./ShapeCanvas";
import { withShapes } from "./shapes";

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
        {collisionPresets(open, ids).map(({ title, run }) => (
          <Button key={title} small onClick={run}>
            {title}
          </Button>
        ))}
      </div>
    </Section>
  );
}
