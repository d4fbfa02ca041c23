import type { Game } from "../game/step";
import { facingAlong } from "../world/geometry/facing";
import type { Spot } from "../world/geometry/shape";
import { findMap } from "../world/map/find-map";
import { isPlayable, type GameMap } from "../world/map/game-map";
import type { Performer, Standing } from "./cast";
import type { Cutscene, CutsceneStepOf } from "./cutscene";
import { begun, endOf, mix, playThrough, progressOf, startOf } from "./timing";

type Frames = Extract<CutsceneStepOf<"animate">["animation"], { kind: "frames" }>;

/** How a member of the cast is drawn at one moment. */
export interface Pose extends Standing, Omit<Performer, "home"> {
  readonly moving: boolean;
  readonly scale: number;
  /** From 0 to 1. */
  readonly opacity: number;
  /** How far off the ground, in tiles. */
  readonly lift: number;
  /** The cell of its sprite sheet that shows, in place of its walking or standing frames. */
  readonly frame?: { readonly column: number; readonly row: number };
}

const HOP_TILES = 0.4;

/** The map that shows at `tick`. One that is missing or can't be played gives way to the player's. */
export function mapOnStage({ content, state }: Game, cutscene: Cutscene, tick: number): GameMap | undefined {
  const name = begun(cutscene, tick, "map").at(-1)?.map ?? cutscene.map;
  const named = content.maps.get((name && findMap(content.maps, name)) || "");
  return named && isPlayable(named) ? named : content.maps.get(state.world.map);
}

export const middleOfTile = ({ tileWidth, tileHeight }: GameMap, { x, y }: Spot): Spot => ({
  x: (x + 0.5) * tileWidth,
  y: (y + 0.5) * tileHeight,
});

const feetOnTile = (map: GameMap, { x, y }: Spot): Spot => middleOfTile(map, { x, y: y + 0.5 });

/** Where one is who has gone `progress` of the way from `from` through `corners`. */
function along(from: Standing, corners: readonly Spot[], progress: number): Standing {
  const legs = corners.map((to, index) => {
    const { x, y } = corners[index - 1] ?? from;
    const [dx, dy] = [to.x - x, to.y - y];
    return { to, dx, dy, length: Math.sqrt(dx * dx + dy * dy) };
  });
  let left = progress === 1 ? Infinity : progress * legs.reduce((sum, { length }) => sum + length, 0);
  let here = from;
  for (const { to, dx, dy, length } of legs.filter((leg) => leg.length > 0)) {
    const share = Math.min(1, left / length);
    const facing = facingAlong(dx, dy, here.facing);
    here = { map: from.map, x: mix(here.x, to.x, share), y: mix(here.y, to.y, share), facing };
    if (share < 1) break;
    left -= length;
  }
  return here;
}

function frameOf({ row, column, count, frameSeconds }: Frames, seconds: number) {
  return { row, column: column + (Math.floor(seconds / frameSeconds) % count) };
}

function animated(step: CutsceneStepOf<"animate">, tick: number): Partial<Pose> {
  const [{ animation }, progress] = [step, progressOf(step, tick)];
  if (animation.kind === "walk") return { moving: true };
  if (animation.kind === "frames") return { frame: frameOf(animation, progress * step.seconds) };
  const phase = (progress * animation.hops) % 1;
  return { lift: 4 * HOP_TILES * phase * (1 - phase) };
}

export function poseAt(game: Game, cutscene: Cutscene, { home, ...who }: Performer, tick: number): Pose {
  const isOwn = ({ role }: { role: string }) => role === who.role;
  const journeys = begun(cutscene, tick, "place", "move").filter(isOwn);
  const standing = playThrough(journeys, tick, home, (from, step, progress): Standing => {
    const map = mapOnStage(game, cutscene, startOf(step));
    if (!map) return from;
    if (step.kind === "place") return { map: map.path, ...feetOnTile(map, step.to), facing: step.facing };
    const corners = step.path.map((tile) => feetOnTile(map, tile));
    // One who is not on this map comes in at the path's first tile.
    const start = from.map === map.path || !corners[0] ? from : { ...from, map: map.path, ...corners[0] };
    const reached = along(start, corners, progress);
    return step.gait === "walk" ? reached : { ...reached, facing: from.facing };
  });

  const turns = begun(cutscene, tick, "place", "move", "face").filter(isOwn);
  const turn = turns.findLast((step) => step.kind !== "move" || step.gait === "walk");
  const journey = journeys.at(-1);
  const animation = begun(cutscene, tick, "animate").findLast((step) => isOwn(step) && tick < endOf(step));
  const scales = begun(cutscene, tick, "scale").filter(isOwn);
  const fades = begun(cutscene, tick, "opacity").filter(isOwn);
  return {
    ...who,
    ...standing,
    facing: turn?.kind === "face" ? turn.facing : standing.facing,
    moving: journey?.kind === "move" && journey.gait === "walk" && tick < endOf(journey),
    scale: playThrough(scales, tick, 1, (from, { scale }, progress) => mix(from, scale, progress)),
    opacity: playThrough(fades, tick, 1, (from, { opacity }, progress) => mix(from, opacity / 100, progress)),
    lift: 0,
    ...(animation && animated(animation, tick)),
  };
}
