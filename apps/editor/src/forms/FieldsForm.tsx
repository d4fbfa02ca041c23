import { labelOf, type Field, type Fields } from "@questloom/core";
import { Plus, X } from "lucide-react";
import { use, useEffect, useRef, type ReactNode } from "react";
import { Button, Checkbox, FormRow, IconButton } from "../ui";
import { CompactForm, withValue, type FieldProps, type FormValues } from "./control";
import { FieldControl } from "./FieldControl";

type Path = readonly (string | number)[];

interface FieldsFormProps<T> {
  fields: Fields;
  value: T;
  onChange: (value: T) => void;
  only?: readonly string[];
  omit?: readonly string[];
  /** Scrolls to the value at these keys and flashes it, whenever this is a new array. */
  highlight?: Path;
}

/** A form for any thing that is described by fields. */
export function FieldsForm<T extends object>({
  fields,
  value,
  onChange,
  only,
  omit,
  highlight,
}: FieldsFormProps<T>): ReactNode {
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (root.current && highlight?.length) flashField(root.current, highlight);
  }, [highlight]);

  const values = value as FormValues;
  const change = (key: string, next: unknown): void => {
    // A spawn or a task means nothing once the map or quest that held it is another.
    const dependants = Object.entries(fields).filter(
      ([, each]) => each.type === "ref" && each.within === key,
    );
    onChange(
      dependants.reduce((result, [other]) => withValue(result, other, ""), withValue(value, key, next)),
    );
  };
  return (
    <div ref={root} className="column form">
      {Object.entries(fields)
        .filter(([key, { hidden }]) => !hidden && (!only || only.includes(key)) && !omit?.includes(key))
        .map(([key, field]) => (
          <FieldRow
            key={key}
            name={key}
            field={field}
            label={labelOf(key, field)}
            value={values[key]}
            siblings={values}
            onChange={(next) => change(key, next)}
          />
        ))}
    </div>
  );
}

function flashField(form: Element, path: Path): void {
  const row = path.reduce<Element>((outer, key) => {
    const named = [...outer.querySelectorAll(`[data-field="${CSS.escape(String(key))}"]`)];
    const owner = outer.closest("[data-field]");
    return named.find((each) => each.parentElement?.closest("[data-field]") === owner) ?? outer;
  }, form);
  row.scrollIntoView({ block: "nearest" });
  row.classList.add("flash");
  row.addEventListener("animationend", () => row.classList.remove("flash"), { once: true });
}

const isPart = ({ type }: Field): boolean => type === "group" || type === "variants";
const isWide = (field: Field): boolean =>
  ["list", "record", "effects", "expression"].includes(field.type) ||
  (field.type === "text" && field.multiline === true);

function FieldRow({ name, ...props }: FieldProps & { name: string }): ReactNode {
  const { field, label, value, onChange } = props;
  const compact = use(CompactForm);
  const absent = field.optional && value === undefined;
  const control = <FieldControl {...props} value={value ?? field.default} />;
  const add = (
    <Button
      small
      look="ghost"
      icon={Plus}
      aria-label={`Add ${label}`}
      onClick={() => onChange(field.default)}
    >
      Add
    </Button>
  );
  const remove = field.optional && (
    <IconButton small icon={X} label={`Remove ${label}`} onClick={() => onChange(undefined)} />
  );
  const help = compact ? undefined : field.help;
  const marks = { "data-field": name, title: compact ? field.help : undefined };

  if (isPart(field)) {
    return (
      <div role="group" aria-label={label} className={absent ? "part absent" : "part"} {...marks}>
        <div className="row">
          <b className="grow">{label}</b>
          {absent ? add : remove}
        </div>
        {help && <small>{help}</small>}
        {!absent && control}
      </div>
    );
  }
  if (field.type === "boolean") {
    return (
      <div className="check-row" {...marks}>
        <Checkbox
          label={label}
          value={(value ?? (!field.optional && field.default)) === true}
          onChange={onChange}
        />
        {help && <small>{help}</small>}
      </div>
    );
  }
  return (
    <FormRow
      label={label}
      help={help}
      stacked={
        isWide(field) && !absent && !(compact && field.type === "expression" && field.returns !== "boolean")
      }
      {...marks}
    >
      {absent ? (
        <div className="row add-row">{add}</div>
      ) : (
        <div className="row">
          <div className="grow">{control}</div>
          {remove}
        </div>
      )}
    </FormRow>
  );
}
