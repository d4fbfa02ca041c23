import { boundsOfPoints, type Point, type ResolvedTileset } from "@questloom/tiled";
import {
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
} from "react";
import { arrowDirections } from "../../../ui";
import type { MapEditor } from "../../editor/map-editor";
import type { OpenMap } from "../../model/open-map";
import { cellsBetween } from "../../model/rects";
import { takeStamp } from "../hand";
import { stampOfTiles } from "../stamps/stamp";
import { Picture } from "./Picture";
import { drawSheet, idsIn, layOutSheet } from "./sheet";

interface Props {
  editor: MapEditor;
  open: OpenMap;
  owner: ResolvedTileset;
  /** The ids of this tileset's tiles that are in the stamp. */
  chosen: ReadonlySet<number>;
  zoom: number;
  onZoom: (factor: number) => void;
}

/** A tileset to pick from. Only the part that is scrolled into view is drawn, so its size costs nothing. */
export function TileSheet({ editor, open, owner, chosen, zoom, onZoom }: Props): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const [view, setView] = useState({ x: 0, y: 0, width: 0, height: 0 });
  const [drag, setDrag] = useState<{ from: Point; to: Point; kept: readonly number[] }>();
  const sheet = useMemo(() => layOutSheet(owner, view.width, zoom), [owner, view.width, zoom]);
  const { ids, columns, rows, pitch } = sheet;
  const shown = drag ? new Set([...drag.kept, ...idsIn(sheet, cellsBetween(drag.from, drag.to))]) : chosen;
  const cellOf = (id: number): Point => ({
    x: ids.indexOf(id) % columns,
    y: Math.floor(ids.indexOf(id) / columns),
  });
  const clamped = ({ x, y }: Point): Point => ({
    x: Math.max(0, Math.min(columns - 1, x)),
    y: Math.max(0, Math.min(rows - 1, y)),
  });
  const [first] = chosen;

  function measure(): void {
    const {
      scrollLeft: x = 0,
      scrollTop: y = 0,
      clientWidth: width = 0,
      clientHeight: height = 0,
    } = scroller.current ?? {};
    setView({ x, y, width, height });
  }

  const turnWheel = useEffectEvent((event: WheelEvent) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    onZoom(Math.exp(-Math.max(-25, Math.min(25, event.deltaY)) / 100));
  });
  useEffect(() => {
    const element = scroller.current;
    const observer = new ResizeObserver(measure);
    if (element) observer.observe(element);
    element?.addEventListener("wheel", turnWheel, { passive: false });
    return () => (observer.disconnect(), element?.removeEventListener("wheel", turnWheel));
  }, []);

  const showTile = useEffectEvent((id: number) => {
    const [left, top] = [cellOf(id).x * pitch.width, cellOf(id).y * pitch.height];
    if (left + pitch.width <= view.x || left >= view.x + view.width)
      scroller.current?.scrollTo({ left: left - view.width / 2 });
    if (top + pitch.height <= view.y || top >= view.y + view.height)
      scroller.current?.scrollTo({ top: top - view.height / 2 });
  });
  const measured = view.width > 0;
  useEffect(() => void (first !== undefined && measured && showTile(first)), [first, measured]);

  function take(picked: ReadonlySet<number>): void {
    const cells = [...picked].filter((id) => ids.includes(id)).map(cellOf);
    const { x, y, width, height } = boundsOfPoints(cells);
    const block = idsIn(sheet, { x, y, width: width + 1, height: height + 1 });
    if (cells.length > 0)
      takeStamp(
        editor,
        stampOfTiles(
          open,
          owner,
          width + 1,
          block.map((id) => (picked.has(id) ? id : -1)),
        ),
      );
  }

  function cellAt(event: PointerEvent): Point {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    return clamped({
      x: Math.floor((event.clientX - left) / pitch.width),
      y: Math.floor((event.clientY - top) / pitch.height),
    });
  }

  function press(event: PointerEvent): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const to = cellAt(event);
    const from = event.shiftKey && first !== undefined ? cellOf(first) : to;
    setDrag({ from, to, kept: event.ctrlKey || event.metaKey ? [...chosen] : [] });
  }

  function step(event: KeyboardEvent): void {
    const arrow = arrowDirections[event.key];
    if (!arrow) return;
    event.preventDefault();
    const { x, y } = cellOf(first ?? ids[0] ?? 0);
    const to = clamped({ x: x + arrow.x, y: y + arrow.y });
    take(new Set(idsIn(sheet, cellsBetween(to, to))));
  }

  const size = { width: columns * pitch.width, height: rows * pitch.height };
  return (
    <div ref={scroller} className="tile-sheet grow" onScroll={measure}>
      {measured && (
        <div
          role="application"
          aria-label="Tiles"
          tabIndex={0}
          className="checker"
          style={size}
          data-pitch={`${pitch.width} ${pitch.height}`}
          onPointerDown={press}
          onPointerMove={(event) => drag && setDrag({ ...drag, to: cellAt(event) })}
          onPointerUp={() => drag && (take(shown), setDrag(undefined))}
          onPointerCancel={() => setDrag(undefined)}
          onKeyDown={step}
        >
          <Picture
            width={Math.min(view.width, size.width)}
            height={Math.min(view.height, size.height)}
            draw={(context) => {
              context.translate(-view.x, -view.y);
              drawSheet(context, open, sheet, view, shown);
            }}
          />
        </div>
      )}
    </div>
  );
}
