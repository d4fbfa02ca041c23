import { classMembers, mergeProperties, setProperty, type Property, type TypedValue } from "@questloom/tiled";
import { Plus, RotateCcw, X } from "lucide-react";
import { useId, useState, type ReactNode } from "react";
import { Button, FormRow, IconButton, Modal, Section, Select, showModal, TextInput } from "../ui";
import { emptyValue, useCustomTypes } from "./custom-types";
import { isNested, useTypeOptions, ValueInput } from "./ValueInput";

interface PropertiesEditorProps {
  properties: readonly Property[];
  /** Its members are listed with their defaults. */
  className?: string;
  /** Those of a template or a tile, which `properties` may override. */
  inherited?: readonly Property[];
  /** Those that have a form of their own elsewhere. */
  hides?: (name: string) => boolean;
  /** Gets a function, so that one change can be made to each of several owners. */
  onChange: (change: (properties: readonly Property[]) => Property[]) => void;
}

/** Tiled's custom properties, of any owner. */
export function PropertiesEditor({
  properties,
  className = "",
  inherited = [],
  hides,
  onChange,
}: PropertiesEditorProps): ReactNode {
  const defaults = classMembers(useCustomTypes(), className, inherited);
  const shown = mergeProperties(defaults, properties).filter(({ name }) => !hides?.(name));
  const set = (name: string, value: TypedValue | undefined): void =>
    onChange((list) => setProperty(list, name, value));
  const add = async (): Promise<void> => {
    const added = await showModal<Property>((close) => (
      <NewProperty taken={shown.map(({ name }) => name)} close={close} />
    ));
    if (added) set(added.name, added);
  };
  return (
    <Section
      title="Custom properties"
      actions={
        <Button small look="ghost" icon={Plus} aria-label="Add property" onClick={add}>
          Add
        </Button>
      }
    >
      {shown.length === 0 && <p className="muted">None. They are kept for Tiled and for your own code.</p>}
      {shown.map((property) => {
        const { name } = property;
        const hasDefault = defaults.some((each) => each.name === name);
        return (
          <FormRow key={name} label={name} className="property" stacked={isNested(property)}>
            <div className="row top">
              <div className="grow">
                <ValueInput label={name} value={property} onChange={(value) => set(name, value)} />
              </div>
              <IconButton
                small
                icon={hasDefault ? RotateCcw : X}
                label={`${hasDefault ? "Reset" : "Remove"} ${name}`}
                disabled={!properties.some((each) => each.name === name)}
                onClick={() => set(name, undefined)}
              />
            </div>
          </FormRow>
        );
      })}
    </Section>
  );
}

function NewProperty({
  taken,
  close,
}: {
  taken: readonly string[];
  close: (property: Property) => void;
}): ReactNode {
  const [name, setName] = useState("");
  const [type, setType] = useState("string");
  const types = useCustomTypes();
  const isTaken = taken.includes(name.trim());
  return (
    <Modal
      title="Add a property"
      action={{
        label: "Add",
        disabled: name.trim() === "" || isTaken,
        run: () => close({ ...emptyValue(type, types), name: name.trim() }),
      }}
    >
      <FormRow label="Name" help={isTaken ? "There is a property of this name already." : undefined}>
        <TextInput label="Name" value={name} onChange={setName} aria-invalid={isTaken} />
      </FormRow>
      <FormRow label="Type">
        <Select label="Type" options={useTypeOptions()} value={type} onChange={setType} />
      </FormRow>
    </Modal>
  );
}

/** A class's name, with the project's classes that suit `useAs` ("tile", "object"…) as suggestions. */
export function ClassRow({
  useAs,
  value,
  onChange,
}: {
  useAs: string;
  value: string;
  onChange: (name: string) => void;
}): ReactNode {
  const list = useId();
  const classes = useCustomTypes().filter((type) => type.type === "class" && type.useAs.includes(useAs));
  return (
    <FormRow label="Class">
      <TextInput
        label="Class"
        list={classes.length > 0 ? list : undefined}
        value={value}
        onChange={onChange}
      />
      <datalist id={list}>
        {classes.map(({ name }) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </FormRow>
  );
}
