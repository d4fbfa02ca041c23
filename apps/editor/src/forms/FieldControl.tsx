import { defaultsOf, type Effect, type FieldOf, type Picture } from "@questloom/core";
import type { ReactNode } from "react";
import { Checkbox, ColorInput, NumberInput, Select, TextArea, TextInput } from "../ui";
import { ConditionEditor } from "./condition/ConditionEditor";
import { hasKeys, type FieldProps, type FormValues } from "./control";
import { EffectsEditor } from "./EffectsEditor";
import { ExpressionInput } from "./ExpressionInput";
import { FieldsForm } from "./FieldsForm";
import { FilePicker } from "./FilePicker";
import { ListControl, RecordControl } from "./ListControl";
import { RefPicker } from "./RefPicker";
import { LookControl } from "./sheet/LookControl";
import { PictureControl } from "./sheet/PictureControl";

/** The control for one field, without its label. The value has passed the field's schema. */
export function FieldControl({ field, value, siblings, ...shared }: FieldProps): ReactNode {
  const text = { ...shared, value: value as string };
  switch (field.type) {
    case "text":
      return field.multiline ? <TextArea {...text} /> : <TextInput {...text} />;
    case "number": {
      const { min, max, step, integer, unit } = field;
      return <NumberInput {...shared} {...{ min, max, step, integer, unit }} value={value as number} />;
    }
    case "boolean":
      return <Checkbox {...shared} hideLabel value={value as boolean} />;
    case "color":
      return <ColorInput {...text} />;
    case "choice":
      return <Select {...text} options={field.options} />;
    case "file":
      return <FilePicker {...text} media={field.media} />;
    case "ref":
      return (
        <RefPicker
          {...text}
          to={field.to}
          own={field.own}
          within={field.within && String(siblings?.[field.within] ?? "")}
        />
      );
    case "expression":
      return field.returns === "boolean" ? (
        <ConditionEditor {...text} />
      ) : (
        <ExpressionInput {...text} rules={field} siblings={siblings} />
      );
    case "effects":
      return <EffectsEditor {...shared} value={value as Effect[]} />;
    case "list":
      return <ListControl {...shared} field={field} siblings={siblings} value={value as unknown[]} />;
    case "record":
      return <RecordControl {...shared} field={field} value={value as FormValues} />;
    case "variants":
      return <VariantsControl {...shared} field={field} value={value as FormValues} />;
    case "group":
      if (hasKeys(field, "image", "x", "y", "width", "height"))
        return <PictureControl {...shared} value={value as Picture} />;
      if (hasKeys(field, "image", "frameWidth", "walk"))
        return <LookControl {...shared} fields={field.fields} value={value as never} />;
      return <FieldsForm fields={field.fields} value={value as FormValues} onChange={shared.onChange} />;
  }
}

function VariantsControl({
  field,
  label,
  value,
  onChange,
}: FieldProps<FieldOf<"variants">, FormValues>): ReactNode {
  const options = Object.fromEntries(
    Object.entries(field.cases).map(([kind, variant]) => [kind, variant.label]),
  );
  const fieldsOf = (kind: string): FieldOf<"group">["fields"] => field.cases[kind]?.fields ?? {};
  const current = fieldsOf(String(value.kind));
  const switchTo = (kind: string): void => {
    const shared = Object.entries(fieldsOf(kind)).filter(
      ([key, each]) => JSON.stringify(each) === JSON.stringify(current[key]) && key in value,
    );
    onChange({
      kind,
      ...defaultsOf(fieldsOf(kind)),
      ...Object.fromEntries(shared.map(([key]) => [key, value[key]])),
    });
  };
  return (
    <div className="column">
      <Select label={label} options={options} value={String(value.kind)} onChange={switchTo} />
      {Object.keys(current).length > 0 && <FieldsForm fields={current} value={value} onChange={onChange} />}
    </div>
  );
}
