import { compositeOperation } from "@questloom/tiled";
import type { Drawing, Renderer } from "./sprite-list";

/** Draws each picture at once on a 2D canvas. A flat list needs none of the work that Pixi's own renderer does. */
export function canvasRenderer(): Renderer {
  const canvas = document.createElement("canvas");
  const context = canvas.getContext("2d", { alpha: false }) as CanvasRenderingContext2D;
  let [left, top] = [0, 0];
  // Setting the context costs as much as drawing, so it is only set when it must change.
  let [currentAlpha, currentBlend]: [number, Drawing["blend"]] = [1, "normal"];
  function paintWith(alpha: number, blend: NonNullable<Drawing["blend"]>) {
    if (alpha !== currentAlpha) context.globalAlpha = currentAlpha = alpha;
    if (blend !== currentBlend) context.globalCompositeOperation = compositeOperation((currentBlend = blend));
  }

  return {
    name: "canvas",
    canvas,
    resize(width, height) {
      Object.assign(canvas, { width, height });
      context.imageSmoothingEnabled = false;
      [currentAlpha, currentBlend] = [1, "normal"];
    },
    begin(x, y, background) {
      [left, top] = [x, y];
      paintWith(1, "normal");
      context.fillStyle = background;
      context.fillRect(0, 0, canvas.width, canvas.height);
    },
    add({ texture, x, y, scale = 1, flip, matrix, alpha = 1, blend = "normal" }) {
      const image = texture.source.resource as CanvasImageSource;
      const { x: fromX, y: fromY, width, height } = texture.frame;
      paintWith(alpha, blend);
      if (!matrix && !flip)
        return context.drawImage(
          image,
          fromX,
          fromY,
          width,
          height,
          x - left,
          y - top,
          width * scale,
          height * scale,
        );
      const [a, b, c, d, e, f] = matrix ?? [-scale, 0, 0, scale, x + width * scale, y];
      context.setTransform(a, b, c, d, e - left, f - top);
      context.drawImage(image, fromX, fromY, width, height, 0, 0, width, height);
      context.resetTransform();
    },
    finish() {},
    destroy: () => canvas.remove(),
  };
}
