import { playerIsHeld, TICKS_PER_SECOND, type Spot } from "@questloom/core";
import { SIDES } from "../geometry/grid";
import type { Cell, Crossing, Layout } from "../geometry/layout";
import type { Model } from "../model/model";
import { fendOff, isThreatened } from "./foes";
import { Setback, type Player } from "./player";
import { respond } from "./respond";
import { pathTo, routeTo } from "./route";

/** How often a walk may be interrupted or held up before it is given up. */
export const MOST_TRIES = 200;
const HELD_UP_TICKS = 20;
const ARRIVED = 1e-7;

function stop(player: Player): void {
  const { heading } = player.state.world.player;
  if (heading.x !== 0 || heading.y !== 0) player.send({ type: "walk", x: 0, y: 0 });
}

export function pause(player: Player, ticks = HELD_UP_TICKS): void {
  for (let count = 0; count < ticks && !playerIsHeld(player.state); count++) player.send();
}

/** Walks along one axis, ending with a short stride, as a stick allows. False if something came between. */
function stride(
  player: Player,
  axis: "x" | "y",
  to: number,
  pixels: number,
  isDone?: () => boolean,
): boolean {
  const { map } = player.state.world;
  for (;;) {
    const before = player.state.world.player;
    const left = to - before[axis];
    if (Math.abs(left) < ARRIVED) return true;
    const heading = { x: 0, y: 0, [axis]: Math.max(-1, Math.min(1, left / pixels)) };
    if (heading.x === before.heading.x && heading.y === before.heading.y) player.send();
    else player.send({ type: "walk", ...heading });
    if (player.isWary && isThreatened(player)) return false;
    const { world } = player.state;
    const gain = Math.abs(left) - Math.abs(to - world.player[axis]);
    if (
      world.map !== map ||
      playerIsHeld(player.state) ||
      gain < Math.min(pixels, Math.abs(left)) / 2 ||
      gain > pixels * 2 ||
      isDone?.()
    )
      return false;
  }
}

/** Walks on this map to a point for which `isGoal` holds, or until `isDone`. False if it did not get there. */
export function walk(
  player: Player,
  model: Model,
  layout: Layout,
  isGoal: (point: number) => boolean,
  isDone?: () => boolean,
): boolean {
  const pixels = (player.content.settings.movement.speed * layout.map.tileWidth) / TICKS_PER_SECOND;
  const corners = pathTo(model, player.game, layout, isGoal);
  const hasArrived =
    corners?.every(
      ({ x, y }) => stride(player, "x", x, pixels, isDone) && stride(player, "y", y, pixels, isDone),
    ) ?? false;
  stop(player);
  return hasArrived;
}

/** After a walk that did not get there: deals with what interrupted it, or lets whoever is in the way move on. */
export function recover(player: Player, model: Model): void {
  if (player.isWary && isThreatened(player)) fendOff(player);
  else if (!playerIsHeld(player.state)) pause(player);
  respond(player, model);
  if (player.state.ending) throw new Setback("came to the game's ending on the way");
}

/** Whether a step to the crossing's side from this point meets the same things. */
function leadsAcross({ from, to, meets: [portal], side }: Crossing, point: number, reach: number): boolean {
  const { layout } = from;
  if (layout.cellOf(point) !== from) return false;
  return to === from && portal
    ? layout.pushes(point, side, portal, reach)
    : layout.cellOf(layout.grid.beside(point, side)) === to;
}

/** Walks up to a crossing on this map and takes it. False if the walk was interrupted. */
export function takeCrossing(player: Player, model: Model, crossing: Crossing): boolean {
  const { layout } = crossing.from;
  const { portalReach } = player.content.settings.movement;
  if (
    !walk(player, model, layout, (point) =>
      leadsAcross(crossing, point, portalReach * layout.map.tileWidth + 0.01),
    )
  )
    return false;
  const { world } = player.state;
  // A short step, so as not to pass through something thin.
  const { x, y } = SIDES[crossing.side] as Spot;
  player.send({ type: "walk", x: x / 4, y: y / 4 });
  const isBlocked =
    player.state.world.map === world.map &&
    player.state.world.player.x === world.player.x &&
    player.state.world.player.y === world.player.y;
  stop(player);
  return !isBlocked || playerIsHeld(player.state);
}

/** Goes through portals until `cell` is a walk away. */
export function travel(player: Player, model: Model, cell: Cell): void {
  for (let setbacks = 0, hops = 0; setbacks < MOST_TRIES && hops < MOST_TRIES + player.content.maps.size;) {
    const route = routeTo(model, model.situationOf(player.state), cell);
    if (!route) throw new Setback(`found the way to ${cell.layout.map.path} shut in real play`);
    const leaps = (crossing: Crossing, index: number): boolean =>
      crossing.meets.length > 0 && (route[index + 1]?.from ?? cell) !== crossing.to;
    const leap = route.find(leaps);
    if (!leap) return;
    if (takeCrossing(player, model, leap)) {
      hops++;
      respond(player, model);
    } else {
      setbacks++;
      recover(player, model);
    }
  }
  throw new Setback(`could not walk to ${cell.layout.map.path}`);
}
