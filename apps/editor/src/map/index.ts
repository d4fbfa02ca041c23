export {
  mapEditor,
  useMapView,
  type MapDetail,
  type MapEditor,
  type MapEditOptions,
} from "./editor/map-editor";
export type { MapPointer, Tool, ToolState } from "./editor/tool";
export type { MapExtension, MapFrame } from "./extension";
export { MapView, type MapPick } from "./MapView";
export { layerShift } from "./model/layer-shift";
export { openMap, resolveMap, useOpenMap, type OpenMap } from "./model/open-map";
export { projectImages } from "./model/resources";
export { isolated, MARK, strokeWithHalo, tracePolygon } from "./render/canvas";
export { mapThumbnail } from "./render/thumbnail";
export type { CanvasInput, CanvasPointer } from "./viewport/hands";
export type { CanvasFrame } from "./viewport/stage";
export { Viewport } from "./viewport/viewport";
export { ViewportCanvas } from "./viewport/ViewportCanvas";
