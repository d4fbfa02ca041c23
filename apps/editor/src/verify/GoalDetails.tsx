import { TICKS_PER_SECOND } from "@questloom/core";
import type { Goal, Remark } from "@questloom/verify";
import { Play } from "lucide-react";
import type { ReactNode } from "react";
import { reveal } from "../store";
import { Button } from "../ui";
import { watch } from "./prover";

interface RemarksProps {
  title: string;
  remarks: readonly Remark[];
  /** Numbers them, as steps. */
  ordered?: boolean;
  /** Said of the last one. */
  lastNote?: string;
  /** Beside the title. */
  children?: ReactNode;
}

/** Sentences, each of which opens the content that it is about. */
export function Remarks({ title, remarks, ordered, lastNote, children }: RemarksProps): ReactNode {
  const List = ordered ? "ol" : "ul";
  return (
    <section aria-label={title}>
      <header className="row">
        <h2>{title}</h2>
        {children}
      </header>
      <List>
        {remarks.map(({ text, place }, index) => (
          <li key={index}>
            {place ? (
              <button type="button" className="prover-link" onClick={() => reveal(place)}>
                {text}
              </button>
            ) : (
              text
            )}
            {lastNote && index === remarks.length - 1 && <strong className="warning"> {lastNote}</strong>}
          </li>
        ))}
      </List>
    </section>
  );
}

function duration(ticks: number): string {
  const seconds = Math.ceil(ticks / TICKS_PER_SECOND);
  return seconds < 60 ? `${seconds} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

/** `index` is the goal's place in the report. */
export function GoalDetails({ goal, index }: { goal: Goal; index: number }): ReactNode {
  const { verdict, cause, softLock, softLockCause, trap, walkthrough, ticks } = goal;
  return (
    <>
      {cause.length > 0 && (
        <Remarks
          title={verdict === "impossible" ? "Why it cannot be finished" : "Why the prover cannot tell"}
          remarks={cause}
        />
      )}
      {softLock === "found" && (
        <Remarks ordered title="How a player gets stuck" remarks={trap} lastNote="No way back from here.">
          <Button small icon={Play} onClick={() => watch(index, "trap")}>
            Watch the trap
          </Button>
        </Remarks>
      )}
      {verdict === "finishable" && softLockCause && (
        <Remarks title="A player might still get stuck" remarks={[{ text: softLockCause }]} />
      )}
      {verdict === "finishable" && (
        <Remarks ordered title="Walkthrough" remarks={walkthrough}>
          <Button small icon={Play} onClick={() => watch(index, "walkthrough")}>
            Watch
          </Button>
          <span className="muted">
            {duration(ticks)} of play{softLock === "none" && ". A player cannot get stuck."}
          </span>
        </Remarks>
      )}
    </>
  );
}
