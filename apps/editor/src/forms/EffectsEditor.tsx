import { defaultsOf, effectDefinitions, type Effect } from "@questloom/core";
import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { Button, Picker, type Option } from "../ui";
import { Card } from "./Card";
import type { ControlProps } from "./control";
import { FieldsForm } from "./FieldsForm";

const options = (): Option[] =>
  Array.from(effectDefinitions.values(), ({ kind, label, category }) => ({
    value: kind,
    label,
    group: category,
  }));

export function EffectsEditor({ label, value, onChange }: ControlProps<readonly Effect[]>): ReactNode {
  const add = (kind: string): void =>
    onChange([...value, { kind, ...defaultsOf(effectDefinitions.get(kind)?.fields ?? {}) }]);
  return (
    <div role="group" aria-label={label} className="column entries">
      {value.map((effect, index) => {
        const definition = effectDefinitions.get(effect.kind);
        return (
          <Card
            key={index}
            title={definition?.label ?? effect.kind}
            list={value}
            index={index}
            onChange={onChange}
          >
            {!definition ? (
              <p className="danger">There is no such effect.</p>
            ) : Object.keys(definition.fields).length === 0 ? (
              <small>{definition.description}</small>
            ) : (
              <FieldsForm
                fields={definition.fields}
                value={effect}
                onChange={(next) => onChange(value.with(index, next))}
              />
            )}
          </Card>
        );
      })}
      <Picker
        label="effects"
        options={options}
        onPick={add}
        trigger={
          <Button small icon={Plus} className="add">
            Add effect
          </Button>
        }
      />
    </div>
  );
}
