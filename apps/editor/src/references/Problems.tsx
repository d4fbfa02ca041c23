import type { Problem } from "@questloom/core";
import { DUPLICATE_OBJECT_ID, repairObjectIds } from "@questloom/project";
import { CircleCheck, CircleX, TriangleAlert, Wrench } from "lucide-react";
import { useMemo, useState, type ReactNode } from "react";
import { togglePanel } from "../shell";
import { currentProject, edit } from "../store";
import { Button, EmptyState, TextInput } from "../ui";
import { useCheck, useLiveCheck } from "./use-problems";
import { ResultList, type Result } from "./ResultList";
import { counted } from "./words";

const icons = {
  error: <CircleX className="danger" aria-label="Error" />,
  warning: <TriangleAlert className="warning" aria-label="Warning" />,
};

export const problemResult = ({ severity, message, file, part, path }: Problem): Result => ({
  place: { file, part, path },
  icon: icons[severity],
  text: message,
});

const countErrors = (problems: readonly Problem[]): number =>
  problems.filter(({ severity }) => severity === "error").length;

export function ProblemsPanel(): ReactNode {
  const { problems } = useCheck();
  const [filter, setFilter] = useState("");
  const [withWarnings, setWithWarnings] = useState(true);
  const results = useMemo(
    () =>
      (problems ?? [])
        .filter(({ severity }) => withWarnings || severity === "error")
        .filter(({ file, message }) => `${file} ${message}`.toLowerCase().includes(filter.toLowerCase()))
        .map(problemResult),
    [problems, filter, withWarnings],
  );
  if (!problems) return <EmptyState title="Checking…" />;
  if (problems.length === 0) {
    return (
      <EmptyState icon={CircleCheck} title="No problems" text="The game is checked again after every edit." />
    );
  }
  const errors = countErrors(problems);
  return (
    <div className="fill">
      <div className="results-bar row">
        <TextInput
          type="search"
          label="Filter problems"
          placeholder="Filter"
          value={filter}
          onChange={setFilter}
        />
        <Button
          look="ghost"
          icon={TriangleAlert}
          pressed={withWarnings}
          onClick={() => setWithWarnings(!withWarnings)}
        >
          {counted(problems.length - errors, "warning")}
        </Button>
        {problems.some(({ code }) => code === DUPLICATE_OBJECT_ID) && (
          <Button icon={Wrench} onClick={() => edit("Repair object ids", repairObjectIds(currentProject()))}>
            Repair object ids
          </Button>
        )}
        {errors > 0 && (
          <span className="muted">{counted(errors, "error")} to mend before the game can be exported</span>
        )}
      </div>
      <ResultList label="Problems" results={results} />
    </div>
  );
}

/** Always in the status bar, which makes it the place to keep the check running. */
export function ProblemsStatus(): ReactNode {
  useLiveCheck();
  const { problems } = useCheck();
  if (!problems) return null;
  const errors = countErrors(problems);
  const warnings = problems.length - errors;
  return (
    <Button
      small
      look="ghost"
      aria-label={`${problems.length > 0 ? "Problems" : "No problems"}: ${counted(errors, "error")}, ${counted(warnings, "warning")}`}
      onClick={() => togglePanel("problems")}
    >
      {problems.length === 0 && <CircleCheck aria-hidden />}
      {problems.length === 0 && "No problems"}
      {errors > 0 && icons.error}
      {errors > 0 && <span>{counted(errors, "error")} </span>}
      {warnings > 0 && icons.warning}
      {warnings > 0 && <span>{counted(warnings, "warning")}</span>}
    </Button>
  );
}
