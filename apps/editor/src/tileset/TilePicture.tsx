import type { Rect, ResolvedTile } from "@questloom/tiled";
import { useEffect, useRef, type ReactNode } from "react";
import { projectImages } from "../map";

/** Draws a tile as large as fits the box. */
export function drawFitted(
  context: CanvasRenderingContext2D,
  tile: ResolvedTile | undefined,
  box: Rect,
): void {
  const image = tile && projectImages(tile.image);
  if (!tile || !image) return;
  const { x, y, width, height } = tile.rect;
  const scale = Math.min(box.width / width, box.height / height);
  context.imageSmoothingEnabled = scale < 1;
  context.drawImage(
    image,
    x,
    y,
    width,
    height,
    box.x + (box.width - width * scale) / 2,
    box.y + (box.height - height * scale) / 2,
    width * scale,
    height * scale,
  );
}

export function TilePicture({
  tile,
  width,
  height = width,
}: {
  tile: ResolvedTile | undefined;
  width: number;
  height?: number;
}): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const context = canvas.current?.getContext("2d");
    context?.reset();
    if (context) drawFitted(context, tile, { x: 0, y: 0, width, height });
  }, [tile, width, height]);
  return (
    <canvas ref={canvas} className="tile-picture pixels checker" width={width} height={height} aria-hidden />
  );
}
