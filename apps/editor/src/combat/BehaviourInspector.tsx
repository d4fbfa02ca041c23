import { behaviourKind, enemyStateKinds, stateIn, type BehaviourGraph } from "@questloom/core";
import { Play, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { FieldsForm } from "../forms";
import { NoteInspector, store, useSelection, useStored } from "../graph";
import { Button, Section } from "../ui";
import { behaviourEdits, startIn } from "./edits";
import { NEW_PORT } from "./nodes";
import { StateForm, TransitionForm } from "./StateForm";

export default function BehaviourInspector({ path }: { path: string }): ReactNode {
  const { nodes } = useSelection(path);
  const graph = useStored(path, (value: BehaviourGraph) => value);
  if (!graph) return null;
  const id = nodes.length === 1 ? nodes[0] : undefined;
  const note = graph.notes.find((each) => each.id === id);
  const state = graph.states.find((each) => each.id === id);
  if (note) return <NoteInspector file={path} note={note} />;
  if (!state) {
    return (
      <Section title="Behaviour">
        <FieldsForm
          fields={behaviourKind.fields}
          value={graph}
          onChange={(next) => store(path, "Edit behaviour", next)}
        />
        <p className="muted">To use it, pick it as an enemy’s “Or own graph” in the database.</p>
      </Section>
    );
  }
  const to = (graph.states.find((other) => other !== state) ?? state).id;
  return (
    <>
      <Section title={enemyStateKinds[state.kind].label}>
        <p className="muted">{enemyStateKinds[state.kind].description}</p>
        <StateForm file={path} state={state} />
        <Button
          icon={Play}
          disabled={stateIn(graph, undefined) === state}
          onClick={() => startIn(path, state.id)}
        >
          Start in this state
        </Button>
      </Section>
      <Section title="Leaves when">
        {state.transitions.length > 1 && <p className="muted">The first that holds is taken.</p>}
        {state.transitions.map((each) => (
          <TransitionForm key={each.id} file={path} from={state.id} id={each.id} />
        ))}
        <Button
          icon={Plus}
          onClick={() => behaviourEdits(path).connect({ from: state.id, port: NEW_PORT, to })}
        >
          Add transition
        </Button>
      </Section>
    </>
  );
}
