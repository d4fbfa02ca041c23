import { formatValue, printExpression, targetsOf, type Value } from "@questloom/core";
import { contentPath } from "@questloom/project";
import type { Session } from "@questloom/runtime";
import type { ReactNode } from "react";
import { useSessionValue } from "../../playtest";
import { Checkbox } from "../../ui";
import { change } from "../change";
import { Entry, NumberCell, TextCell, Things } from "./parts";

function ValueCell({ session, id }: { session: Session; id: string }): ReactNode {
  const source = printExpression({ type: "variable", name: id });
  const value = useSessionValue(session, ({ game }) => game.evaluate(source));
  const shared = {
    label: id,
    onChange: (to: Value) => change({ type: "setVariable", variable: id, value: to }),
  };
  if (value === undefined) return <span className="warning">Faulty</span>;
  if (session.content.variables.get(id)?.value.kind === "formula") {
    return (
      <span className="muted clip" title="A formula cannot be set.">
        = {formatValue(value)}
      </span>
    );
  }
  if (typeof value === "boolean") return <Checkbox hideLabel value={value} {...shared} />;
  return typeof value === "number" ? (
    <NumberCell value={value} {...shared} />
  ) : (
    <TextCell value={value} {...shared} />
  );
}

export function VariablesView({ session }: { session: Session }): ReactNode {
  useSessionValue(session, ({ content }) => content.variables);
  return (
    <Things wide noun="variables" things={targetsOf(session.content, "variable")}>
      {({ id }) => (
        <Entry key={id} name={id} place={{ file: contentPath("variable", id) }}>
          <ValueCell session={session} id={id} />
        </Entry>
      )}
    </Things>
  );
}
