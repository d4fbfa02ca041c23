import type { FieldOf } from "@questloom/core";
import { Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import { ask, Button, FormRow, IconButton } from "../ui";
import { Card, EntryButtons } from "./Card";
import { withValue, type FieldProps, type FormValues } from "./control";
import { FieldControl } from "./FieldControl";

export function ListControl({
  field,
  label,
  value,
  siblings,
  onChange,
}: FieldProps<FieldOf<"list">, readonly unknown[]>): ReactNode {
  const hasForm = ["group", "variants", "list", "effects"].includes(field.of.type);
  return (
    <div role="group" aria-label={label} className="column entries">
      {value.map((entry, index) => {
        const title = `${label} ${index + 1}`;
        const place = { list: value, index, onChange };
        const control = (
          <FieldControl
            field={field.of}
            label={title}
            siblings={siblings}
            value={entry}
            onChange={(next) => onChange(value.with(index, next))}
          />
        );
        return hasForm ? (
          <Card key={index} title={title} {...place}>
            {control}
          </Card>
        ) : (
          <div key={index} className="row" data-field={index}>
            <div className="grow">{control}</div>
            <EntryButtons {...place} />
          </div>
        );
      })}
      <Button
        small
        icon={Plus}
        className="add"
        aria-label={`Add to ${label}`}
        onClick={() => onChange([...value, field.of.default])}
      >
        Add
      </Button>
    </div>
  );
}

export function RecordControl({
  field,
  label,
  value,
  onChange,
}: FieldProps<FieldOf<"record">, FormValues>): ReactNode {
  const add = async (): Promise<void> => {
    const key = await ask({
      title: `Add to ${label}`,
      action: "Add",
      problem: (name) => (Object.hasOwn(value, name) ? "That name is taken." : undefined),
    });
    if (key) onChange(withValue(value, key, field.of.default));
  };
  return (
    <div role="group" aria-label={label} className="column entries">
      {Object.entries(value).map(([key, entry]) => (
        <FormRow key={key} label={key} data-field={key}>
          <div className="row">
            <div className="grow">
              <FieldControl
                field={field.of}
                label={key}
                value={entry}
                onChange={(next) => onChange(withValue(value, key, next))}
              />
            </div>
            <IconButton
              small
              icon={X}
              label={`Remove ${key}`}
              onClick={() => onChange(withValue(value, key, undefined))}
            />
          </div>
        </FormRow>
      ))}
      <Button small icon={Plus} className="add" aria-label={`Add to ${label}`} onClick={add}>
        Add
      </Button>
    </div>
  );
}
