import type { Point } from "../geometry/shapes";
import type { TileGrid } from "../grid/tile-grid";
import { evenLattice, type CellLayout } from "./lattice";
import { pickWeighted, type Pattern, type Terrain } from "./patterns";
import { keyOf, middlesAround, pointsOf, Possibilities } from "./possibilities";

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
/** What breaking an agreement costs, against 1 for each border between a point's old colour and its new. */
const COST = { painted: 1e6, decided: 1e3 };

class TerrainPainter {
  readonly #painted = new Map<number, Point>();
  /** The colours of the points of the cells that have their tiles. */
  readonly #decided = new Map<number, number>();
  readonly #queue = new Map<number, { middle: Point; reach: number }>();
  readonly #cellOf: (middle: Point) => Point;
  readonly #possible: Possibilities;

  constructor(
    private readonly grid: TileGrid,
    private readonly stroke: TerrainStroke,
  ) {
    const { toCell } = evenLattice(stroke.layout);
    this.#cellOf = ({ x, y }) => toCell({ x: x / 2, y: y / 2 });
    this.#possible = new Possibilities(stroke.terrain, (middle) => this.#isBound(middle));
    for (const given of stroke.points) {
      const isMiddle = given.x % 2 === 0 && given.y % 2 === 0;
      for (const point of isMiddle ? pointsOf(given, stroke.terrain) : [given]) this.#painted.set(keyOf(point), point);
    }
    for (const point of this.#painted.values()) {
      this.#possible.force(point, stroke.color);
      for (const middle of middlesAround(point)) this.#enqueue(middle, 0);
    }
  }

  /** Works outwards from the stroke, for as long as a new tile disagrees with an old one. */
  paint(): TileGrid {
    const { terrain, color, chance } = this.stroke;
    const editor = this.grid.edit();
    for (const { middle, reach } of this.#queue.values()) {
      const cell = this.#cellOf(middle);
      const old = this.#colorsAt(middle);
      if (color === 0 && !terrain.meetsEmpty) {
        if (old) editor.set(cell.x, cell.y, 0);
        continue;
      }
      const pattern = this.#choose(middle);
      if (!pattern) continue;
      if (pattern.colors.some((each, index) => each !== old?.[index])) {
        editor.set(cell.x, cell.y, pickWeighted(pattern.tiles, chance(cell))?.gid ?? 0);
      }
      pointsOf(middle, terrain).forEach((point, index) => this.#decide(point, pattern.colors[index] ?? 0, reach));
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

  #choose(middle: Point): Pattern | undefined {
    const { terrain, color: brush } = this.stroke;
    const costs = pointsOf(middle, terrain).map((point): ((color: number) => number) => {
      const decided = this.#decided.get(keyOf(point));
      if (this.#painted.has(keyOf(point))) return (color) => (color === brush ? 0 : COST.painted);
      if (decided !== undefined) return (color) => (color === decided ? 0 : COST.decided);
      const old = [middle, ...middlesAround(point)].map((each) => this.#colorAt(each, point)).find((each) => each !== undefined);
      // Of two repairs that change as much, the one that spreads the brush's terrain joins up a stroke.
      return (color) => terrain.distance(old ?? brush, color) * (color === brush ? 0.9 : 1);
    });
    const ranked = terrain.patterns
      .map((pattern) => ({ pattern, cost: pattern.colors.reduce((sum, color, index) => sum + (costs[index]?.(color) ?? 0), 0) }))
      .filter(({ cost }) => cost < COST.painted)
      .sort((a, b) => a.cost - b.cost);
    const safe = ranked.find(({ pattern, cost }) => cost < COST.decided && this.#possible.tryPattern(middle, pattern));
    return (safe ?? ranked[0])?.pattern;
  }

  #enqueue(middle: Point, reach: number): void {
    if (!this.#queue.has(keyOf(middle)) && this.stroke.allows(this.#cellOf(middle))) this.#queue.set(keyOf(middle), { middle, reach });
  }

  #isBound(middle: Point): boolean {
    return this.#queue.has(keyOf(middle)) || (this.stroke.allows(this.#cellOf(middle)) && this.#colorsAt(middle) !== undefined);
  }

  /** A cell's colours before the stroke. Undefined if it has no part in the terrain. */
  #colorsAt(middle: Point): readonly number[] | undefined {
    const { terrain } = this.stroke;
    const { x, y } = this.#cellOf(middle);
    return terrain.colorsOf(this.grid.get(x, y)) ?? (terrain.meetsEmpty ? terrain.offsets.map(() => 0) : undefined);
  }

  #colorAt(middle: Point, point: Point): number | undefined {
    const index = this.stroke.terrain.offsets.findIndex(({ x, y }) => middle.x + x === point.x && middle.y + y === point.y);
    return this.#colorsAt(middle)?.[index];
  }
}

/**
 * Gives these corners and edges a colour, and changes the tiles around them as little as it can so that
 * all borders match. Where the set has no border between two terrains, it lays the ones that join them.
 */
export const paintTerrain = (grid: TileGrid, stroke: TerrainStroke): TileGrid => new TerrainPainter(grid, stroke).paint();
