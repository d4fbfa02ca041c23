import { Check, CircleAlert, CircleDashed } from "lucide-react";
import type { ReactNode } from "react";
import { useProject } from "../store";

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
