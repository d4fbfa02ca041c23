import { closure, RankedQueue } from "../collections";
import type { Move } from "../model/move";
import type { Edge, Node, Search } from "./search";

/** A quest's id, or null for the ending. */
export type GoalId = string | null;

/** What a search shows about one goal, before anything has been played. */
export interface Findings {
  /** Ways to win, the easiest first. None was found if it is empty. */
  readonly wins: readonly (readonly Edge[])[];
  /** Ways into a state from which there is no win, the shortest first. The last edge is the step of no return. */
  readonly traps: readonly (readonly Edge[])[];
  /** Why a win or a trap may have been missed. */
  readonly doubt: string | undefined;
  /** The states that can be reached before the goal is. */
  readonly before: ReadonlySet<Node>;
}

const MOST_WAYS = 3;
const DEATH = "the hero's dying on the way";
export const BUDGET = "more states than the search may try";

/** A battle, a throw of the dice or a wait is worth a detour. */
function effortOf({ act, outcome }: Move): number {
  const risks = outcome.answers.filter(({ kind }) => kind === "battle" || kind === "chance").length;
  return 1 + 20 * risks + (act.unit?.kind === "wait" ? 5 : 0);
}

/** The cheapest edge into each state, in order of cost, never going on past `stops`. */
function cheapest(
  root: Node,
  stops: (edge: Edge) => boolean,
  costOf: (move: Move) => number,
): { ways: Map<Node, Edge>; stopped: Edge[] } {
  const ways = new Map<Node, Edge>();
  const stopped: Edge[] = [];
  const queue = new RankedQueue<readonly [Edge, number]>();
  const offer = ({ edges }: Node, cost: number): void =>
    edges.forEach((edge) => queue.push([edge, cost + costOf(edge.move)], cost + costOf(edge.move)));
  offer(root, 0);
  for (let next = queue.pop(); next; next = queue.pop()) {
    const [edge, cost] = next;
    if (stops(edge)) stopped.push(edge);
    else if (!ways.has(edge.to)) offer((ways.set(edge.to, edge), edge.to), cost);
  }
  return { ways, stopped };
}

function pathTo(last: Edge, ways: ReadonlyMap<Node, Edge>): Edge[] {
  const path: Edge[] = [];
  for (let edge: Edge | undefined = last; edge; edge = ways.get(edge.from)) path.push(edge);
  return path.reverse();
}

/** The first few that end in different ways. */
function unlike(edges: readonly Edge[]): Edge[] {
  const kept: Edge[] = [];
  for (const edge of edges) {
    const isLike = ({ move: { act } }: Edge): boolean =>
      act.unit === edge.move.act.unit && act.crossing === edge.move.act.crossing;
    if (kept.length < MOST_WAYS && !kept.some(isLike)) kept.push(edge);
  }
  return kept;
}

const leadingTo = (nodes: Iterable<Node>): Set<Node> =>
  closure(nodes, ({ sources }) => sources.map(({ from }) => from));

export const winsGoal = (goal: GoalId, { outcome }: Move): boolean =>
  goal === null ? outcome.end === "ending" : outcome.completed.includes(goal);

export function findingsOf(search: Search, goal: GoalId): Findings {
  const wins = (edge: Edge): boolean => winsGoal(goal, edge.move);
  const easiest = cheapest(search.root, wins, effortOf);
  const before = new Set([search.root, ...easiest.ways.keys()]);
  const alive = leadingTo(easiest.stopped.map(({ from }) => from));

  const served = search.isComplete ? undefined : search.served();
  const doubtAt = (node: Node): string | undefined =>
    node.tried === "none" || (node.tried === "some" && served?.has(node) === false)
      ? BUDGET
      : node.range?.doubt;
  const [staticDoubt] = search.model.cone.doubts;
  const doubts = [...before].map(doubtAt);
  let doubt = staticDoubt ?? search.doubt ?? doubts.find(Boolean);

  // A stronger hero might live through what killed this one, so what lies beyond a death is not known.
  const unsure = leadingTo(search.nodes.filter((node) => doubtAt(node) ?? node.situation.end === "death"));
  const isLost = ({ from, to, move }: Edge): boolean =>
    alive.has(from) &&
    !alive.has(to) &&
    !move.outcome.failsQuest &&
    (to.situation.end ?? "stuck") === "stuck";
  const losses = [...before].flatMap(({ edges }) => edges.filter((edge) => !wins(edge) && isLost(edge)));
  if (losses.some(({ to }) => unsure.has(to)) || (alive.size === 0 && unsure.has(search.root)))
    doubt ??= DEATH;

  const isTrap = (edge: Edge): boolean => !wins(edge) && isLost(edge) && !unsure.has(edge.to);
  const shortest =
    !staticDoubt && losses.length > 0
      ? cheapest(
          search.root,
          (edge) => wins(edge) || isLost(edge),
          () => 1,
        )
      : undefined;
  return {
    wins: unlike(easiest.stopped).map((edge) => pathTo(edge, easiest.ways)),
    traps: shortest ? unlike(shortest.stopped.filter(isTrap)).map((edge) => pathTo(edge, shortest.ways)) : [],
    doubt,
    before,
  };
}
