import "./checklist.css";
import { contentOf } from "@questloom/project";
import { ArrowRight, Check, GraduationCap, PartyPopper, X } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import { useSettled } from "../references";
import { runCommand } from "../shell";
import { openTab, reveal } from "../store";
import { Button, IconButton, notifyError, Tooltip } from "../ui";
import { useProver } from "../verify/prover";
import { showChecklist, useProgress } from "./progress";
import { stepsOf, type Destination } from "./steps";

async function goTo(destination: Destination): Promise<void> {
  if ("command" in destination) return runCommand(destination.command);
  if ("file" in destination) return reveal(destination);
  const { map, place } = destination;
  if (place) (await import("../map/objects/offer")).offerToPlace(map, place.role, place.id);
  openTab(map);
}

const go = (destination: Destination): void => void goTo(destination).catch(notifyError);

function Steps(): ReactNode {
  const project = useSettled((settled) => settled.project);
  const reached = useProgress((progress) => progress.reached);
  const foundTrap = useProver(
    ({ result }) => result?.report.quests.some(({ softLock }) => softLock === "found") ?? false,
  );
  const steps = useMemo(
    () => project && stepsOf(contentOf(project), reached, foundTrap),
    [project, reached, foundTrap],
  );
  if (!steps) return <span className="grow" />;
  const next = steps.find(({ isDone }) => !isDone);
  return (
    <>
      <ol className="row">
        {steps.map((step, index) => (
          <li key={step.title} aria-current={step === next && "step"} data-done={step.isDone}>
            <Tooltip label={step.advice}>
              <Button
                small
                look="ghost"
                aria-label={step.isDone ? `${step.title}: done` : `${index + 1} ${step.title}: to do`}
                onClick={() => go(step.destination)}
              >
                <span className="checklist-mark">{step.isDone ? <Check aria-hidden /> : index + 1}</span>{" "}
                <span className="checklist-title">{step.title}</span>
              </Button>
            </Tooltip>
          </li>
        ))}
      </ol>
      <p className="row grow" aria-live="polite">
        {!next && <PartyPopper aria-hidden />}
        {next?.advice ?? "You have made a game. The manual, in the Help menu, has the rest."}
      </p>
      {next && (
        <Button look="primary" onClick={() => go(next.destination)}>
          {next.button}
          <ArrowRight aria-hidden />
        </Button>
      )}
    </>
  );
}

/** A strip along the foot of the window, where it covers nothing that it asks the user to work on. */
export function Checklist(): ReactNode {
  if (!useProgress(({ isShown }) => isShown)) return null;
  return (
    <section className="checklist row" aria-label="Checklist">
      <Steps />
      <IconButton
        icon={GraduationCap}
        label="Open the tutorial"
        onClick={() => runCommand("help.tutorial")}
      />
      <IconButton icon={X} label="Put the checklist away" onClick={() => showChecklist(false)} />
    </section>
  );
}
