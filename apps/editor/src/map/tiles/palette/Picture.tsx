import type { Size } from "@questloom/tiled";
import { useEffect, useRef, type ReactNode } from "react";
import { contextOf } from "../../render/canvas";

interface Props extends Size {
  /** Called after each render, with a blank context that is measured in CSS pixels. */
  draw: (context: CanvasRenderingContext2D) => void;
}

export function Picture({ width, height, draw }: Props): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    if (!canvas.current) return;
    const context = contextOf(canvas.current);
    context.reset();
    context.scale(devicePixelRatio, devicePixelRatio);
    draw(context);
  });
  const real = (length: number): number => Math.round(length * devicePixelRatio);
  return (
    <canvas
      ref={canvas}
      className="pixels"
      aria-hidden
      width={real(width)}
      height={real(height)}
      style={{ width, height }}
    />
  );
}
