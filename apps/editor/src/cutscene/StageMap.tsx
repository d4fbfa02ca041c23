import type { Spot } from "@questloom/core";
import { useMemo, type ReactNode } from "react";
import { MapView, MARK, strokeWithHalo, type MapFrame } from "../map";
import { useContent } from "../store";
import { stageAt } from "./desk";
import { pickTile, tilesOf, type PlacedStep } from "./picking";
import { titleOfRole } from "./tracks";

/** How much of the map shows at first, round the camera. */
const TILES_IN_VIEW = 16;

function drawName({ context, zoom }: MapFrame, name: string, { x, y }: Spot): void {
  context.font = `600 ${11 / zoom}px system-ui, sans-serif`;
  context.textAlign = "center";
  context.textBaseline = "top";
  context.lineWidth = 3 / zoom;
  context.lineJoin = "round";
  context.strokeStyle = "#000000";
  context.fillStyle = MARK.line;
  context.strokeText(name, x, y + 2 / zoom);
  context.fillText(name, x, y + 2 / zoom);
}

function drawTiles({ context, zoom, open }: MapFrame, tiles: readonly Spot[]): void {
  const { tileWidth: width, tileHeight: height } = open.map;
  context.beginPath();
  for (const { x, y } of tiles) context.lineTo((x + 0.5) * width, (y + 0.5) * height);
  strokeWithHalo(context, zoom, MARK.line);
  context.beginPath();
  for (const { x, y } of tiles) context.rect(x * width, y * height, width, height);
  context.fillStyle = MARK.fill;
  context.fill();
  strokeWithHalo(context, zoom, MARK.accent);
}

/** The map that a step happens on, with the cast where the step finds them, for picking its tile or path. */
export function StageMap({ path, step }: { path: string; step: PlacedStep }): ReactNode {
  const content = useContent((all) => all);
  const stage = useMemo(() => content && stageAt(path, step.at), [content, path, step.at]);
  if (!stage?.map) return null;
  const { map, camera, poses, cutscene } = stage;
  const side = TILES_IN_VIEW * map.tileWidth;

  function overlay(frame: MapFrame): void {
    const { context, zoom } = frame;
    drawTiles(frame, tilesOf(step, stage));
    for (const pose of poses.filter((each) => each.map === map.path)) {
      context.beginPath();
      context.arc(pose.x, pose.y - map.tileHeight / 2, map.tileWidth / 4, 0, 2 * Math.PI);
      context.fillStyle = MARK.accent;
      context.fill();
      strokeWithHalo(context, zoom, MARK.line);
      drawName(frame, titleOfRole(content, cutscene, pose.role), pose);
    }
  }

  return (
    <div className="cutscene-map">
      <MapView
        path={map.path}
        focus={{ x: camera.x - side / 2, y: camera.y - side / 2, width: side, height: side }}
        marks={false}
        overlay={overlay}
        onPick={({ cell }) => pickTile(path, step, { x: Math.floor(cell.x), y: Math.floor(cell.y) })}
      />
      <p className="floating">{step.kind === "move" ? "Click each corner of the path" : "Click a tile"}</p>
    </div>
  );
}
