import { rules, type Game, type Spot, type WorldShape } from "@questloom/core";
import { cached } from "../collections";
import type { Cell, Crossing, Layout } from "../geometry/layout";
import { isInTheWay, isPresent } from "../model/acts";
import type { Model } from "../model/model";
import type { Situation } from "../model/move";

/** The crossings, none of which changes anything, from the player's cell to `goal`. Undefined if there are none. */
export function routeTo(model: Model, situation: Situation, goal: Cell): Crossing[] | undefined {
  const start = model.atlas.cellOf(situation.state);
  const ways = new Map<Cell | undefined, Crossing | undefined>([[start, undefined]]);
  for (const cell of ways.keys()) {
    if (ways.has(goal)) break;
    for (const crossing of cell?.crossings ?? []) {
      for (const landing of model.cross(situation, crossing).landings)
        if (!ways.has(landing)) ways.set(landing, crossing);
    }
  }
  const route: Crossing[] = [];
  for (let crossing = ways.get(goal); crossing; crossing = ways.get(crossing.from)) route.unshift(crossing);
  return ways.has(goal) ? route : undefined;
}

/** What a walk keeps clear of, by how much it wants to: walls first, then people, then monsters and stray items. */
function obstaclesOn(game: Game, layout: Layout): WorldShape[][] {
  const { map, features, gates } = layout;
  const aside = features.filter((feature) => !gates.has(feature));
  const solids = aside.filter(({ kind, thing }) => kind === "solid" && isInTheWay(game, thing));
  const items = aside.filter(({ thing }) => thing.object.role === "item" && isPresent(game, thing));
  const people = game.state.world.entities.filter((entity) => rules.isSolid(game, entity));
  return [
    solids.flatMap(({ shapes }) => shapes),
    people.map((entity) => rules.hitboxOf(game.content, map, entity)),
    items.flatMap(({ shapes }) => shapes),
    map.objects.filter(({ role }) => role === "zone").map(({ shape }) => shape),
  ];
}

const UNSEEN = 0;

/**
 * The corners of a walk on the current map to a point for which `isGoal` holds. It crosses as few kinds of
 * obstacle as it can. Undefined if there is no way.
 */
export function pathTo(
  model: Model,
  game: Game,
  layout: Layout,
  isGoal: (point: number) => boolean,
): Spot[] | undefined {
  const { grid, labels } = layout;
  const situation = model.situationOf(game.state);
  const obstacles = obstaclesOn(game, layout);
  const dislike = new Uint8Array(grid.size);
  obstacles
    .toReversed()
    .forEach((shapes, level) =>
      shapes.forEach((shape) => grid.over(shape, (point) => (dislike[point] = level + 1))),
    );
  const open = new Map<number, boolean>();
  const mayStep = (from: number, to: number): boolean =>
    cached(open, from * layout.cells.length + to, () => {
      const crossing = layout.cells[from]?.crossings.find((each) => each.to === layout.cells[to]);
      return crossing !== undefined && model.cross(situation, crossing).landings.includes(crossing.to);
    });

  const start = layout.pointAt(game.state.world.player);
  if (start < 0) return undefined;
  // A breadth-first search that steps on what it dislikes only when it has run out of other ground.
  const cameFrom = new Int32Array(grid.size).fill(start + 1, start, start + 1);
  const later = obstacles.map((): number[] => []);
  for (
    let queue: number[] | undefined = [start];
    queue;
    queue = later.find(({ length }) => length > 0)?.splice(0)
  ) {
    for (let head = 0; head < queue.length; head++) {
      const point = queue[head] as number;
      if (isGoal(point)) return cornersTo(point);
      for (let side = 0; side < 4; side++) {
        const next = grid.beside(point, side);
        const [label = -1, level = 0] = [labels[next], dislike[next]];
        if (label < 0 || cameFrom[next] !== UNSEEN || level === obstacles.length) continue;
        if (label !== labels[point] && !mayStep(labels[point] as number, label)) continue;
        cameFrom[next] = point + 1;
        (level === 0 ? queue : (later[level - 1] as number[])).push(next);
      }
    }
  }
  return undefined;

  function cornersTo(end: number): Spot[] {
    const corners = [end];
    for (let point = end, step = 0; point !== start;) {
      const before = (cameFrom[point] as number) - 1;
      if (step !== 0 && step !== point - before) corners.push(point);
      [step, point] = [point - before, before];
    }
    return [start, ...corners.reverse()].map((point) => grid.spot(point));
  }
}
