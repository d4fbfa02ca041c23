import type { Emitter } from "@questloom/core";
import { canvasPainter, Particles, secondsOf } from "@questloom/runtime";
import { useEffect, useEffectEvent, useRef, type ReactNode } from "react";
import { projectImages } from "../map";

const TILE = 16;
const PAUSE_BETWEEN_FIRINGS = 0.5;
/** Smoke and flames rise, so the emitter stands below the middle. */
const ORIGIN_DOWN = 0.6;

/** Two shades for the ground, a tile each. */
export const grounds = { night: ["#1b1d2e", "#1f2235"], day: ["#5f9c52", "#65a357"] } as const;

const particles = new Particles((path) => projectImages({ path }));

interface PreviewProps {
  emitter: Emitter;
  /** Screen pixels for each of the game's. */
  zoom: number;
  ground?: keyof typeof grounds;
  /** Shows it as an effect fires it, again and again. Otherwise, as on a map. */
  fired?: boolean;
}

/** An emitter running, in the game's own pixels and by the game's own code. It fills its parent. */
export function EmitterPreview({ emitter, zoom, ground = "night", fired }: PreviewProps): ReactNode {
  const ref = useRef<HTMLCanvasElement>(null);
  const draw = useEffectEvent((context: CanvasRenderingContext2D, seconds: number) => {
    const { canvas } = context;
    const { clientWidth = 0, clientHeight = 0 } = canvas.parentElement ?? {};
    const [width, height] = [Math.ceil(clientWidth / zoom), Math.ceil(clientHeight / zoom)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    canvas.style.width = `${width * zoom}px`;
    context.reset();
    context.imageSmoothingEnabled = false;
    const at = { x: Math.round(width / 2), y: Math.round(height * ORIGIN_DOWN) };
    const [columns, rows] = [Math.ceil(width / TILE), Math.ceil(height / TILE)];
    for (let row = -rows; row < rows; row++) {
      for (let column = -columns; column < columns; column++) {
        context.fillStyle = grounds[ground][(row + column) & 1 ? 1 : 0];
        context.fillRect(at.x + (column - 0.5) * TILE, at.y + (row - 0.5) * TILE, TILE, TILE);
      }
    }
    const painter = canvasPainter(context);
    const since = seconds - (seconds % (secondsOf(emitter) + PAUSE_BETWEEN_FIRINGS));
    for (const glowing of [false, true]) {
      if (fired) particles.paintFired(painter, { emitter, ...at, scale: 1, since }, seconds, glowing);
      else
        particles.paintRun(painter, particles.sprayOf(emitter, 1, glowing), at, {
          seconds,
          seed: 0,
          repeats: true,
        });
    }
  });
  useEffect(() => {
    const context = ref.current?.getContext("2d");
    let request = requestAnimationFrame(function frame(now) {
      request = requestAnimationFrame(frame);
      if (context) draw(context, now / 1000);
    });
    return () => cancelAnimationFrame(request);
  }, []);
  return (
    <div className="emitter-preview">
      <canvas ref={ref} className="pixels" role="img" aria-label={`Preview of ${emitter.name}`} />
    </div>
  );
}
