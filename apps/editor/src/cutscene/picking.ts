import { cutsceneStepKinds, type CutsceneStep, type Spot, type Stage } from "@questloom/core";
import { stageAt } from "./desk";
import { replaceStep } from "./edits";
import { tileAt } from "./suggestions";

/** A stroll: slower than the player, so that the eye can follow. */
const TILES_PER_SECOND = 3;

export type PlacedStep = Extract<CutsceneStep, { to: Spot } | { kind: "move" }>;
export const isPlaced = (step: CutsceneStep): step is PlacedStep => "to" in step || step.kind === "move";

/** The tiles that a step names. A move's begin with the one that its actor sets off from, if that is on the map. */
export function tilesOf(step: PlacedStep, stage: Stage | undefined): Spot[] {
  if (step.kind !== "move") return [step.to];
  const pose = stage?.poses.find(({ role, map }) => role === step.role && map === stage.map?.path);
  return pose && stage?.map ? [tileAt(stage.map, pose), ...step.path] : [...step.path];
}

function strollSeconds(tiles: readonly Spot[]): number {
  const legs = tiles.map(({ x, y }, index) => {
    const last = tiles[index - 1] ?? { x, y };
    return Math.hypot(x - last.x, y - last.y);
  });
  return Math.max(0.2, Math.round((10 * legs.reduce((sum, leg) => sum + leg, 0)) / TILES_PER_SECOND) / 10);
}

/** Gives a move another path. Its time follows the path's length, until someone sets that by hand. */
export function setPath(
  path: string,
  step: Extract<CutsceneStep, { kind: "move" }>,
  tiles: readonly Spot[],
): void {
  const stage = stageAt(path, step.at);
  const isAutomatic =
    step.seconds ===
    (step.path.length > 0
      ? strollSeconds(tilesOf(step, stage))
      : cutsceneStepKinds.move.fields.seconds.default);
  const next = { ...step, path: tiles };
  const paced =
    tiles.length > 0 ? strollSeconds(tilesOf(next, stage)) : cutsceneStepKinds.move.fields.seconds.default;
  replaceStep(
    path,
    { ...next, seconds: isAutomatic ? (paced ?? step.seconds) : step.seconds },
    "Change path",
  );
}

/** A click on the map: it sets a step's tile, or adds a corner to its path, or takes back the last. */
export function pickTile(path: string, step: PlacedStep, tile: Spot): void {
  if (step.kind !== "move") return replaceStep(path, { ...step, to: tile }, "Pick a tile");
  const last = step.path.at(-1);
  setPath(
    path,
    step,
    last?.x === tile.x && last.y === tile.y ? step.path.slice(0, -1) : [...step.path, tile],
  );
}
