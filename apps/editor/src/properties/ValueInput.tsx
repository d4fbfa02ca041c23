import { classMembers, cssColor, setProperty, type EnumType, type TypedValue } from "@questloom/tiled";
import { Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import {
  Button,
  Checkbox,
  ColorInput,
  FormRow,
  IconButton,
  Menu,
  NumberInput,
  Select,
  TextArea,
  TextInput,
} from "../ui";
import { basicTypes, chosenIn, emptyValue, enumValue, useCustomTypes } from "./custom-types";

interface Props<T = TypedValue> {
  label: string;
  value: T;
  onChange: (value: T) => void;
}

/** A colour as Tiled writes it, alpha first. The user sees it alpha last, as everywhere else. */
export function TiledColorInput({ label, value, onChange }: Props<string>): ReactNode {
  return (
    <ColorInput
      label={label}
      value={cssColor(value || "#000000")}
      onChange={(css) => onChange(`#${css.slice(7)}${css.slice(1, 7)}`)}
    />
  );
}

/** The types that a property can have here, as name → label. */
export function useTypeOptions(): Record<string, string> {
  const usable = useCustomTypes().filter((type) => type.type === "enum" || type.useAs.includes("property"));
  return { ...basicTypes, ...Object.fromEntries(usable.map(({ name }) => [name, name])) };
}

export const isNested = ({ type }: TypedValue): boolean => type === "class" || type === "list";

export function ValueInput({ label, value: typed, onChange }: Props): ReactNode {
  const types = useCustomTypes();
  const custom = types.find(({ name }) => name === typed.propertyType);
  if (custom?.type === "enum")
    return <EnumInput type={custom} label={label} value={typed} onChange={onChange} />;
  switch (typed.type) {
    case "string":
      return (
        <TextArea
          rows={1}
          label={label}
          value={typed.value}
          onChange={(value) => onChange({ ...typed, value })}
        />
      );
    case "file":
      return (
        <TextInput
          label={label}
          placeholder="A path from this file"
          value={typed.value}
          onChange={(value) => onChange({ ...typed, value })}
        />
      );
    case "color":
      return (
        <TiledColorInput
          label={label}
          value={typed.value}
          onChange={(value) => onChange({ ...typed, value })}
        />
      );
    case "bool":
      return (
        <Checkbox
          hideLabel
          label={label}
          value={typed.value}
          onChange={(value) => onChange({ ...typed, value })}
        />
      );
    case "list":
      return (
        <ListInput label={label} value={typed.value} onChange={(value) => onChange({ ...typed, value })} />
      );
    case "class":
      return (
        <div role="group" aria-label={label} className="card">
          {classMembers(types, typed.propertyType ?? "", typed.value).map((member) => (
            <FormRow key={member.name} label={member.name} stacked={isNested(member)}>
              <ValueInput
                label={member.name}
                value={member}
                onChange={(next) =>
                  onChange({ ...typed, value: setProperty(typed.value, member.name, next) })
                }
              />
            </FormRow>
          ))}
        </div>
      );
    default:
      return (
        <NumberInput
          label={label}
          integer={typed.type !== "float"}
          unit={typed.type === "object" ? "id" : undefined}
          value={typed.value}
          onChange={(value) => onChange({ ...typed, value })}
        />
      );
  }
}

function EnumInput({ type, label, value, onChange }: Props & { type: EnumType }): ReactNode {
  const chosen = chosenIn(type, value);
  if (!type.valuesAsFlags) {
    const options = Object.fromEntries([...type.values, ...chosen].map((each) => [each, each]));
    return (
      <Select
        label={label}
        options={options}
        value={chosen[0] ?? ""}
        onChange={(next) => onChange(enumValue(type, [next]))}
      />
    );
  }
  return (
    <div role="group" aria-label={label} className="flags">
      {type.values.map((flag) => (
        <Checkbox
          key={flag}
          label={flag}
          value={chosen.includes(flag)}
          onChange={(on) =>
            onChange(enumValue(type, on ? [...chosen, flag] : chosen.filter((each) => each !== flag)))
          }
        />
      ))}
    </div>
  );
}

function ListInput({ label, value, onChange }: Props<readonly TypedValue[]>): ReactNode {
  const types = useCustomTypes();
  const options = useTypeOptions();
  return (
    <div role="group" aria-label={label} className="card">
      {value.map((entry, index) => (
        <div key={index} className="row top">
          <div className="grow">
            <ValueInput
              label={`${label} ${index + 1}`}
              value={entry}
              onChange={(next) => onChange(value.with(index, next))}
            />
          </div>
          <IconButton small icon={X} label="Remove" onClick={() => onChange(value.toSpliced(index, 1))} />
        </div>
      ))}
      <Menu
        entries={() =>
          Object.entries(options).map(([name, title]) => ({
            title,
            run: () => onChange([...value, emptyValue(name, types)]),
          }))
        }
      >
        <Button small icon={Plus} aria-label={`Add to ${label}`}>
          Add
        </Button>
      </Menu>
    </div>
  );
}
