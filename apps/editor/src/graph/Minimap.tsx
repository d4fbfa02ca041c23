import { growRect, type Rect } from "@questloom/tiled";
import { useViewportStore } from "@xyflow/react";
import { memo, useEffect, useEffectEvent, useMemo, useRef, type PointerEvent, type ReactNode } from "react";
import { useShallow } from "zustand/shallow";
import { useTheme } from "../shell";
import type { Boxes } from "./boxes";
import { useCamera, visibleBox } from "./camera";
import { boundsOf, centreOf, contains } from "./geometry";
import type { GraphNode } from "./model";

const WIDTH = 168;
const HEIGHT = 104;

/** The box of the minimap's shape that holds all the nodes. */
function worldOf(boxes: Boxes): Rect {
  const bounds = growRect(boundsOf(boxes.values()), 80);
  const scale = Math.max(bounds.width / WIDTH, bounds.height / HEIGHT);
  const { x, y } = centreOf(bounds);
  return {
    x: x - (WIDTH * scale) / 2,
    y: y - (HEIGHT * scale) / 2,
    width: WIDTH * scale,
    height: HEIGHT * scale,
  };
}

function onMinimap(box: Rect, world: Rect): Rect {
  const scale = WIDTH / world.width;
  return {
    x: (box.x - world.x) * scale,
    y: (box.y - world.y) * scale,
    width: box.width * scale,
    height: box.height * scale,
  };
}

function ViewFrame({ world }: { world: Rect }): ReactNode {
  const { x, y, width, height } = useViewportStore(useShallow((lens) => onMinimap(visibleBox(lens), world)));
  return <div className="graph-minimap-view" style={{ translate: `${x}px ${y}px`, width, height }} />;
}

/** Drawn on a canvas, and only when a node has moved: React Flow's own would know only the nodes in view. */
export const Minimap = memo(
  function Minimap({ boxes, nodes }: { boxes: Boxes; nodes: readonly GraphNode[] }): ReactNode {
    const canvas = useRef<HTMLCanvasElement>(null);
    const camera = useCamera();
    const theme = useTheme();
    const world = useMemo(() => worldOf(boxes), [boxes]);
    const bounds = useMemo(() => boundsOf(boxes.values()), [boxes]);
    const needed = useViewportStore((lens) => boxes.size > 0 && !contains(visibleBox(lens), bounds));

    const draw = useEffectEvent((element: HTMLCanvasElement): void => {
      const context = element.getContext("2d");
      if (!context) return;
      context.reset();
      context.scale(2, 2);
      for (const tone of new Set(nodes.map((node) => node.tone))) {
        element.style.color = `var(--${tone})`;
        context.fillStyle = getComputedStyle(element).color;
        for (const node of nodes) {
          const box = node.tone === tone && boxes.get(node.id);
          if (!box) continue;
          const { x, y, width, height } = onMinimap(box, world);
          context.globalAlpha = node.frame ? 0.15 : 0.7;
          context.fillRect(x, y, Math.max(1, width), Math.max(1, height));
        }
      }
    });
    useEffect(() => void (canvas.current && draw(canvas.current)), [boxes, theme, needed]);

    const steer = (event: PointerEvent): void => {
      if (event.buttons !== 1) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      const { left, top } = event.currentTarget.getBoundingClientRect();
      const scale = world.width / WIDTH;
      camera.centre({
        x: world.x + (event.clientX - left) * scale,
        y: world.y + (event.clientY - top) * scale,
      });
    };
    if (!needed) return null;
    return (
      <div
        className="graph-minimap floating"
        role="img"
        aria-label="Minimap"
        onPointerDown={steer}
        onPointerMove={steer}
      >
        <canvas ref={canvas} width={2 * WIDTH} height={2 * HEIGHT} style={{ width: WIDTH, height: HEIGHT }} />
        <ViewFrame world={world} />
      </div>
    );
  },
  (before, after) => before.boxes === after.boxes,
);
