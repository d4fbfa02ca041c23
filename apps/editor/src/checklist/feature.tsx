import { ListChecks } from "lucide-react";
import type { ReactNode } from "react";
import type { Feature } from "../shell";
import { Button } from "../ui";
import { Checklist } from "./Checklist";
import { showChecklist, trackProgress, useProgress } from "./progress";

const toggle = (): void => showChecklist(!useProgress.getState().isShown);

function ChecklistStatus(): ReactNode {
  if (useProgress(({ isShown }) => isShown)) return null;
  return (
    <Button small look="ghost" icon={ListChecks} onClick={toggle}>
      Checklist
    </Button>
  );
}

export const feature: Feature = {
  commands: [
    {
      id: "help.checklist",
      title: "Checklist for beginners",
      icon: ListChecks,
      menu: "Help/0 learn",
      checked: () => useProgress.getState().isShown,
      run: toggle,
    },
  ],
  bars: [Checklist],
  status: [ChecklistStatus],
  start: trackProgress,
};
