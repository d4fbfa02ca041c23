import type { ProjectPlan, Template } from "@questloom/project";
import { useState, type ReactNode } from "react";
import { Button, FormRow, Modal, Select, showModal, TextInput } from "../ui";
import type { Home } from "./home";

const UNTITLED = "My game";

interface Question {
  readonly heading: string;
  readonly title?: string;
  /** Given when the user has no choice of it. */
  readonly template?: Template;
}

interface Props extends Question {
  parents: Home["parents"];
  close: (plan: ProjectPlan) => void;
}

function NewProject({ heading, title = "", template, parents, close }: Props): ReactNode {
  const [plan, setPlan] = useState<ProjectPlan>({
    title,
    template: template ?? "blank",
    parent: parents?.usual ?? "",
  });
  const set = (change: Partial<ProjectPlan>): void => setPlan((before) => ({ ...before, ...change }));
  const create = (): void => close({ ...plan, title: plan.title.trim() || UNTITLED });
  const chooseParent = async (): Promise<void> =>
    set({ parent: (await parents?.choose(plan.parent)) ?? plan.parent });
  return (
    <Modal title={heading} width={500} action={{ label: "Create", run: create }}>
      <FormRow label="Title">
        <TextInput
          label="Title"
          placeholder={UNTITLED}
          value={plan.title}
          onChange={(typed) => set({ title: typed })}
        />
      </FormRow>
      {!template && (
        <FormRow label="Start from">
          <Select<string>
            label="Start from"
            options={{
              blank: "One map, a hero and the sample's art",
              sample: "A copy of the whole sample game",
            }}
            value={plan.template}
            onChange={(chosen) => set({ template: chosen === "sample" ? "sample" : "blank" })}
          />
        </FormRow>
      )}
      {parents && (
        <FormRow label="Keep it in" help="The project gets a folder of its own in here.">
          <span className="row">
            <TextInput
              label="Keep it in"
              className="grow"
              spellCheck={false}
              value={plan.parent}
              onChange={(parent) => set({ parent })}
            />
            <Button onClick={chooseParent}>Browse…</Button>
          </span>
        </FormRow>
      )}
    </Modal>
  );
}

/** Asks what a new project is called and where it goes. */
export function askForPlan({ parents }: Home, question: Question): Promise<ProjectPlan | undefined> {
  return showModal<ProjectPlan>((close) => <NewProject {...question} parents={parents} close={close} />);
}
