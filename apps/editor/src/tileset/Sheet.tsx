import { findTile, type Point } from "@questloom/tiled";
import { useEffect, useMemo, useRef, type KeyboardEvent, type PointerEvent, type ReactNode } from "react";
import { commandEntries } from "../shell";
import { arrowDirections, ContextMenu, type MenuEntry } from "../ui";
import { collisionPresets } from "./collision/presets";
import { shapeOutline } from "./collision/shapes";
import { followDrag, pointIn } from "./drag";
import { editTiles, useTilesetView, type OpenTileset } from "./open-tileset";
import { cellsBetween, idsIn, layoutOf, type SheetLayout } from "./sheet-layout";
import { paintAlong, TerrainMarks } from "./terrain/TerrainMarks";
import { drawFitted } from "./TilePicture";

const FRAME_MS = 150;

const squares = (layout: SheetLayout, ids: readonly number[], shape = "h1v1h-1z"): string =>
  ids
    .flatMap((id) => layout.placeOf(id) ?? [])
    .map(({ x, y }) => `M${x} ${y}${shape}`)
    .join("");

/** All of a tileset's tiles, under an SVG whose unit is one tile. */
export function Sheet({ open, zoom }: { open: OpenTileset; zoom: number }): ReactNode {
  const { tileset, resolved } = open;
  const { mode, selection, addingFrames, terrainSet, terrain } = useTilesetView();
  const layout = useMemo(() => layoutOf(resolved), [resolved]);
  const { columns, rows, cellWidth: width, cellHeight: height } = layout;
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context) return;
    context.reset();
    layout.ids.forEach((id, index) =>
      drawFitted(context, resolved.tile(id), {
        x: (index % columns) * width,
        y: Math.floor(index / columns) * height,
        width,
        height,
      }),
    );
  }, [resolved, layout, columns, width, height]);

  const addFrame = (tileId: number | undefined): void => {
    const animation = findTile(tileset, selection[0] ?? -1)?.animation ?? [];
    if (tileId === undefined) return;
    editTiles(open, selection.slice(0, 1), "Add frame", (tile) => ({
      ...tile,
      animation: [...animation, { tileId, duration: animation.at(-1)?.duration ?? FRAME_MS }],
    }));
  };
  const selectUnder = (event: PointerEvent<SVGSVGElement>): void => {
    const id = layout.idAt(pointIn(event.currentTarget, event));
    if (mode === "tiles" && id !== undefined && !selection.includes(id))
      useTilesetView.setState({ selection: [id], addingFrames: false });
  };
  const menu = (): MenuEntry[] => {
    const view = commandEntries(
      "tileset.tiles",
      "tileset.terrain",
      "separator",
      "tileset.zoomIn",
      "tileset.zoomOut",
    );
    if (mode !== "tiles" || selection.length === 0) return view;
    return [
      { title: "Collision", entries: collisionPresets(open, selection) },
      {
        title: "Add animation frames",
        disabled: selection.length > 1,
        run: () => useTilesetView.setState({ addingFrames: true }),
      },
      "separator",
      ...view,
    ];
  };
  const onPointerDown = (event: PointerEvent<SVGSVGElement>): void => {
    if (event.button === 2) return selectUnder(event);
    if (mode === "terrain") return followDrag(event, paintAlong(open, layout, event.shiftKey));
    if (addingFrames) return addFrame(layout.idAt(pointIn(event.currentTarget, event)));
    const kept = event.ctrlKey || event.metaKey || event.shiftKey ? selection : [];
    followDrag(event, (at, from) =>
      useTilesetView.setState({
        selection: [...new Set([...kept, ...idsIn(layout, cellsBetween(from, at))])],
      }),
    );
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = arrowDirections[event.key];
    if (!step) return;
    event.preventDefault();
    const from = layout.placeOf(selection.at(-1) ?? -1);
    const id = layout.idAt(from ? { x: from.x + step.x, y: from.y + step.y } : { x: 0, y: 0 });
    if (id !== undefined)
      useTilesetView.setState({ selection: event.shiftKey ? [...new Set([...selection, id])] : [id] });
  };

  const set = mode === "terrain" ? tileset.wangSets[terrainSet] : undefined;
  const grid = [
    ...Array.from({ length: columns + 1 }, (_, x) => `M${x} 0v${rows}`),
    ...Array.from({ length: rows + 1 }, (_, y) => `M0 ${y}h${columns}`),
  ].join("");
  return (
    <div
      className="tileset-sheet checker"
      style={{ width: columns * width * zoom, height: rows * height * zoom }}
    >
      <canvas ref={canvas} className="pixels" width={columns * width} height={rows * height} />
      <ContextMenu entries={menu}>
        <svg
          role="application"
          aria-label="Tiles"
          tabIndex={0}
          viewBox={`0 0 ${columns} ${rows}`}
          preserveAspectRatio="none"
          onPointerDown={onPointerDown}
          onKeyDown={onKeyDown}
        >
          <path className="grid" d={grid} />
          {set && <TerrainMarks chosen={terrain} set={set} layout={layout} />}
          {mode === "tiles" && (
            <>
              <path className="solid" d={collisionMarks(open, layout)} />
              <path
                className="animated"
                d={squares(
                  layout,
                  tileset.tiles.filter(({ animation }) => animation?.length).map(({ id }) => id),
                  "m.68 .66l.26 .15l-.26 .15z",
                )}
              />
            </>
          )}
          <path className="selected" d={squares(layout, selection)} />
        </svg>
      </ContextMenu>
    </div>
  );
}

function collisionMarks({ tileset, resolved }: OpenTileset, layout: SheetLayout): string {
  const outlines = tileset.tiles.flatMap(({ id, collision }) => {
    const [at, rect] = [layout.placeOf(id), resolved.tile(id)?.rect];
    if (!at || !rect || !collision) return [];
    const scale = Math.min(layout.cellWidth / rect.width, layout.cellHeight / rect.height);
    const place = ({ x, y }: Point): string =>
      `${at.x + 0.5 + ((x - rect.width / 2) * scale) / layout.cellWidth} ${at.y + 0.5 + ((y - rect.height / 2) * scale) / layout.cellHeight}`;
    return collision.objects.map((object) => `M${shapeOutline(object).map(place).join("L")}z`);
  });
  return outlines.join("");
}
