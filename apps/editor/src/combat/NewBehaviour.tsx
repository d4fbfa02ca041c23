import { behaviourKind, behaviourPresets, presetLabels, type Enemy } from "@questloom/core";
import { useState, type ReactNode } from "react";
import { createThing, reveal } from "../store";
import { FormRow, Modal, Select, showModal, TextInput } from "../ui";

interface Plan {
  readonly name: string;
  readonly preset: Enemy["preset"];
}

function NewBehaviour({ close }: { close: (plan: Plan) => void }): ReactNode {
  const [name, setName] = useState("");
  const [preset, setPreset] = useState<Plan["preset"]>("brute");
  return (
    <Modal
      title="New behaviour"
      width={440}
      action={{ label: "Create", disabled: !name.trim(), run: () => close({ name: name.trim(), preset }) }}
    >
      <FormRow label="Name">
        <TextInput label="Name" value={name} onChange={setName} />
      </FormRow>
      <FormRow label="Start from">
        <Select label="Start from" options={presetLabels} value={preset} onChange={setPreset} />
      </FormRow>
    </Modal>
  );
}

export async function newBehaviour(): Promise<void> {
  const plan = await showModal<Plan>((close) => <NewBehaviour close={close} />);
  if (plan) reveal({ file: createThing(behaviourKind, plan.name, behaviourPresets[plan.preset]).path });
}
