/**
 * A tick of a big fight, in the core alone. Hunters chase a player who walks round a 96-tile field of
 * pillars and fires a ring of projectiles, which hit, hurt and knock back. Before each tick the projectiles
 * are topped up, by copying live ones, to exactly 1,000 for 300 enemies, or 100 for 30. The figure is the
 * mean of 600 ticks, so that the ticks on which paths are planned count too, and the median of five such runs.
 */
import { combatOf, tick, type GameState } from "../../packages/core/src";
import { arena, enemy, gun } from "../../packages/core/src/combat/testing/arena";
import { median, type Benchmark } from "./goal";

const SIDE = 96;
const TICKS = 600;
const WAYS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

function field(enemies: number) {
  const cells = Array.from({ length: SIDE }, (_, y) =>
    Array.from({ length: SIDE }, (_, x): string => (x % 8 < 2 && y % 8 < 2 ? "#" : ".")),
  );
  cells[44][44] = "@";
  for (let placed = 0, turn = 0; placed < enemies; turn++) {
    const radius = 10 + ((turn * 7) % 30);
    const [x, y] = [Math.cos, Math.sin].map((wave) => Math.round(SIDE / 2 + radius * wave(turn * 2.4)));
    if (cells[y][x] !== ".") continue;
    cells[y][x] = "e";
    placed++;
  }
  return arena(
    cells.map((row) => row.join("")),
    {
      actors: { foe: enemy({ preset: "hunter" }, { maxHp: 1e9 }) },
      weapons: { gun: gun({ shots: enemies / 10, spread: 360, rate: 10, range: 30, knockback: 0.25 }) },
      settings: { hero: { stats: { maxHp: 1e9 } } },
    },
  );
}

function toppedUp(state: GameState, count: number): GameState {
  const live = combatOf(state).projectiles;
  if (live.length === 0) return state;
  const projectiles = Array.from({ length: count }, (_, index) =>
    live.at(-1 - (index % live.length))!,
  ).reverse();
  return { ...state, combat: { ...combatOf(state), projectiles } };
}

function millisecondsPerTick(enemies: number) {
  const { content, state: start } = field(enemies);
  let state = start;
  let spent = 0;
  for (let count = 0; count < TICKS; count++) {
    const [x, y] = WAYS[Math.floor(count / 90) % 4];
    state = toppedUp(state, (enemies * 10) / 3);
    const before = performance.now();
    ({ state } = tick(content, state, [
      { type: "walk", x, y },
      { type: "aim", x: 1, y: count / 50, firing: true },
    ]));
    spent += performance.now() - before;
  }
  if (state.world.entities.length !== enemies || Object.keys(state.world.objects).length === 0)
    throw new Error("The fight did not take place.");
  return spent / TICKS;
}

const benchmark: Benchmark = async () => {
  const runs = Array.from({ length: 5 }, () => [millisecondsPerTick(300), millisecondsPerTick(30)]);
  const [ours, tenth] = [0, 1].map((size) => median(runs.map((run) => run[size])));
  const name = "A tick with 300 chasing enemies and 1,000 projectiles";
  return [
    { name, unit: "ms", ours, peer: 1000 / 60, peerName: "a frame", atMost: 0.25 },
    { name: `${name}, by size`, unit: "ms", ours, peer: tenth, peerName: "a tenth as many", atMost: 12 },
  ];
};
export default benchmark;
