import { contentHash, type Content } from "@questloom/core";
import { goalsOf, isProved, type Report } from "@questloom/verify";
import { CircleX, EyeOff, RefreshCw, ShieldCheck } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useContent } from "../store";
import { Button, EmptyState } from "../ui";
import { GoalDetails, Remarks } from "./GoalDetails";
import { cancelProof, startProof, useProver } from "./prover";
import { Verdict, verdictLabel } from "./Verdict";
import "./prover.css";

const prove = (): void => void startProof();

function Results({ report, content }: { report: Report; content: Content }): ReactNode {
  const goals = goalsOf(report);
  const isStale = useContent((now) => contentHash(now) !== contentHash(content));
  // The row after the goals is the unreachable content.
  const [chosen, choose] = useState(() =>
    Math.max(
      0,
      goals.findIndex((goal) => !isProved(goal)),
    ),
  );
  const goal = goals[chosen];
  const proved = goals.filter(isProved).length;
  return (
    <div className="prover">
      <div className="prover-goals">
        <div className="prover-bar row">
          <span role="status" className="grow clip">
            {isStale ? (
              <span className="warning">The game has changed since</span>
            ) : goals.length > 0 ? (
              `Proved ${proved} of ${goals.length}`
            ) : (
              "No quest or ending to prove"
            )}
          </span>
          <Button small look={isStale ? "primary" : "plain"} icon={RefreshCw} onClick={prove}>
            Prove again
          </Button>
        </div>
        <div role="group" aria-label="Verdicts" className="grow scroll">
          {goals.map((each, index) => (
            <button
              key={index}
              type="button"
              className="prover-goal row"
              aria-pressed={index === chosen}
              onClick={() => choose(index)}
            >
              <Verdict goal={each} />
              <span className="grow clip">{each.title}</span>
              <small className="muted">{verdictLabel(each)}</small>
            </button>
          ))}
          {report.unreachable.length > 0 && (
            <button
              type="button"
              className="prover-goal row"
              aria-pressed={!goal}
              onClick={() => choose(goals.length)}
            >
              <EyeOff aria-hidden className="muted" />
              <span className="grow clip">Out of the player’s reach</span>
              <span className="badge">{report.unreachable.length}</span>
            </button>
          )}
        </div>
      </div>
      <div key={chosen} className="prover-details grow scroll">
        {goal && <GoalDetails goal={goal} index={chosen} />}
        {!goal && report.unreachable.length > 0 && (
          <Remarks title="No play can reach" remarks={report.unreachable} />
        )}
      </div>
    </div>
  );
}

export function ProverPanel(): ReactNode {
  const { progress, result, fault } = useProver();
  if (result) return <Results {...result} />;
  if (progress) {
    return (
      <EmptyState title="Proving…" text={progress.step}>
        <progress className="prover-progress" aria-label="Progress" value={progress.fraction} />
        <Button onClick={cancelProof}>Cancel</Button>
      </EmptyState>
    );
  }
  return (
    <EmptyState
      icon={fault ? CircleX : ShieldCheck}
      title={fault ? "The prover stopped" : "Can the game be finished?"}
      text={
        fault ?? "The prover plays every quest to its end, and looks for ways that a player could get stuck."
      }
    >
      <Button look="primary" onClick={prove}>
        Prove it
      </Button>
    </EmptyState>
  );
}
