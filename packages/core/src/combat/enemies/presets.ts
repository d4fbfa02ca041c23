import type { Content } from "../../content/content";
import { defaultsOf } from "../../content/field";
import { enemyStateKinds, type BehaviourGraph, type Enemy, type EnemyState, type Transition } from "./fields";

type Kind = EnemyState["kind"];
type Way = readonly [when: Transition["kind"], to: Kind, values?: object];

/** A graph with one state of each kind given, named after it. It starts in the first. */
function graph(description: string, ways: Partial<Record<Kind, readonly Way[]>>): BehaviourGraph {
  const states = Object.entries(ways).map(([kind, list]) => ({
    kind,
    ...defaultsOf(enemyStateKinds[kind as Kind].fields),
    id: kind,
    transitions: list.map(([when, to, values]) => ({ kind: when, id: when, to, ...values })),
  })) as EnemyState[];
  const places = states.map(({ id }, index) => [id, { x: index * 320, y: index * 190 }] as const);
  return { description, start: states[0]?.id ?? "", states, notes: [], layout: Object.fromEntries(places) };
}

const alert: readonly Way[] = [
  ["sees", "chase"],
  ["hurt", "chase"],
];
const engage: Way = ["inRange", "attack"];
const follow: Way = ["outOfRange", "chase"];
const giveUp = (to: Kind, seconds: number): Way => ["lost", to, { seconds }];
const panic: Way = ["healthBelow", "flee", { percent: 40 }];

export const behaviourPresets: Readonly<Record<Enemy["preset"], BehaviourGraph>> = {
  brute: graph("Waits, then charges.", { idle: alert, chase: [engage, giveUp("idle", 5)], attack: [follow] }),
  hunter: graph("Always comes for its target.", { chase: [engage], attack: [follow] }),
  guard: graph("Patrols, and gives up a chase.", {
    patrol: alert,
    chase: [engage, giveUp("patrol", 3)],
    attack: [follow],
  }),
  archer: graph("Keeps its distance.", {
    idle: alert,
    chase: [engage, giveUp("idle", 5)],
    attack: [follow, ["nearer", "flee", { tiles: 1.5 }]],
    flee: [
      ["farther", "attack", { tiles: 4 }],
      ["after", "attack", { seconds: 1.5 }],
    ],
  }),
  coward: graph("Runs when hurt.", {
    idle: alert,
    chase: [panic, engage, giveUp("idle", 3)],
    attack: [panic, follow],
    flee: [giveUp("idle", 4)],
  }),
  turret: graph("Never moves.", { idle: [engage], attack: [["outOfRange", "idle"]] }),
};

export const graphOfEnemy = (content: Content, enemy: Enemy): BehaviourGraph =>
  content.behaviours.get(enemy.graph) ?? behaviourPresets[enemy.preset];

/** The state with this id or, if there is none, the one that the graph starts in. */
export const stateIn = ({ states, start }: BehaviourGraph, id: string | undefined): EnemyState | undefined =>
  states.find((state) => state.id === id) ?? states.find((state) => state.id === start) ?? states[0];
