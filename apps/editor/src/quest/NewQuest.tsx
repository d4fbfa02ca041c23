import { taskKinds } from "@questloom/core";
import { useState, type ReactNode } from "react";
import { CompactForm, RefPicker } from "../forms";
import { reveal } from "../store";
import { Checkbox, FormRow, Modal, NumberInput, showModal, TextInput } from "../ui";
import { asKind, newTask } from "./edits";
import { KindSelect, TargetForm } from "./forms";
import { createQuest, type QuestPlan } from "./scaffold";

function NewQuest({ close }: { close: (plan: QuestPlan) => void }): ReactNode {
  const [plan, setPlan] = useState<QuestPlan>(() => ({
    title: "",
    giver: "",
    task: newTask("fetch"),
    gold: 0,
    dialogs: true,
  }));
  const set = (change: Partial<QuestPlan>): void => setPlan((before) => ({ ...before, ...change }));
  const { giver, task } = plan;
  const title = plan.title.trim();
  return (
    <Modal
      title="New quest"
      width={480}
      action={{ label: "Create", disabled: !title, run: () => close({ ...plan, title }) }}
    >
      <FormRow label="Title">
        <TextInput label="Title" value={plan.title} onChange={(typed) => set({ title: typed })} />
      </FormRow>
      <FormRow label="Given by" help="The quest ends with a return to them.">
        <RefPicker
          to="actor"
          label="Given by"
          placeholder="No one"
          value={giver}
          onChange={(picked) => set({ giver: picked })}
        />
      </FormRow>
      <Checkbox
        label="Write their offer, reminder and thanks dialogs"
        disabled={!giver}
        value={plan.dialogs && giver !== ""}
        onChange={(dialogs) => set({ dialogs })}
      />
      <div className="new-quest-task column">
        <KindSelect
          label="First task"
          help={taskKinds[task.kind].description}
          value={task.kind}
          onChange={(kind) => set({ task: asKind(task, kind) })}
        />
        <CompactForm value>
          <TargetForm
            task={task}
            omit={["by", "handOver", "follows", "until"]}
            onChange={(next) => set({ task: next })}
          />
        </CompactForm>
      </div>
      <FormRow label="Reward">
        <NumberInput
          label="Reward"
          unit="gold"
          integer
          min={0}
          value={plan.gold}
          onChange={(gold) => set({ gold })}
        />
      </FormRow>
    </Modal>
  );
}

export async function newQuest(): Promise<void> {
  const plan = await showModal<QuestPlan>((close) => <NewQuest close={close} />);
  if (plan) reveal({ file: createQuest(plan) });
}
