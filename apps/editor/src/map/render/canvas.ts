import type { Point } from "@questloom/tiled";

/** Colours of what is drawn over maps. They must stand out on any art, so they do not follow the theme. */
export const MARK = {
  line: "#ffffff",
  halo: "#000000a0",
  accent: "#8f7fff",
  fill: "#8f7fff40",
  danger: "#ff5468",
};

export function contextOf(
  canvas: HTMLCanvasElement,
  settings?: CanvasRenderingContext2DSettings,
): CanvasRenderingContext2D {
  const context = canvas.getContext("2d", settings);
  if (!context) throw new Error("This browser gave no canvas to draw on.");
  return context;
}

export function newCanvas(
  width: number,
  height: number,
  settings?: CanvasRenderingContext2DSettings,
): CanvasRenderingContext2D {
  return contextOf(Object.assign(document.createElement("canvas"), { width, height }), settings);
}

export function tracePolygon(path: CanvasPath, points: readonly Point[]): void {
  points.forEach(({ x, y }, index) => (index === 0 ? path.moveTo(x, y) : path.lineTo(x, y)));
  path.closePath();
}

/** Strokes a path, by default the current one, so that it shows on light and dark art alike. */
export function strokeWithHalo(
  context: CanvasRenderingContext2D,
  zoom: number,
  color = MARK.line,
  path?: Path2D,
): void {
  for (const [style, width] of [
    [MARK.halo, 3],
    [color, 1.25],
  ] as const) {
    context.strokeStyle = style;
    context.lineWidth = width / zoom;
    if (path) context.stroke(path);
    else context.stroke();
  }
}

/** Runs `draw`, then puts the context back as it was. */
export function isolated(context: CanvasRenderingContext2D, draw: () => void): void {
  context.save();
  try {
    draw();
  } finally {
    context.restore();
  }
}
