import { feetOf, rules, type Box, type GameLayer, type GameMap, type Spot } from "@questloom/core";
import type { Catalogue } from "../analysis/catalogue";
import type { Thing } from "../analysis/unit";
import { cached } from "../collections";
import { featuresOf, type Feature, type Target } from "./features";
import { hasDetour, isAside, waysIn } from "./gates";
import { Grid, SIDES, type BodySize } from "./grid";

/** A connected part of a map in which the player's hitbox overlaps the same features everywhere. */
export interface Cell {
  /** Unique among all layouts. */
  readonly id: number;
  readonly layout: Layout;
  readonly features: readonly Feature[];
  readonly point: number;
  readonly crossings: Crossing[];
  /** What is within reach from it, each with a point to stand on. */
  readonly near: Map<Thing, number>;
  /** Wandering actors that might come within reach. */
  readonly strays: Set<Thing>;
}

/** A step out of a cell: into the next, or against a wall that has a portal behind it. */
export interface Crossing {
  readonly from: Cell;
  readonly to: Cell;
  readonly point: number;
  readonly side: number;
  /** The features that the step meets. */
  readonly meets: readonly Feature[];
}

interface Standing {
  readonly sites: ReadonlyMap<Cell, number>;
  readonly isInTheWay: boolean;
}

export class MapTooLarge extends Error {}

const MOST_POINTS = 40_000_000;
const WALL = -1;

/** A map cut into cells, once, so that a door that opens changes only which cells join. */
export class Layout {
  readonly grid: Grid;
  readonly cells: Cell[] = [];
  readonly features: readonly Feature[];
  readonly targets: readonly Target[];
  /** The features that can stand between the player and something else. */
  readonly gates: ReadonlySet<Feature>;
  /** Each point's place in `cells`, or WALL. */
  readonly labels: Int32Array;
  readonly reach: number;
  private readonly standings = new Map<string, Standing>();
  private dividers: readonly Feature[] = [];

  constructor(
    catalogue: Catalogue,
    readonly map: GameMap,
    layers: readonly GameLayer[],
    nextId: () => number,
  ) {
    const { content } = catalogue;
    const { walls, features, targets } = featuresOf(catalogue, map, layers);
    const shapes = [...walls, ...features.flatMap((feature) => feature.shapes)];
    const spacing = map.tileWidth / (shapes.some(({ points }) => points) ? 4 : 2);
    this.grid = new Grid(map.bounds, rules.playerSizeOf(content, map), shapes, spacing);
    if (this.grid.size > MOST_POINTS) throw new MapTooLarge(`${map.path} is too large for the prover.`);
    this.features = features;
    this.targets = targets;
    this.reach = content.settings.movement.reach * map.tileWidth;
    const labels = (this.labels = new Int32Array(this.grid.size));
    for (const wall of walls) this.grid.over(wall, (point) => (labels[point] = WALL));

    const ground = labels.slice();
    const gates = (this.gates = new Set(features.filter((feature) => !isAside(this, feature))));
    const survey = (): void => {
      labels.set(ground);
      this.cells.length = 0;
      // What can be walked round is left to the walker, but areas and triggers are places in their own right.
      this.cut(
        features.filter(
          (each) => gates.has(each) || (each.kind === "sensor" && each.thing.object.role !== "item"),
        ),
        nextId,
      );
      for (const target of targets) this.findSites(target);
      for (const portal of features.filter(({ kind }) => kind === "portal")) {
        this.findPushes(portal, content.settings.movement.portalReach * map.tileWidth + 0.01);
      }
    };
    survey();
    const needless = [...gates].filter((gate) => gate.kind === "solid" && hasDetour(this, gate));
    for (const gate of needless) gates.delete(gate);
    if (needless.length > 0) survey();
  }

  cellOf(point: number): Cell | undefined {
    return this.cells[this.labels[point] ?? WALL];
  }

  /** The cell that some feet stand in. Undefined deep inside a wall. */
  cellAt(feet: Spot): Cell | undefined {
    return this.cellOf(this.pointAt(feet));
  }

  /** The nearest point at which the body overlaps the same features as at `feet`, or else any. */
  pointAt(feet: Spot): number {
    const box = rules.boxAt(feet, this.grid.body);
    const isSameSide = (point: number): boolean =>
      this.cellOf(point)?.features.every(({ shapes }) =>
        shapes.some((shape) => rules.overlaps(box, shape)),
      ) ?? false;
    const point = this.grid.nearest(
      feet,
      (each) => isSameSide(each) && this.cellOf(each)?.features.length === this.countOver(box),
    );
    return point >= 0 ? point : this.grid.nearest(feet, (each) => this.labels[each] !== WALL);
  }

  /** Whether the player, standing at a point, can use a thing whose hitbox is `box`. */
  reaches(point: number, box: Box): boolean {
    return rules.gapBetween(this.grid.box(point), box) <= this.reach - 1e-6;
  }

  /** Visits the open points from which a box is within reach. */
  around(box: Box, visit: (point: number) => void): void {
    this.grid.within(this.grid.roomOf(rules.grow(box, this.reach)), (point) => {
      if (this.labels[point] !== WALL && this.reaches(point, box)) visit(point);
    });
  }

  /** For a body that has come to stand somewhere: the cells from which it is within reach, and whether it parts a way. */
  standingAt(feet: Spot, body: BodySize): Standing {
    return cached(this.standings, JSON.stringify([feet.x, feet.y, body]), () => {
      const box = rules.boxAt(feet, body);
      const sites = new Map<Cell, number>();
      this.around(box, (point) => cached(sites, this.cellOf(point) as Cell, () => point));
      return {
        sites,
        isInTheWay: waysIn(this.grid.ring(box).map((point) => this.cellOf(point) !== undefined)) > 1,
      };
    });
  }

  private countOver(box: Box): number {
    return this.dividers.filter(({ shapes }) => shapes.some((shape) => rules.overlaps(box, shape))).length;
  }

  private cut(dividers: readonly Feature[], nextId: () => number): void {
    const { grid, labels, cells } = this;
    this.dividers = dividers;
    // Each point first gets the number of the set of features over it.
    const sets: (readonly Feature[])[] = [[]];
    const marks = labels.slice();
    for (const feature of dividers) {
      const grown = new Map<number, number>();
      const mark = (point: number): void => {
        const before = sets[marks[point] as number];
        if (before && before.at(-1) !== feature)
          marks[point] = cached(grown, marks[point] as number, () => sets.push([...before, feature]) - 1);
      };
      for (const shape of feature.shapes) grid.over(shape, mark);
    }

    labels.fill(WALL);
    const queue = new Int32Array(grid.size);
    const borders: number[] = [];
    for (let first = 0; first < grid.size; first++) {
      const mark = marks[first] as number;
      if (mark === WALL || labels[first] !== WALL) continue;
      const label =
        cells.push({
          id: nextId(),
          layout: this,
          features: sets[mark] ?? [],
          point: first,
          crossings: [],
          near: new Map(),
          strays: new Set(),
        }) - 1;
      labels[(queue[0] = first)] = label;
      for (let head = 0, tail = 1; head < tail; head++) {
        for (let side = 0, point = queue[head] as number; side < 4; side++) {
          const next = grid.beside(point, side);
          if (next < 0 || marks[next] === WALL) continue;
          if (marks[next] !== mark) borders.push(point * 4 + side);
          else if (labels[next] === WALL) labels[(queue[tail++] = next)] = label;
        }
      }
    }
    for (const border of borders) {
      const [point, side] = [Math.floor(border / 4), border % 4];
      const [from, to] = [this.cellOf(point), this.cellOf(grid.beside(point, side))] as [Cell, Cell];
      if (from.crossings.some((crossing) => crossing.to === to)) continue;
      from.crossings.push({
        from,
        to,
        point,
        side,
        meets: to.features.filter((each) => !from.features.includes(each)),
      });
    }
  }

  private findSites({ thing, boxes, roam }: Target): void {
    const note = (point: number): void => {
      const near = this.cellOf(point)?.near;
      if (near && !near.has(thing)) near.set(thing, point);
    };
    for (const box of boxes) {
      if (thing.object.role === "zone") this.grid.over(box, note);
      else this.around(box, note);
    }
    if (!roam) return;
    // Across a fence or a counter, someone who walks about may come nearer than where they were placed.
    const { grid } = this;
    const own = new Set(boxes.map((box) => this.cellAt(feetOf(box))));
    grid.within(roam, (point) => {
      const cell = this.cellOf(point);
      if (
        this.cells.length === 1 ||
        !cell ||
        !own.has(cell) ||
        SIDES.every((_, side) => this.cellOf(grid.beside(point, side)))
      )
        return;
      this.around(grid.box(point), (other) => {
        const beyond = this.cellOf(other) as Cell;
        if (!beyond.near.has(thing) && beyond.features.length === 0) beyond.strays.add(thing);
      });
    });
  }

  /** Whether walking to one side from a point pushes against a wall with this portal just beyond. */
  pushes(point: number, side: number, portal: Feature, reach: number): boolean {
    if (this.cellOf(this.grid.beside(point, side))) return false;
    const [box, { x, y }] = [this.grid.box(point), SIDES[side] as Spot];
    const strip = {
      left: x > 0 ? box.right : box.left + Math.min(0, x) * reach,
      right: x < 0 ? box.left : box.right + Math.max(0, x) * reach,
      top: y > 0 ? box.bottom : box.top + Math.min(0, y) * reach,
      bottom: y < 0 ? box.top : box.bottom + Math.max(0, y) * reach,
    };
    return portal.shapes.some((shape) => rules.overlaps(strip, shape));
  }

  private findPushes(portal: Feature, reach: number): void {
    const found = new Set<Cell>();
    this.grid.within(this.grid.roomOf(rules.grow(portal.shapes[0] as Box, reach)), (point) => {
      const from = this.cellOf(point);
      if (!from || found.has(from)) return;
      const side = SIDES.findIndex((_, each) => this.pushes(point, each, portal, reach));
      if (side < 0) return;
      found.add(from);
      from.crossings.push({ from, to: from, point, side, meets: [portal] });
    });
  }
}
