import { stateIn, type BehaviourGraph, type EnemyState, type GraphNote } from "@questloom/core";
import { useMemo, type ReactNode } from "react";
import { Chip, GraphCanvas, isNote, NoteView, popUp, Port, selectionOf, useStored, visit } from "../graph";
import type { Outlet } from "../graph";
import { useHint } from "../store";
import { behaviourEdits } from "./edits";
import { stateLabel } from "./minds";
import { behaviourGraph, describeTransition, looks, NEW_PORT, nodeKinds } from "./nodes";
import { TransitionForm } from "./StateForm";

function StateView({ file, state }: { file: string; state: EnemyState }): ReactNode {
  const isFirst = useStored(file, (graph: BehaviourGraph) => stateIn(graph, undefined)?.id === state.id);
  const Icon = looks[state.kind].icon;
  return (
    <>
      <header>
        <Icon aria-hidden />
        <span className="clip">{stateLabel(state)}</span>
        {isFirst && <span className="badge">Starts here</span>}
      </header>
      {state.transitions.map((transition, index) => (
        <div key={transition.id} className="node-row">
          <div className="chips">
            <Chip
              onOpen={(at) =>
                popUp({
                  label: "Transition",
                  at,
                  content: <TransitionForm file={file} from={state.id} id={transition.id} />,
                })
              }
            >
              {describeTransition(transition)}
            </Chip>
          </div>
          <Port id={transition.id} label={`Drag to where transition ${index + 1} leads`} />
        </div>
      ))}
      <div className="node-row">
        <p className="muted">New transition</p>
        <Port id={NEW_PORT} label="Drag to a state, to make a transition" />
      </div>
    </>
  );
}

const NodeView = ({ file, value }: { file: string; value: EnemyState | GraphNote }): ReactNode =>
  isNote(value) ? <NoteView file={file} note={value} /> : <StateView file={file} state={value} />;

export default function BehaviourEditor({ path }: { path: string }): ReactNode {
  const behaviour = useStored(path, (value: BehaviourGraph) => value);
  const graph = useMemo(() => behaviour && behaviourGraph(path, behaviour), [path, behaviour]);
  useHint(
    "Double-click: new state  ·  Drag a dot to a state: a transition  ·  Click a transition: when it is taken",
  );
  if (!graph) return null;
  const outlet = (): Outlet | undefined => {
    const [from] = selectionOf(path).nodes;
    return from === undefined ? undefined : { from, port: NEW_PORT };
  };
  return (
    <GraphCanvas
      label="Behaviour graph"
      noun="state"
      graph={graph}
      edits={behaviourEdits(path)}
      View={NodeView}
      kinds={nodeKinds}
      outlet={outlet}
      onOpen={(id) => visit(path, id)}
      nodeCommands={["graph.add", "graph.add.group"]}
    />
  );
}
