import type { Usage } from "@questloom/project";
import { useMemo, type ReactNode } from "react";
import { Excerpt, ResultList, type Result } from "./ResultList";

export const usageResult = ({ place, label, mention }: Usage): Result => ({
  place,
  text: mention ? (
    <>
      <span className="muted">{label}: </span>
      <Excerpt value={mention.entry.value} span={mention.span} />
    </>
  ) : (
    label
  ),
});

/** A list of uses inside a dialog, which closes when one of them is opened. */
export function UsageBox({ usages, close }: { usages: readonly Usage[]; close: () => void }): ReactNode {
  const results = useMemo(() => usages.map(usageResult), [usages]);
  return (
    usages.length > 0 && (
      <div className="results-box">
        <ResultList label="Uses" results={results} onOpen={close} />
      </div>
    )
  );
}
