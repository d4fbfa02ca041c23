import { createCanvas } from "@napi-rs/canvas";
import { writeMap } from "@questloom/tiled";
import { tiledMap, type MapPlan } from "../../packages/core/src/world/testing/maps";

export const COLORS = { wall: "#555555", red: "#ff0000", green: "#00ff00", blue: "#0000ff" };

/** A strip of plain squares. */
export function squares(...colors: string[]) {
  const canvas = createCanvas(colors.length * 16, 16);
  const context = canvas.getContext("2d");
  colors.forEach((color, index) => {
    context.fillStyle = color;
    context.fillRect(index * 16, 0, 16, 16);
  });
  return canvas.toBuffer("image/png");
}

/** A project's files: these maps, over a tileset whose gids 1 to 4 are `COLORS`. */
export async function mapFiles(plans: Record<string, MapPlan>) {
  const maps = Object.entries(plans).map(async ([name, plan]) => [
    `${name}.tmx`,
    await writeMap(tiledMap(plan), `${name}.tmx`),
  ]);
  return { "tiles.png": squares(...Object.values(COLORS)), ...Object.fromEntries(await Promise.all(maps)) };
}
