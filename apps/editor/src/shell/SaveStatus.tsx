import { Check, CircleAlert, CircleDashed } from "lucide-react";
import type { ReactNode } from "react";
import { useProject, workspace } from "../store";
import { Button, notifyError } from "../ui";

const states = {
  saved: { icon: Check, text: "Saved" },
  saving: { icon: CircleDashed, text: "Saving…" },
  failed: { icon: CircleAlert, text: "Not saved" },
  conflict: { icon: CircleAlert, text: "Not saved" },
};

export function SaveStatus(): ReactNode {
  const state = useProject(({ status }) => status.state);
  const { icon: Icon, text } = states[state];
  return (
    <span role="status" aria-label="Save status" className={`save-status row ${state}`}>
      <Icon aria-hidden />
      {text}
    </span>
  );
}

/** A bar across the window while edits are not reaching the disk, with what to do about it. */
export function SaveProblem(): ReactNode {
  const message = useProject(({ status }) => (status.state === "failed" ? status.message : undefined));
  const path = useProject(({ status }) => status.conflicts[0]);
  if (message === undefined && path === undefined) return null;
  const keep = async (side: "mine" | "theirs"): Promise<void> =>
    workspace().resolveConflict(path ?? "", side);
  return (
    <div role="alert" className="banner row">
      <CircleAlert className="danger" aria-hidden />
      {path === undefined ? (
        <span>{message} Your edits are kept in this tab, and will be saved as soon as they can be.</span>
      ) : (
        <>
          <span>
            <b>{path}</b> was changed by another program while you were editing it.
          </span>
          <Button small onClick={() => keep("mine").catch(notifyError)}>
            Keep my version
          </Button>
          <Button small onClick={() => keep("theirs").catch(notifyError)}>
            Take the other version
          </Button>
        </>
      )}
    </div>
  );
}
