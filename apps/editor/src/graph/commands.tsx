import type { Point } from "@questloom/tiled";
import { Maximize, Network, Plus, Search, ZoomIn, ZoomOut } from "lucide-react";
import { confirmDelete } from "../references";
import { editCommand, type Command } from "../shell";
import type { Option } from "../ui";
import { boxesAmong, boxesOf, freeSpotIn, spotAfter, tidyLayout } from "./boxes";
import type { Camera } from "./camera";
import { choose } from "./Popup";
import { clip, clippings, paste } from "./clipboard";
import { boundsOf, centreOf, shifted, within } from "./geometry";
import {
  linkId,
  linksOf,
  type Graph,
  type GraphEdits,
  type GraphNode,
  type NodeKind,
  type Outlet,
} from "./model";
import { select, selectionOf, visit } from "./selection";

/** A canvas as its commands see it. */
export interface Canvas {
  readonly graph: Graph;
  readonly edits: GraphEdits;
  readonly camera: Camera;
  readonly kinds: readonly NodeKind[];
  /** What one node is called: "node", "task". */
  readonly noun: string;
  /** Where on the graph the pointer is, or a context menu was opened. */
  pointer(): Point | undefined;
  /** The way out that a node added now should follow. */
  outlet(): Outlet | undefined;
  focus(): void;
}

const USUAL_SIZE = { width: 260, height: 100 };

export const nodeOptions = (nodes: readonly GraphNode[]): Option[] =>
  nodes.map(({ id, label, words, tone }) => ({
    value: id,
    label,
    detail: words,
    icon: <span className={`tone-dot is-${tone}`} />,
  }));

/** Asks what kind of node to add at a point. */
export function askToAdd({ edits, kinds, camera, noun }: Canvas, at: Point, after?: Outlet): void {
  choose({
    label: `Add a ${noun}`,
    at: camera.toClient(within(camera.visible(), at)),
    options: kinds.map(({ kind, label, description, icon: Icon }) => ({
      value: kind,
      label,
      detail: <>{description}</>,
      icon: <Icon aria-hidden />,
    })),
    onPick: (kind) => edits.add?.(kind, at, after),
  });
}

function clipboardCommands(canvas: Canvas, selected: () => string[], remove: () => void): Command[] {
  const { graph, edits, camera } = canvas;
  const format = edits.clipboard?.format;
  if (format === undefined) return [];
  const any = (): boolean => selected().length > 0;
  const copy = (): void => void clippings.set(format, clip(graph, selected()));
  const show = (ids: readonly string[]): void => {
    if (ids[0] !== undefined) visit(graph.file, ids[0]);
    select(graph.file, ids);
  };
  const cut = (): void => {
    copy();
    select(graph.file, clippings.get(format)?.nodes.map(({ id }) => id) ?? []);
    remove();
  };
  const pasteHere = (): void => {
    const clipping = clippings.get(format);
    if (clipping) show(paste(graph, edits, clipping, canvas.pointer() ?? middleOf(camera)));
  };
  return [
    editCommand("cut", cut, any),
    editCommand("copy", copy, any),
    editCommand("paste", pasteHere, () => clippings.has(format)),
    editCommand("duplicate", () => show(paste(graph, edits, clip(graph, selected()))), any),
  ];
}

const middleOf = (camera: Camera): Point =>
  shifted(centreOf(camera.visible()), { x: -USUAL_SIZE.width / 2, y: -USUAL_SIZE.height / 2 });

export function graphCommands(canvas: Canvas): Command[] {
  const { graph, edits, camera, noun } = canvas;
  const { file } = graph;
  const all = (): string[] => graph.nodes.map(({ id }) => id);
  const selected = (): string[] => {
    const boxes = boxesOf(graph);
    return selectionOf(file).nodes.filter((id) => boxes.has(id));
  };
  const selectedOrAll = (): string[] => (selected().length > 1 ? selected() : all());
  const remove = (): void => {
    const { links } = selectionOf(file);
    edits.remove(
      selected(),
      linksOf(graph).filter((link) => links.includes(linkId(link))),
    );
    select(file, []);
  };
  const removeIfSure = async (): Promise<void> => {
    if (await confirmDelete(selected().map((part) => ({ file, part })))) remove();
  };
  const add = (kind?: NodeKind): void => {
    const after = kind?.noInlet ? undefined : canvas.outlet();
    const at = after ? spotAfter(graph, after, USUAL_SIZE) : freeSpotIn(graph, middleOf(camera), USUAL_SIZE);
    if (kind) edits.add?.(kind.kind, at, after);
    else askToAdd(canvas, at, after);
  };
  const zoom = { menu: "View/2 zoom" } as const;
  return [
    ...clipboardCommands(canvas, selected, remove),
    editCommand("delete", removeIfSure, () => selected().length + selectionOf(file).links.length > 0),
    editCommand("selectAll", () => select(file, all())),
    {
      id: "graph.add",
      title: `Add a ${noun}…`,
      icon: Plus,
      keys: ["Mod+/"],
      anywhere: true,
      menu: "Graph/1 add",
      when: () => edits.add !== undefined,
      run: () => add(),
    },
    ...canvas.kinds.map((kind): Command => ({
      id: `graph.add.${kind.kind}`,
      title: `Add: ${kind.label}`,
      icon: kind.icon,
      menu: "Graph/2 kinds",
      run: () => add(kind),
    })),
    {
      id: "graph.find",
      title: `Find a ${noun}…`,
      icon: Search,
      keys: ["Mod+F"],
      anywhere: true,
      menu: "Graph/8 view",
      run: () =>
        choose({
          label: `Find a ${noun}`,
          at: shifted(camera.toClient(camera.visible()), { x: 12, y: 12 }),
          options: nodeOptions(graph.nodes),
          onPick(id) {
            canvas.focus();
            visit(file, id);
          },
        }),
    },
    {
      id: "graph.tidy",
      title: "Tidy the layout",
      icon: Network,
      keys: ["T"],
      menu: "Graph/8 view",
      run() {
        const layout = tidyLayout(graph, selectedOrAll());
        edits.place(layout, "Tidy the layout");
        const boxes = [
          ...boxesAmong(
            { ...graph, layout: { ...graph.layout, ...layout } },
            new Set(Object.keys(layout)),
          ).values(),
        ];
        if (boxes[0]) camera.open(boundsOf(boxes), boxes[0]);
      },
    },
    {
      ...zoom,
      id: "view.zoomIn",
      title: "Zoom in",
      icon: ZoomIn,
      keys: ["+", "="],
      run: () => camera.zoomBy(1.25),
    },
    {
      ...zoom,
      id: "view.zoomOut",
      title: "Zoom out",
      icon: ZoomOut,
      keys: ["-"],
      run: () => camera.zoomBy(0.8),
    },
    {
      ...zoom,
      id: "view.fit",
      title: "Fit in view",
      icon: Maximize,
      keys: ["F"],
      run: () => camera.fit(boundsOf(boxesAmong(graph, new Set(selectedOrAll())).values())),
    },
  ];
}
