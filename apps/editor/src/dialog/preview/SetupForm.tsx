import type { Value } from "@questloom/core";
import type { ReactNode } from "react";
import { CompactForm, EffectsEditor, RefPicker } from "../../forms";
import { useContent } from "../../store";
import { Checkbox, FormRow, NumberInput, TextInput } from "../../ui";
import { changeRun, changeSetup, usePreview } from "./state";

function ValueInput({
  value,
  ...shared
}: {
  label: string;
  value: Value;
  onChange: (value: Value) => void;
}): ReactNode {
  if (typeof value === "boolean") return <Checkbox hideLabel value={value} {...shared} />;
  return typeof value === "number" ? (
    <NumberInput value={value} {...shared} />
  ) : (
    <TextInput value={value} {...shared} />
  );
}

/** The state of the game that the preview starts from. */
export function SetupForm({ speaker }: { speaker: string }): ReactNode {
  const { variables, effects } = usePreview(({ setup }) => setup);
  const declared = useContent((content) => content.variables);
  return (
    <div className="column">
      <FormRow label="Talking to">
        <RefPicker
          to="actor"
          label="Talking to"
          placeholder="No one"
          value={speaker}
          onChange={(picked) => changeRun({ speaker: picked })}
        />
      </FormRow>
      {[...declared].map(([name, { value }]) => {
        if (value.kind === "formula") return null;
        const set = variables.get(name);
        return (
          <FormRow key={name} label={name} className="preview-variable">
            <ValueInput
              label={name}
              value={set !== undefined && typeof set === typeof value.initial ? set : value.initial}
              onChange={(next) => changeSetup({ variables: new Map(variables).set(name, next) })}
            />
          </FormRow>
        );
      })}
      <FormRow label="First give items, start quests…" stacked>
        <CompactForm value>
          <EffectsEditor
            label="Effects before the preview"
            value={effects}
            onChange={(next) => changeSetup({ effects: next })}
          />
        </CompactForm>
      </FormRow>
    </div>
  );
}
