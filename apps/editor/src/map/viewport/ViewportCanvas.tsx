import "./viewport.css";
import {
  useEffect,
  useEffectEvent,
  useImperativeHandle,
  useRef,
  type ComponentProps,
  type ReactNode,
} from "react";
import { listenToHands, type CanvasInput } from "./hands";
import { mountStage, type CanvasFrame } from "./stage";
import type { Viewport } from "./viewport";

interface Props extends Omit<ComponentProps<"div">, "children"> {
  label: string;
  viewport: Viewport;
  /** Called after each render, each move of the camera and each `viewport.redraw()`. */
  draw: (frame: CanvasFrame) => void;
  input?: CanvasInput;
}

/** A canvas that fills its parent, is sharp at any pixel ratio, and pans and zooms as the map editor does. */
export function ViewportCanvas({ label, viewport, draw, input = {}, ref, ...rest }: Props): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  useImperativeHandle(ref, () => element.current as HTMLDivElement);
  const currentInput = useEffectEvent(() => input);
  const paint = useEffectEvent((frame: CanvasFrame) => {
    // Where the picture's origin is on the canvas, and the zoom: what a test needs to aim the mouse.
    const { x, y } = viewport.toScreen({ x: 0, y: 0 });
    if (element.current) element.current.dataset.view = `${x} ${y} ${frame.zoom}`;
    draw(frame);
  });
  useEffect(() => {
    if (!element.current) return;
    const stops = [
      mountStage(element.current, viewport, paint),
      listenToHands(element.current, viewport, currentInput),
    ];
    return () => stops.forEach((stop) => stop());
  }, [viewport]);
  useEffect(() => viewport.redraw());
  return (
    <div {...rest} ref={element} className="viewport" role="application" aria-label={label} tabIndex={0} />
  );
}
