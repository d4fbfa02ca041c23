import {
  useEffect,
  useRef,
  useState,
  type DragEvent,
  type MouseEvent,
  type PointerEvent,
  type ReactNode,
} from "react";
import { FILE_DRAG_TYPE, titleOf, useTheme } from "../../shell";
import { ContextMenu, notify, type MenuEntry } from "../../ui";
import { mapExtensions } from "../extension";
import { useMapOptions } from "../model/options";
import { MapRenderer } from "../render/map-renderer";
import { pointerOf } from "../viewport/hands";
import type { CanvasFrame } from "../viewport/stage";
import { ViewportCanvas } from "../viewport/ViewportCanvas";
import { drawEditor } from "./draw-editor";
import type { MapEditor } from "./map-editor";
import { Minimap } from "./minimap";

export function MapCanvas({ editor }: { editor: MapEditor }): ReactNode {
  const { viewport, machine } = editor;
  const [renderer] = useState(() => new MapRenderer());
  const [minimap] = useState(() => new Minimap(editor, renderer));
  useEffect(() => () => renderer.dispose(), [renderer]);
  const element = useRef<HTMLDivElement>(null);
  const small = useRef<HTMLCanvasElement>(null);
  const menu = useRef<readonly MenuEntry[]>([]);
  const toolTookButton = useRef(false);
  const dark = useTheme() === "dark";
  const showMinimap = useMapOptions((options) => options.minimap);

  function draw(frame: CanvasFrame): void {
    const complete = drawEditor(frame, editor, renderer, dark);
    if (complete && small.current && minimap.draw(small.current)) frame.again();
    if (!element.current) return;
    element.current.ariaBusy = String(!complete);
    element.current.style.cursor = machine.state.cursor ?? "";
  }

  function prepareMenu(event: MouseEvent): void {
    const pointer = editor.pointerAt(pointerOf(event.currentTarget, event.nativeEvent));
    menu.current = toolTookButton.current
      ? []
      : mapExtensions("menu").flatMap((entries) => entries(pointer, editor));
    if (menu.current.length === 0) event.preventDefault();
  }

  function drop(event: DragEvent): void {
    const file = event.dataTransfer.getData(FILE_DRAG_TYPE);
    if (!file) return;
    event.preventDefault();
    const pointer = editor.pointerAt(pointerOf(event.currentTarget, event.nativeEvent));
    if (!mapExtensions("drop").some((take) => take(file, pointer, editor)))
      notify(`${titleOf(file)} can't be put on a map.`);
  }

  function steer(event: PointerEvent): void {
    if (event.buttons !== 1) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const { left, top, width, height } = event.currentTarget.getBoundingClientRect();
    const within = (fraction: number): number => Math.min(1, Math.max(0, fraction));
    viewport.lookAt(
      minimap.pixelAt({
        x: within((event.clientX - left) / width),
        y: within((event.clientY - top) / height),
      }),
    );
  }

  return (
    <>
      <ContextMenu entries={() => menu.current}>
        <ViewportCanvas
          ref={element}
          label="Map"
          viewport={viewport}
          input={machine}
          draw={draw}
          onPointerDownCapture={() =>
            void (toolTookButton.current = !!(machine.state.rightDown || machine.state.busy))
          }
          onContextMenu={prepareMenu}
          onDragOver={(event) => event.dataTransfer.types.includes(FILE_DRAG_TYPE) && event.preventDefault()}
          onDrop={drop}
        />
      </ContextMenu>
      {showMinimap && (
        <canvas
          ref={small}
          hidden
          className="minimap floating"
          role="img"
          aria-label="Minimap"
          onPointerDown={steer}
          onPointerMove={steer}
        />
      )}
    </>
  );
}
