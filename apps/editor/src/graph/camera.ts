import { growRect, type Point, type Rect } from "@questloom/tiled";
import { useReactFlow, useReactFlowStoreApi, useViewportStore, type Transform } from "@xyflow/react";
import { useMemo } from "react";
import { centreOf, contains } from "./geometry";

export const MIN_ZOOM = 0.05;
/** Below this, words cannot be read, and nodes are drawn as plain blocks. */
const FAR_ZOOM = 0.3;
const READABLE_ZOOM = 0.7;

interface Lens {
  readonly transform: Transform;
  readonly width: number;
  readonly height: number;
}

export const visibleBox = ({ transform: [x, y, zoom], width, height }: Lens): Rect => ({
  x: -x / zoom,
  y: -y / zoom,
  width: width / zoom,
  height: height / zoom,
});

/** A little more than what is in view. It moves in steps, so that most frames of a pan render nothing. */
export function useSurroundings(): { area: Rect; far: boolean } {
  const key = useViewportStore((lens) => {
    const far = lens.transform[2] < FAR_ZOOM;
    const step = far ? 1600 : 200;
    const { x, y, width, height } = growRect(visibleBox(lens), step / 2);
    const [left, top] = [x, y].map((edge) => Math.floor(edge / step) * step) as [number, number];
    const [right, bottom] = [x + width, y + height].map((edge) => Math.ceil(edge / step) * step) as [
      number,
      number,
    ];
    return JSON.stringify({ area: { x: left, y: top, width: right - left, height: bottom - top }, far });
  });
  return useMemo(() => JSON.parse(key) as { area: Rect; far: boolean }, [key]);
}

export interface Camera {
  visible(): Rect;
  /** Moves no further than it takes to see the box at a size that can be read. */
  show(box: Rect): void;
  fit(box: Rect): void;
  /** Shows everything if it can then be read, or else the first node. */
  open(all: Rect, first: Rect): void;
  centre(point: Point): void;
  zoomBy(factor: number): void;
  toGraph(client: Point): Point;
  toClient(point: Point): Point;
}

export function useCamera(): Camera {
  const flow = useReactFlow();
  const { viewportStore } = useReactFlowStoreApi();
  return useMemo(() => {
    const visible = (): Rect => visibleBox(viewportStore.getState());
    const centre = ({ x, y }: Point, zoom = flow.getZoom()): void => {
      const { width, height } = viewportStore.getState();
      // Whole pixels keep text sharp.
      void flow.setViewport({
        x: Math.round(width / 2 - x * zoom),
        y: Math.round(height / 2 - y * zoom),
        zoom,
      });
    };
    const zoomToFit = (box: Rect): number => {
      const { width, height } = viewportStore.getState();
      return Math.max(MIN_ZOOM, Math.min(1, (width - 64) / box.width, (height - 96) / box.height));
    };
    return {
      visible,
      centre,
      fit: (box) => centre(centreOf(box), zoomToFit(box)),
      show(box) {
        if (flow.getZoom() < 0.5) return centre(centreOf(box), Math.max(READABLE_ZOOM, zoomToFit(box)));
        const [view, wanted] = [visible(), growRect(box, 40)];
        if (contains(view, growRect(box, 8))) return;
        if (!contains(growRect(view, 400), box)) return centre(centreOf(box));
        const x = Math.min(wanted.x, Math.max(view.x, wanted.x + wanted.width - view.width));
        const y = Math.min(wanted.y, Math.max(view.y, wanted.y + wanted.height - view.height));
        centre(centreOf({ ...view, x, y }));
      },
      open(all, first) {
        const zoom = Math.max(READABLE_ZOOM, zoomToFit(all));
        const { width, height } = viewportStore.getState();
        const fits = zoom === zoomToFit(all);
        // Level with the first node, but with no blank above or below while there is more to see.
        const slack = Math.max(0, (all.height - (height - 96) / zoom) / 2);
        const middle = centreOf(all).y;
        const y = Math.min(middle + slack, Math.max(middle - slack, centreOf(first).y));
        centre({ x: (fits ? all : first).x + (width / 2 - 32) / zoom, y }, zoom);
      },
      zoomBy: (factor) => void flow.zoomTo(flow.getZoom() * factor),
      toGraph: (client) => flow.screenToFlowPosition(client),
      toClient: (point) => flow.flowToScreenPosition(point),
    };
  }, [flow, viewportStore]);
}
