import { defaultsOf, queryDefinitions, variableType, type ValueType } from "@questloom/core";
import { Code, Plus, X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { asOneStep, createThing, currentContent, kindNamed } from "../../store";
import { Button, IconButton, Picker, Select, type Option } from "../../ui";
import type { ControlProps } from "../control";
import { ExpressionInput } from "../ExpressionInput";
import { hasForm, parseClauses, printClause, type Clause, type Group, type Subject } from "./clauses";
import { TestForm } from "./TestForm";

const rules = { returns: "boolean" } as const;

/** A condition, built from pickers or typed. Both edit the same text. */
export function ConditionEditor({ label, value, onChange }: ControlProps<string>): ReactNode {
  const [typing, setTyping] = useState(false);
  // The form keeps what the text cannot hold, such as a group that is still empty.
  const [built, setBuilt] = useState<Group>();
  const group = built && printClause(built) === value ? built : parseClauses(value);
  const toggle = (
    <IconButton
      small
      icon={Code}
      label={typing ? "Build it from lists" : "Type it"}
      pressed={typing}
      onClick={() => setTyping(!typing)}
    />
  );
  const change = (next: Group): void => {
    setBuilt(next);
    onChange(printClause(next));
  };
  return (
    <div role="group" aria-label={label}>
      {typing ? (
        <div className="row top">
          <div className="grow">
            <ExpressionInput
              label={`${label}, typed`}
              value={value}
              onChange={onChange}
              rules={rules}
              placeholder={'has("key") and gold >= 10'}
              autoFocus
            />
          </div>
          {toggle}
        </div>
      ) : (
        <GroupForm group={group} onChange={change} after={toggle} />
      )}
    </div>
  );
}

const groupKinds = {
  and: "All of these hold",
  or: "Any of these holds",
  "not or": "None of these holds",
  "not and": "Not all of these hold",
};

function GroupForm({
  group,
  onChange,
  nested,
  after,
}: {
  group: Group;
  onChange: (group: Group) => void;
  nested?: boolean;
  after?: ReactNode;
}): ReactNode {
  const { clauses, negated, operator } = group;
  const add = (clause: Clause): void => onChange({ ...group, clauses: [...clauses, clause] });
  const addVariable = (name: string): void => {
    const kind = kindNamed("variable");
    if (kind) asOneStep(() => add(newClause(`$${createThing(kind, name).id}`)));
  };
  return (
    <div className="column entries">
      {(nested || negated || clauses.length > 1) && (
        <Select
          label="How they combine"
          options={groupKinds}
          value={negated ? (`not ${operator}` as const) : operator}
          onChange={(kind) =>
            onChange({
              ...group,
              negated: kind.startsWith("not"),
              operator: kind.endsWith("or") ? "or" : "and",
            })
          }
        />
      )}
      {clauses.map((clause, index) => {
        const change = (next: Clause): void => onChange({ ...group, clauses: clauses.with(index, next) });
        return (
          <div key={index} className="card clause">
            {clause.type === "group" && <GroupForm group={clause} onChange={change} nested />}
            {clause.type === "test" && <TestForm test={clause} onChange={change} />}
            {clause.type === "formula" && (
              <ExpressionInput
                label="Formula"
                value={clause.text}
                onChange={(text) => change({ ...clause, text })}
                rules={rules}
                placeholder="gold + 5 > level * 10"
              />
            )}
            <IconButton
              small
              icon={X}
              label="Remove condition"
              onClick={() => onChange({ ...group, clauses: clauses.toSpliced(index, 1) })}
            />
          </div>
        );
      })}
      <div className="row">
        <Picker
          label="conditions"
          options={subjects}
          onPick={(picked) => add(newClause(picked))}
          extra={(typed) =>
            typed
              ? { label: `New true-or-false variable “${typed}”`, run: () => addVariable(typed) }
              : undefined
          }
          trigger={
            <Button small icon={Plus} className="add">
              Add condition
            </Button>
          }
        />
        <span className="grow muted">{!nested && clauses.length === 0 && "None yet"}</span>
        {after}
      </div>
    </div>
  );
}

const subjects = (): Option[] => [
  ...[...queryDefinitions.values()]
    .filter(hasForm)
    .map(({ name, label, category }) => ({ value: name, label, group: category })),
  ...Array.from(currentContent().variables.keys(), (name) => ({
    value: `$${name}`,
    label: name,
    group: "Variables",
  })),
  { value: "(", label: "A group of conditions", group: "More" },
  { value: "=", label: "A formula", group: "More" },
];

function newClause(picked: string): Clause {
  if (picked === "(") return { type: "group", negated: false, operator: "or", clauses: [] };
  if (picked === "=") return { type: "formula", text: "" };
  const query = queryDefinitions.get(picked);
  const subject: Subject = query
    ? { query, values: defaultsOf(query.fields) }
    : { variable: picked.slice(1) };
  const type: ValueType | undefined = query?.returns ?? variableType(currentContent(), picked.slice(1));
  const test = { type: "test", negated: false, subject } as const;
  if (type === "number") return { ...test, compare: { operator: ">=", value: 1 } };
  return type === "text"
    ? { ...test, compare: { operator: "==", value: Object.keys(query?.options ?? {})[0] ?? "" } }
    : test;
}
