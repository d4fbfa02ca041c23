import type { Rect, Size } from "@questloom/tiled";

export type Blend = "normal" | "add" | "multiply" | "color-dodge";

/** A canvas that pictures are cut from. Raise `version` after drawing on it again. */
export interface Sheet {
  readonly context: CanvasRenderingContext2D;
  version: number;
  /** Its colours are not to be scaled by their alpha, so that it multiplies by `colour + 1 − alpha`. */
  readonly isLightmap?: boolean;
}

/** A part of a sheet. Painters remember it by its identity. */
export interface Cutout extends Rect {
  readonly sheet: Sheet;
}

/** Where light and particles go. The game and the editor's previews differ in nothing but this. */
export interface Painter {
  /** Whether it can "multiply" by a sheet that is a lightmap. A 2D canvas cannot. */
  readonly takesLightmaps: boolean;
  /** `x` and `y` are of the top left corner, before it is turned clockwise about its middle. */
  paint(
    cutout: Cutout,
    x: number,
    y: number,
    blend: Blend,
    alpha: number,
    scale?: number,
    turn?: number,
  ): void;
}

/** Gives an image of the project, once it has arrived. */
export type ImageLookup = (path: string) => (CanvasImageSource & Size) | undefined;

export function createSheet(width: number, height: number): Sheet {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  // Kept off the graphics card, since most sheets are made pixel by pixel, or of thousands of small strokes.
  return {
    context: canvas.getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D,
    version: 0,
  };
}

export function wholeOf(sheet: Sheet): Cutout {
  const { width, height } = sheet.context.canvas;
  return { sheet, x: 0, y: 0, width, height };
}

/** It leaves the context's opacity and blend mode as the last picture had them. */
export const canvasPainter = (context: CanvasRenderingContext2D): Painter => ({
  takesLightmaps: false,
  paint({ sheet, x: left, y: top, width, height }, x, y, blend, alpha, scale = 1, turn = 0) {
    const [across, down] = [width * scale, height * scale];
    context.globalAlpha = alpha;
    context.globalCompositeOperation =
      blend === "normal" ? "source-over" : blend === "add" ? "lighter" : blend;
    if (turn === 0)
      return context.drawImage(sheet.context.canvas, left, top, width, height, x, y, across, down);
    context.save();
    context.translate(x + across / 2, y + down / 2);
    context.rotate(turn);
    context.drawImage(sheet.context.canvas, left, top, width, height, -across / 2, -down / 2, across, down);
    context.restore();
  },
});
