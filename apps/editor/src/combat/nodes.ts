import {
  enemyStateKinds,
  transitionKinds,
  type BehaviourGraph,
  type EnemyState,
  type GraphNote,
  type Transition,
} from "@questloom/core";
import { Crosshair, Footprints, Moon, Rabbit, Swords, type LucideIcon } from "lucide-react";
import { kindsWithNotes, noteNode, oncePerValue, storedIn } from "../graph";
import type { Graph, GraphNode, Tone } from "../graph";
import { stateLabel } from "./minds";

/** The port that makes a new transition. */
export const NEW_PORT = "@new";

export const looks: Readonly<Record<EnemyState["kind"], { icon: LucideIcon; tone: Tone }>> = {
  idle: { icon: Moon, tone: "muted" },
  patrol: { icon: Footprints, tone: "info" },
  chase: { icon: Crosshair, tone: "warning" },
  attack: { icon: Swords, tone: "danger" },
  flee: { icon: Rabbit, tone: "good" },
};

export const nodeKinds = kindsWithNotes(enemyStateKinds, looks);

export function describeTransition(transition: Transition): string {
  const { label } = transitionKinds[transition.kind];
  if ("seconds" in transition) return `${label} ${transition.seconds} s`;
  if ("tiles" in transition) return `${label} ${transition.tiles} tiles`;
  return "percent" in transition ? `${label} ${transition.percent}%` : label;
}

const stateNode = oncePerValue((state: EnemyState): GraphNode<EnemyState> => ({
  id: state.id,
  value: state,
  label: stateLabel(state),
  words: state.transitions.map(describeTransition).join(" · "),
  tone: looks[state.kind].tone,
  size: { width: 220, height: 70 + 32 * state.transitions.length },
  ports: [...state.transitions.map(({ id }) => id), NEW_PORT],
  links: state.transitions.map(({ id, to }) => ({ from: state.id, port: id, to })),
}));

export const behaviourGraph = (
  file: string,
  { states, notes, layout }: BehaviourGraph = storedIn(file),
): Graph<EnemyState | GraphNote> => ({
  file,
  nodes: [...states.map(stateNode), ...notes.map(noteNode)],
  layout,
});
