import { contentOf } from "@questloom/project";
import { growRect, intersectRects, unionRects, type Point } from "@questloom/tiled";
import { FilePlus, Globe, Minus, Scan, SquareArrowOutUpRight } from "lucide-react";
import { useEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import { Viewport, ViewportCanvas, type CanvasInput, type CanvasPointer } from "../map";
import { CommandButton, commandEntries, runCommand, useCommands, type Command } from "../shell";
import { reveal, useHint, useProject, useReveal } from "../store";
import { arrowDirections, ask, Button, ContextMenu, EmptyState, notify, Select, Toolbar } from "../ui";
import { drawWorld } from "./draw";
import { createWorld, placeMap, takeOut } from "./edits";
import { arrowsOf, layOut, settled, worldPaths, type Plot } from "./layout";

/** In CSS pixels: how far a press may stray and still be a click, and how near two sides must be to meet. */
const [SLOP, SNAP_REACH] = [4, 8];

export default function WorldPage({ path: tab }: { path: string }): ReactNode {
  const project = useProject((state) => state.project);
  const [viewport] = useState(() => new Viewport());
  const [wanted, setWanted] = useState<string>();
  const [chosen, setChosen] = useState<string>();
  const [dragged, setDragged] = useState<Plot>();
  const press = useRef<{ plot: Plot | undefined; screen: Point; moved?: Plot }>(undefined);
  const canvas = useRef<HTMLDivElement>(null);
  const files = worldPaths(project);
  const file = files.find((path) => path === wanted) ?? files[0];
  const content = contentOf(project);
  const resting = useMemo(() => layOut(project, content, file), [project, content, file]);
  const withMoved = (moved: Plot | undefined): Plot[] =>
    moved ? [...resting.filter(({ map }) => map !== moved.map), moved] : resting;
  const plots = withMoved(dragged);
  const chosenPlot = resting.find(({ map }) => map.path === chosen);

  function fit(): void {
    const all = unionRects(resting);
    if (all) viewport.fit(growRect(all, all.height / 30), 2);
  }
  useEffect(() => void (viewport.isPlaced || fit()));
  useReveal(tab, (place) => setWanted(place.file));
  useHint(
    "Drag a map into place · Double-click: open it · Ctrl: no snapping · Arrows are portals, and a red dot is one that leads nowhere",
  );

  const plotAt = ({ screen }: CanvasPointer): Plot | undefined =>
    plots.findLast((plot) => intersectRects(plot, { ...viewport.toPicture(screen), width: 1, height: 1 }));
  const open = (plot: Plot | undefined): void => plot && reveal({ file: plot.map.path });
  function drop(): void {
    press.current = undefined;
    setDragged(undefined);
  }
  const input: CanvasInput = {
    down(pointer, button) {
      const plot = plotAt(pointer);
      setChosen(plot?.map.path);
      if (button === "left") press.current = { plot, screen: pointer.screen };
    },
    move({ screen, mod }) {
      const held = press.current;
      if (!held) return;
      const [dx, dy] = [screen.x - held.screen.x, screen.y - held.screen.y];
      const { plot } = held;
      const { zoom } = viewport.camera;
      if (!plot) {
        held.screen = screen;
        if (dx || dy) viewport.panBy(dx, dy);
      } else if (held.moved || Math.hypot(dx, dy) > SLOP) {
        const free = { ...plot, x: Math.round(plot.x + dx / zoom), y: Math.round(plot.y + dy / zoom) };
        held.moved = mod
          ? free
          : settled(
              free,
              resting.filter(({ map }) => map !== plot.map),
              SNAP_REACH / zoom,
            );
        setDragged(held.moved);
      }
    },
    up() {
      const moved = press.current?.moved;
      drop();
      if (moved?.source === "pattern")
        notify("A pattern in the world file places this map by its name. Rename the map to move it.");
      else if (moved && file) placeMap(file, moved);
      else if (moved)
        notify(`The layout is kept in ${createWorld("world", withMoved(moved))}, which Tiled opens too.`);
    },
    cancel: drop,
    doubleClick: (pointer) => open(plotAt(pointer)),
  };

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === "Escape") drop();
    const step = arrowDirections[key];
    if (!step) return;
    const index = chosenPlot ? resting.indexOf(chosenPlot) + step.x + step.y : 0;
    setChosen(resting.at(index % resting.length)?.map.path);
  }

  async function create(): Promise<void> {
    const name = await ask({ title: "New world file" });
    if (name) setWanted(createWorld(name, resting));
  }
  const commands = {
    create: { id: "world.new", title: "New world file…", icon: FilePlus, run: create },
    open: {
      id: "world.open",
      title: "Open the chosen map",
      icon: SquareArrowOutUpRight,
      keys: ["Enter"],
      enabled: () => !!chosenPlot,
      run: () => open(chosenPlot),
    },
    takeOut: {
      id: "world.takeOut",
      title: "Take the map out of this world",
      icon: Minus,
      keys: ["Delete"],
      enabled: () => chosenPlot?.source === "list",
      run: () => file && chosenPlot && takeOut(file, chosenPlot),
    },
    fit: { id: "world.fit", title: "Show all maps", icon: Scan, keys: ["Mod+/"], run: fit },
  } satisfies Record<string, Command>;
  useCommands(Object.values(commands).map((command) => ({ ...command, menu: "World/1" })));

  if (plots.length === 0) {
    return (
      <EmptyState
        icon={Globe}
        title="No maps yet"
        text="Your maps will be laid out here, with their portals as arrows."
      >
        <Button look="primary" onClick={() => runCommand("new.map")}>
          New map
        </Button>
      </EmptyState>
    );
  }
  const scene = { plots, arrows: arrowsOf(content, plots), chosen, hasFile: file !== undefined };
  return (
    <div className="fill">
      <Toolbar label="World">
        {file ? (
          <div>
            <Select
              label="World file"
              value={file}
              options={Object.fromEntries(files.map((path) => [path, path]))}
              onChange={setWanted}
            />
          </div>
        ) : (
          <span className="muted">Laid out by their portals. Drag a map to keep a layout of your own.</span>
        )}
        <CommandButton command={commands.create} />
        <span className="grow" />
        <CommandButton command={commands.open} />
        <CommandButton command={commands.takeOut} />
        <CommandButton command={commands.fit} />
      </Toolbar>
      <div className="grow fill">
        <ContextMenu
          entries={() => commandEntries("world.open", "world.takeOut", "separator", "new.map", "world.fit")}
        >
          <ViewportCanvas
            ref={canvas}
            label="World"
            viewport={viewport}
            input={input}
            onKeyDown={onKeyDown}
            draw={(frame) => {
              const complete = drawWorld(frame, scene, viewport.redraw);
              canvas.current?.setAttribute("aria-busy", String(!complete));
            }}
          />
        </ContextMenu>
      </div>
    </div>
  );
}
