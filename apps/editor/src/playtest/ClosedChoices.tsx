import { closedChoices } from "@questloom/core";
import { contentPath } from "@questloom/project";
import type { Session } from "@questloom/runtime";
import { EyeOff, Lock } from "lucide-react";
import type { ReactNode } from "react";
import { reveal } from "../store";
import { useSessionValue } from "./session";

/** Says why the open line's disabled and hidden choices are so. */
export function ClosedChoices({ session }: { session: Session }): ReactNode {
  const open = useSessionValue(session, ({ state }) => state.dialog);
  // Any part of the state may be what a condition reads.
  useSessionValue(session, ({ state, game }) => state.dialog && JSON.stringify(closedChoices(game)));
  const choices = closedChoices(session.game);
  if (!open || choices.length === 0) return null;
  return (
    <ul className="playtest-choices scroll" aria-label="Choices that can't be picked">
      {choices.map(({ id, text, hidden, reasons }) => (
        <li key={id}>
          <button
            type="button"
            className="row"
            title="Show this line in the graph"
            onClick={() => reveal({ file: contentPath("dialog", open.dialog), part: open.node })}
          >
            {hidden ? <EyeOff aria-label="Hidden" /> : <Lock aria-label="Disabled" />}
            <span className="grow">
              <span className="clip" dir="auto">
                {text}
              </span>
              <span className="muted">{reasons.join(" ")}</span>
            </span>
          </button>
        </li>
      ))}
    </ul>
  );
}
