import type { ReactNode } from "react";
import { NumberInput, Select, TextInput } from "../../ui";
import { CompactForm } from "../control";
import { FieldsForm } from "../FieldsForm";
import { RefPicker } from "../RefPicker";
import { comparisons, type Comparison, type Test } from "./clauses";

const equalities = { "==": comparisons["=="], "!=": comparisons["!="] } as Record<Comparison, string>;

/** One question about the game, and the answer that it must have. */
export function TestForm({ test, onChange }: { test: Test; onChange: (test: Test) => void }): ReactNode {
  const { subject } = test;
  const answer = <Answer test={test} onChange={onChange} />;
  if ("variable" in subject) {
    return (
      <div className="column entries">
        <RefPicker
          label="Variable"
          to="variable"
          value={subject.variable}
          onChange={(variable) => variable && onChange({ ...test, subject: { variable } })}
        />
        {answer}
      </div>
    );
  }
  const { query, values } = subject;
  return (
    <div role="group" aria-label={query.label} className="column entries">
      <b title={query.description}>{query.label}</b>
      {Object.keys(query.fields).length > 0 && (
        <CompactForm value>
          <FieldsForm
            fields={query.fields}
            value={values}
            onChange={(next) => onChange({ ...test, subject: { query, values: next } })}
          />
        </CompactForm>
      )}
      {answer}
    </div>
  );
}

function Answer({ test, onChange }: { test: Test; onChange: (test: Test) => void }): ReactNode {
  const { subject, compare, negated } = test;
  if (!compare) {
    return (
      <Select
        label="Must be"
        options={{ true: "is true", false: "is false" }}
        value={negated ? "false" : "true"}
        onChange={(answer) => onChange({ ...test, negated: answer === "false" })}
      />
    );
  }
  const { operator, value } = compare;
  const options = "query" in subject ? subject.query.options : undefined;
  const shared = {
    label: "Value",
    onChange: (next: string | number) => onChange({ ...test, compare: { operator, value: next } }),
  };
  return (
    <div className="row comparison">
      <Select
        label="Comparison"
        options={typeof value === "number" ? comparisons : equalities}
        value={operator}
        onChange={(next) => onChange({ ...test, compare: { operator: next, value } })}
      />
      {typeof value === "number" ? (
        <NumberInput {...shared} value={value} />
      ) : options ? (
        <Select {...shared} options={options} value={String(value)} />
      ) : (
        <TextInput {...shared} value={String(value)} />
      )}
    </div>
  );
}
