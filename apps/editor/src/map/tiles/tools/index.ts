import {
  Circle,
  CopyCheck,
  Eraser,
  PaintBucket,
  Paintbrush,
  Square,
  SquareDashed,
  Mountain,
  WandSparkles,
} from "lucide-react";
import type { Tool } from "../../editor/tool";
import { StampOptions } from "../StampOptions";
import { TilePalette } from "../palette/TilePalette";
import { brush } from "./brush";
import { eraser } from "./eraser";
import { bucket, shapeFill } from "./fill";
import { magicWand, selectRectangle, selectSameTile } from "./select";
import { terrainBrush } from "./terrain";

const PICKS = "Right-drag: pick tiles from the map";
const SHAPES = `Shift: as wide as high · Alt: from the middle · ${PICKS}`;
const COMBINES = "Shift: add · Ctrl: take away · Both: intersect · Drag the selection to move its tiles";

const tools: Omit<Tool, "family" | "panel">[] = [
  {
    id: "brush",
    title: "Brush",
    icon: Paintbrush,
    keys: ["B"],
    idle: brush,
    options: StampOptions,
    hint: `Drag to paint · Shift: lines · Ctrl+Shift: circles · ${PICKS} · X, Y: flip · Z: turn`,
  },
  {
    id: "terrain",
    title: "Terrain brush",
    icon: Mountain,
    keys: ["T"],
    idle: terrainBrush,
    hint: "Drag to paint terrain; its borders mend themselves · Ctrl: whole tiles · Shift: a straight line · Right-click: pick a terrain",
  },
  {
    id: "bucket",
    title: "Bucket fill",
    icon: PaintBucket,
    keys: ["F"],
    idle: bucket,
    options: StampOptions,
    hint: `Click to fill an area of one tile · Shift: fill the selection · ${PICKS}`,
  },
  {
    id: "fill-rectangle",
    title: "Fill a rectangle",
    icon: Square,
    keys: ["P"],
    idle: shapeFill("rectangle"),
    options: StampOptions,
    hint: `Drag to fill a rectangle · ${SHAPES}`,
  },
  {
    id: "fill-ellipse",
    title: "Fill an ellipse",
    icon: Circle,
    keys: ["Shift+P"],
    idle: shapeFill("ellipse"),
    options: StampOptions,
    hint: `Drag to fill an ellipse · ${SHAPES}`,
  },
  {
    id: "eraser",
    title: "Eraser",
    icon: Eraser,
    keys: ["E"],
    idle: eraser,
    hint: "Drag to erase · Right-drag: a rectangle · Shift: on all layers",
  },
  {
    id: "select-tiles",
    title: "Select tiles",
    icon: SquareDashed,
    keys: ["R"],
    idle: selectRectangle,
    hint: `Drag to select · ${COMBINES}`,
  },
  {
    id: "wand",
    title: "Magic wand",
    icon: WandSparkles,
    keys: ["W"],
    idle: magicWand,
    hint: `Click to select an area of one tile · ${COMBINES}`,
  },
  {
    id: "same-tile",
    title: "Select the same tile",
    icon: CopyCheck,
    keys: ["S"],
    idle: selectSameTile,
    hint: `Click to select a tile wherever it is · ${COMBINES}`,
  },
];

export const tileTools = tools.map((tool): Tool => ({ ...tool, family: "tiles", panel: TilePalette }));
