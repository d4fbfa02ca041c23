import { TileGrid, type PlacedLayer, type Point, type Rect, type TiledMap } from "@questloom/tiled";
import { createStore, useStore, type StoreApi } from "zustand";
import { editFile, workspace, type EditOptions, type Recipe } from "../../store";
import { mapExtensions } from "../extension";
import { layerShift } from "../model/layer-shift";
import { openMap, resolveMap, type OpenMap } from "../model/open-map";
import type { CanvasPointer } from "../viewport/hands";
import { Viewport } from "../viewport/viewport";
import type { MapPointer, Tool, ToolFamily } from "./tool";
import { ToolMachine } from "./tool-machine";

/** What is chosen in one map's tab. None of it is saved or undone. */
export interface MapViewState {
  readonly toolId: string | undefined;
  /** The active layer, then any others that are selected with it. Undo may have removed some. */
  readonly layerIds: readonly number[];
  readonly objectIds: readonly number[];
  /** The selected cells, each holding 1. */
  readonly cells: TileGrid;
}

/** The `detail` of a place in a map: what to bring into view and flash. */
export interface MapDetail {
  readonly pixels?: Rect;
  readonly layerId?: number;
}

export interface MapEditOptions extends MapDetail, Pick<EditOptions, "gesture" | "bytes"> {
  /** The id of the object that the edit is about. */
  readonly objectId?: number;
}

export const allTools = (): Tool[] => mapExtensions("tools").flat();

/** One map being edited: all that tools, commands and panels act on. It needs no DOM. */
export class MapEditor {
  readonly viewport = new Viewport();
  readonly machine = new ToolMachine(this);
  readonly store: StoreApi<MapViewState> = createStore<MapViewState>(() => ({
    toolId: undefined,
    layerIds: [],
    objectIds: [],
    cells: TileGrid.empty,
  }));
  flashing: { readonly pixels: Rect; readonly since: number } | undefined;
  readonly #lastTool = new Map<ToolFamily, string>();
  #lastTileLayer: number | undefined;
  #open: OpenMap | undefined;

  constructor(readonly path: string) {
    this.store.subscribe(() => this.machine.refresh());
  }

  /** For the moment between its file going and its tab closing, this is the map as it last was. */
  get open(): OpenMap {
    this.#open = openMap(this.path) ?? this.#open;
    if (!this.#open) throw new Error(`${this.path} is not a map that has been read.`);
    return this.#open;
  }

  get map(): TiledMap {
    return this.open.map;
  }

  /** The map with the tool's preview. */
  get shown(): OpenMap {
    const { preview } = this.machine.state;
    return preview ? resolveMap(this.path, preview) : this.open;
  }

  get view(): MapViewState {
    return this.store.getState();
  }

  get tool(): Tool | undefined {
    return allTools().find(({ id }) => id === this.view.toolId) ?? this.#toolOf("tiles");
  }

  /** The active layer. Until one is chosen, it is the lowest tile layer that can be painted. */
  get layer(): PlacedLayer | undefined {
    const { layers } = this.open;
    return layers.find(({ layer }) => layer.id === this.view.layerIds[0]) ?? this.#tileLayer() ?? layers[0];
  }

  setView(view: Partial<MapViewState>): void {
    this.store.setState(view);
  }

  /** Taking up a tile tool goes back to the last tile layer. */
  setTool(toolId: string): void {
    const layer = this.layer?.layer;
    const needsTiles =
      allTools().find(({ id }) => id === toolId)?.family === "tiles" && layer?.kind !== "tile";
    const tileLayer = needsTiles ? this.#tileLayer()?.layer : undefined;
    this.#leaveTool();
    this.setView({ toolId, ...(tileLayer && { layerIds: [tileLayer.id] }) });
  }

  /** Makes a layer active, with `others` selected beside it, and takes up a tool that suits it. */
  setLayer(id: number, others: readonly number[] = []): void {
    const kind = this.open.layers.find(({ layer }) => layer.id === id)?.layer.kind;
    const family = kind === "tile" ? "tiles" : "objects";
    const changesTool = this.tool?.family !== family;
    if (changesTool) this.#leaveTool();
    if (kind === "tile") this.#lastTileLayer = id;
    const toolId = (changesTool && this.#toolOf(family)?.id) || this.view.toolId;
    this.setView({ toolId, layerIds: [...new Set([id, ...others])] });
  }

  /** How far a layer is moved on screen by its offset and parallax. */
  shiftOf(placed: PlacedLayer | undefined = this.layer): Point {
    return placed ? layerShift(this.map, placed, this.viewport.camera) : { x: 0, y: 0 };
  }

  pointerAt(pointer: CanvasPointer): MapPointer {
    const pixel = this.viewport.toPicture(pointer.screen);
    const shift = this.shiftOf();
    const layerPixel = { x: pixel.x - shift.x, y: pixel.y - shift.y };
    return {
      ...pointer,
      pixel,
      layerPixel,
      cell: this.open.geometry.pixelToCell(layerPixel.x, layerPixel.y),
    };
  }

  /** Changes the map as one undo step. Undoing it shows the `pixels`, layer and object named in `options`. */
  edit(label: string, recipe: Recipe<TiledMap>, options: MapEditOptions = {}): void {
    const { pixels, layerId, objectId, ...rest } = options;
    const detail: MapDetail = { pixels, layerId };
    editFile(this.path, label, recipe, {
      ...rest,
      place: { file: this.path, part: objectId?.toString(), detail },
    });
  }

  /** Makes `map`, usually a tool's preview, the map. */
  commit(label: string, map: TiledMap, options?: MapEditOptions): void {
    this.edit(label, () => map, options);
  }

  /** Brings these pixels into view and marks them for a moment. */
  flash(pixels: Rect): void {
    this.flashing = { pixels, since: performance.now() };
    this.viewport.bringIntoView(pixels);
    this.viewport.redraw();
  }

  #leaveTool(): void {
    this.machine.cancel();
    if (this.tool) this.#lastTool.set(this.tool.family, this.tool.id);
  }

  #toolOf(family: ToolFamily): Tool | undefined {
    const tools = allTools().filter((tool) => tool.family === family);
    return tools.find(({ id }) => id === this.#lastTool.get(family)) ?? tools[0];
  }

  #tileLayer(): PlacedLayer | undefined {
    const tileLayers = this.open.layers.filter(({ layer }) => layer.kind === "tile");
    const last = tileLayers.find(({ layer }) => layer.id === this.#lastTileLayer);
    return last ?? tileLayers.find(({ visible, locked }) => visible && !locked) ?? tileLayers[0];
  }
}

const editors = new WeakMap<object, Map<string, MapEditor>>();

/** The editor of a map, which keeps its camera, tool and selection while other tabs are in front. */
export function mapEditor(path: string): MapEditor {
  const ofProject = editors.get(workspace()) ?? new Map<string, MapEditor>();
  const editor = ofProject.get(path) ?? new MapEditor(path);
  editors.set(workspace(), ofProject.set(path, editor));
  return editor;
}

/** Renders the caller again when the tool, the layer or the selection changes. */
export const useMapView = (editor: MapEditor): MapViewState => useStore(editor.store);
