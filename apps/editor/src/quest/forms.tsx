import { questKind, taskKinds, type Quest, type Task } from "@questloom/core";
import { MapPin } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { CompactForm, FieldsForm } from "../forms";
import { popUp, store, useStored } from "../graph";
import { Button, FormRow, Select, showModal } from "../ui";
import { changeTask } from "./edits";
import { targetKeys } from "./nodes";
import "./quest.css";
import { TargetPicker } from "./TargetPicker";

type Shown = Pick<ComponentProps<typeof FieldsForm>, "only" | "omit" | "highlight">;

export const useTask = (file: string, id: string | undefined): Task | undefined =>
  useStored(file, ({ tasks }: Quest) => tasks.find((task) => task.id === id));

export async function pickOnMap(task: Task, onChange: (task: Task) => void): Promise<void> {
  const picked = await showModal<Task>((close) => <TargetPicker task={task} close={close} />);
  if (picked) onChange(picked);
}

/** What a task is about, chosen from lists or on the map. */
export function TargetForm({
  task,
  onChange,
  omit,
  highlight,
}: { task: Task; onChange: (task: Task) => void } & Shown): ReactNode {
  return (
    <div className="column">
      <FieldsForm
        fields={taskKinds[task.kind].fields}
        only={targetKeys(task.kind)}
        value={task}
        {...{ onChange, omit, highlight }}
      />
      {task.kind !== "condition" && (
        <Button icon={MapPin} onClick={() => void pickOnMap(task, onChange)}>
          Pick on the map…
        </Button>
      )}
    </div>
  );
}

/** Without `only`, it shows what the task is about. */
export function TaskForm({ file, id, ...shown }: { file: string; id: string } & Shown): ReactNode {
  const task = useTask(file, id);
  if (!task) return null;
  const onChange = (next: Task): void => changeTask(file, next);
  if (!shown.only) return <TargetForm task={task} onChange={onChange} {...shown} />;
  return <FieldsForm fields={taskKinds[task.kind].fields} value={task} onChange={onChange} {...shown} />;
}

export function QuestForm({ file, ...shown }: { file: string } & Shown): ReactNode {
  const quest = useStored(file, (value: Quest) => value);
  return (
    quest && (
      <FieldsForm
        fields={questKind.fields}
        value={quest}
        onChange={(next) => store(file, "Edit quest", next)}
        {...shown}
      />
    )
  );
}

/** What opens a form below an element. */
export const opening =
  (label: string, form: ReactNode) =>
  (at: Element): void =>
    popUp({ label, at, content: <CompactForm value>{form}</CompactForm> });

export const startKeys = ["requires", "when", "automatic", "repeatable", "onStart"];
export const finishKeys = ["rewards", "onComplete"];

const kindLabels = Object.fromEntries(
  Object.entries(taskKinds).map(([kind, { label }]) => [kind, label]),
) as Record<Task["kind"], string>;

export function KindSelect({
  help,
  ...select
}: {
  label: string;
  help: string;
  value: Task["kind"];
  onChange: (kind: Task["kind"]) => void;
}): ReactNode {
  return (
    <FormRow label={select.label} help={help}>
      <Select options={kindLabels} {...select} />
    </FormRow>
  );
}
