import type { Point } from "../geometry/shapes";
import type { TileGrid } from "../grid/tile-grid";
import { evenLattice, type CellLayout } from "./lattice";
import { pickWeighted, type Pattern, type Terrain } from "./patterns";
import { keyOf, middlesAround, pointsOf, Possibilities } from "./possibilities";
import { pushAside } from "./push-aside";

export interface TerrainStroke {
  readonly terrain: Terrain;
  readonly layout: CellLayout;
  /** It counts from 1; 0 erases. */
  readonly color: number;
  /**
   * Corners and edges, at twice the scale of `evenLattice`: the cell (x, y) has its top left corner at
   * (2x - 1, 2y - 1). A cell's middle, (2x, 2y), stands for all of that cell.
   */
  readonly points: readonly Point[];
  /** Whether a cell may be changed. */
  readonly allows: (cell: Point) => boolean;
  /** A number from 0 up to 1, which chooses among the tiles that fit a cell. */
  readonly chance: (cell: Point) => number;
}

/** How many cells away from the stroke a repair may reach. */
const MAX_REACH = 12;
/** A repair that reaches this far is following a border, and another kind is tried. */
const FAR = 4;
/** What breaking an agreement costs, against 1 for each border between a point's old colour and its new. */
const COST = { painted: 1e6, decided: 1e3, unsettled: 1.5 };

function paintedPoints({ points, terrain }: TerrainStroke): Map<number, Point> {
  const all = points.flatMap((point) =>
    point.x % 2 === 0 && point.y % 2 === 0 ? pointsOf(point, terrain) : [point],
  );
  return new Map(all.map((point) => [keyOf(point), point]));
}

class TerrainPainter {
  /** How many cells away from the stroke it has gone. */
  reached = 0;
  /** Colours to aim for in place of the old ones. */
  #wanted: ReadonlyMap<number, number> = new Map();
  readonly #painted: ReadonlyMap<number, Point>;
  /** The colours of the points of the cells that have their tiles. */
  readonly #decided = new Map<number, number>();
  readonly #queue = new Map<number, { middle: Point; reach: number }>();
  readonly #cellOf: (middle: Point) => Point;
  readonly #possible: Possibilities;
  readonly #known: ReadonlySet<string>;

  constructor(
    private readonly grid: TileGrid,
    private readonly stroke: TerrainStroke,
  ) {
    const { toCell } = evenLattice(stroke.layout);
    this.#cellOf = ({ x, y }) => toCell({ x: x / 2, y: y / 2 });
    this.#known = new Set(stroke.terrain.patterns.map(({ colors }) => colors.join()));
    this.#possible = new Possibilities(stroke.terrain, (middle) => this.#isBound(middle));
    this.#painted = paintedPoints(stroke);
    for (const point of this.#painted.values()) {
      this.#possible.force(point, stroke.color);
      for (const middle of middlesAround(point)) this.#enqueue(middle, 0);
    }
  }

  /** For a stroke of one corner: makes room for it by bending the borders around it. */
  pushingAside(corner: Point): this {
    const { terrain, color } = this.stroke;
    this.#wanted = pushAside(terrain, corner, color, (point) => this.#oldColor(point), MAX_REACH);
    return this;
  }

  /** Works outwards from the stroke, for as long as a new tile disagrees with an old one. */
  paint(): TileGrid {
    const { terrain, color, chance } = this.stroke;
    const editor = this.grid.edit();
    for (const { middle, reach } of this.#queue.values()) {
      this.reached = reach;
      const cell = this.#cellOf(middle);
      const old = this.#colorsAt(middle);
      if (color === 0 && !terrain.meetsEmpty) {
        if (old) editor.set(cell.x, cell.y, 0);
        continue;
      }
      const pattern = this.#choose(middle, reach);
      if (!pattern) continue;
      if (pattern.colors.some((each, index) => each !== old?.[index])) {
        editor.set(cell.x, cell.y, pickWeighted(pattern.tiles, chance(cell))?.gid ?? 0);
      }
      pointsOf(middle, terrain).forEach((point, index) =>
        this.#decide(point, pattern.colors[index] ?? 0, reach),
      );
    }
    return editor.done();
  }

  #decide(point: Point, color: number, reach: number): void {
    if (this.#decided.has(keyOf(point))) return;
    this.#decided.set(keyOf(point), color);
    if (reach === MAX_REACH || this.#painted.has(keyOf(point))) return;
    for (const middle of middlesAround(point)) {
      if ((this.#colorAt(middle, point) ?? color) !== color) this.#enqueue(middle, reach + 1);
    }
  }

  #choose(middle: Point, reach: number): Pattern | undefined {
    const { terrain, color: brush } = this.stroke;
    const costs = pointsOf(middle, terrain).map((point): ((color: number) => number) => {
      const decided = this.#decided.get(keyOf(point));
      if (this.#painted.has(keyOf(point))) return (color) => (color === brush ? 0 : COST.painted);
      if (decided !== undefined) return (color) => (color === decided ? 0 : COST.decided);
      const old = this.#wanted.get(keyOf(point)) ?? this.#colorAt(middle, point) ?? this.#oldColor(point);
      // Of two repairs that change as much, the one that spreads the brush's terrain joins up a stroke.
      return (color) => terrain.distance(old ?? brush, color) * (color === brush && reach === 0 ? 0.9 : 1);
    });
    const ranked = terrain.patterns
      .map((pattern) => ({
        pattern,
        cost: pattern.colors.reduce((sum, color, index) => sum + (costs[index]?.(color) ?? 0), 0),
      }))
      .filter(({ cost }) => cost < COST.painted)
      .map(({ pattern, cost }) => ({
        pattern,
        cost:
          cost > 0 && cost < COST.decided ? cost + COST.unsettled * this.#unsettledBy(middle, pattern) : cost,
      }))
      .sort((a, b) => a.cost - b.cost);
    const safe = ranked.find(
      ({ pattern, cost }) => cost < COST.decided && this.#possible.tryPattern(middle, pattern),
    );
    return (safe ?? ranked[0])?.pattern;
  }

  /**
   * How many neighbours a pattern leaves with no tile unless yet more points change. Without this, a repair
   * that is cheapest at each step can run the whole length of a border.
   */
  #unsettledBy(middle: Point, { colors }: Pattern): number {
    const { terrain, color: brush } = this.stroke;
    const points = pointsOf(middle, terrain);
    const given = new Map(points.map((point, index) => [keyOf(point), colors[index]]));
    const neighbours = new Map(points.flatMap(middlesAround).map((each) => [keyOf(each), each]));
    return [...neighbours.values()].filter((neighbour) => {
      const old = this.#colorsAt(neighbour);
      if (!old || !this.#isBound(neighbour)) return false;
      const wanted = pointsOf(neighbour, terrain)
        .map(keyOf)
        .map(
          (key, index) =>
            given.get(key) ??
            (this.#painted.has(key) ? brush : this.#decided.get(key)) ??
            this.#wanted.get(key) ??
            old[index],
        );
      return !this.#known.has(wanted.join());
    }).length;
  }

  #enqueue(middle: Point, reach: number): void {
    if (!this.#queue.has(keyOf(middle)) && this.stroke.allows(this.#cellOf(middle)))
      this.#queue.set(keyOf(middle), { middle, reach });
  }

  #isBound(middle: Point): boolean {
    return (
      this.#queue.has(keyOf(middle)) ||
      (this.stroke.allows(this.#cellOf(middle)) && this.#colorsAt(middle) !== undefined)
    );
  }

  /** A cell's colours before the stroke. Undefined if it has no part in the terrain. */
  #colorsAt(middle: Point): readonly number[] | undefined {
    const { terrain } = this.stroke;
    const { x, y } = this.#cellOf(middle);
    return (
      terrain.colorsOf(this.grid.get(x, y)) ?? (terrain.meetsEmpty ? terrain.offsets.map(() => 0) : undefined)
    );
  }

  #oldColor(point: Point): number | undefined {
    return middlesAround(point)
      .map((middle) => this.#colorAt(middle, point))
      .find((color) => color !== undefined);
  }

  #colorAt(middle: Point, point: Point): number | undefined {
    const index = this.stroke.terrain.offsets.findIndex(
      ({ x, y }) => middle.x + x === point.x && middle.y + y === point.y,
    );
    return this.#colorsAt(middle)?.[index];
  }
}

/**
 * Gives these corners and edges a colour, and changes the tiles around them as little as it can so that
 * all borders match. Where the set has no border between two terrains, it lays the ones that join them.
 */
export function paintTerrain(grid: TileGrid, stroke: TerrainStroke): TileGrid {
  const painter = new TerrainPainter(grid, stroke);
  const painted = painter.paint();
  if (painter.reached < FAR || stroke.terrain.offsets.some(({ x, y }) => x === 0 || y === 0)) return painted;
  return [...paintedPoints(stroke).values()].reduce(
    (current, corner) =>
      new TerrainPainter(current, { ...stroke, points: [corner] }).pushingAside(corner).paint(),
    grid,
  );
}
