import { defaultsOf, enemyStateKinds, transitionKinds } from "@questloom/core";
import type { BehaviourGraph, EnemyState, Transition } from "@questloom/core";
import { ArrowUp, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { FieldsForm } from "../forms";
import { useStored } from "../graph";
import { FormRow, IconButton, Select } from "../ui";
import { changeState } from "./edits";
import { stateLabel } from "./minds";

const whenOptions = Object.fromEntries(
  Object.entries(transitionKinds).map(([kind, { label }]) => [kind, label]),
);

export function StateForm({ file, state }: { file: string; state: EnemyState }): ReactNode {
  return (
    <FieldsForm
      fields={enemyStateKinds[state.kind].fields}
      omit={["transitions"]}
      value={state}
      onChange={(next) => changeState(file, next)}
    />
  );
}

/** It reads the file itself, so that it stays current inside a popover. */
export function TransitionForm({ file, from, id }: { file: string; from: string; id: string }): ReactNode {
  const states = useStored(file, (graph: BehaviourGraph) => graph.states);
  const state = states?.find((each) => each.id === from);
  const index = state?.transitions.findIndex((each) => each.id === id) ?? -1;
  const transition = state?.transitions[index];
  if (!states || !state || !transition) return null;
  const setAll = (transitions: readonly Transition[]): void => changeState(file, { ...state, transitions });
  const change = (next: Transition): void => setAll(state.transitions.with(index, next));
  const others = state.transitions.toSpliced(index, 1);
  const switchTo = (kind: Transition["kind"]): void =>
    change({ kind, ...defaultsOf(transitionKinds[kind].fields), id, to: transition.to } as Transition);
  return (
    <div className="column part" role="group" aria-label={`Transition ${index + 1}`}>
      <div className="row">
        <div className="grow">
          <Select<string>
            label="When"
            options={whenOptions}
            value={transition.kind}
            onChange={(kind) => switchTo(kind as Transition["kind"])}
          />
        </div>
        {index > 0 && (
          <IconButton
            small
            icon={ArrowUp}
            label="Try it sooner"
            onClick={() => setAll(others.toSpliced(index - 1, 0, transition))}
          />
        )}
        <IconButton small icon={Trash2} label="Delete the transition" onClick={() => setAll(others)} />
      </div>
      <FieldsForm fields={transitionKinds[transition.kind].fields} value={transition} onChange={change} />
      <FormRow label="Goes to">
        <Select
          label="Goes to"
          options={Object.fromEntries(states.map((each) => [each.id, stateLabel(each)]))}
          value={transition.to}
          onChange={(to) => change({ ...transition, to })}
        />
      </FormRow>
    </div>
  );
}
