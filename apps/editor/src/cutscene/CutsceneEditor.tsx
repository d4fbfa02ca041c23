import { Pause, Play } from "lucide-react";
import type { ReactNode } from "react";
import { CommandButton, useCommands } from "../shell";
import { useHint, useReveal } from "../store";
import { Divider, Panel, Split, SplitHandle, Toolbar } from "../ui";
import { timelineCommands } from "./commands";
import "./cutscene.css";
import { cutsceneAt, endOfSteps, showStep, useCutscene, useDesk } from "./desk";
import { isPlaced } from "./picking";
import { Preview } from "./Preview";
import { StageMap } from "./StageMap";
import { Timeline } from "./Timeline";

function Clock({ path, length }: { path: string; length: number }): ReactNode {
  const time = useDesk(path, (desk) => desk.time.toFixed(1));
  return (
    <span className="cutscene-clock">
      {time} <span className="muted">/ {length.toFixed(1)} s</span>
    </span>
  );
}

export default function CutsceneEditor({ path }: { path: string }): ReactNode {
  const cutscene = useCutscene(path);
  const selected = useDesk(path, (desk) => desk.selected);
  const playing = useDesk(path, (desk) => desk.playing);
  const commands = timelineCommands(path);
  useCommands(Object.values(commands));
  useReveal(path, ({ part }) => {
    const step = cutsceneAt(path)?.steps.find(({ id }) => id === part);
    if (step) showStep(path, step);
  });
  const step = selected.length === 1 ? cutscene?.steps.find(({ id }) => id === selected[0]) : undefined;
  useHint(
    step
      ? "Drag a step to move it, or its ends to resize it. With Shift, later steps move too. A new step goes after it."
      : "Drag along the ruler to scrub, and press Space to play. A new step starts at the playhead.",
  );
  if (!cutscene) return null;

  return (
    <div className="fill">
      <Split id="cutscene" vertical>
        <Panel id="stage" defaultSize="52%" minSize={120} className="cutscene-stage">
          <Preview path={path} />
          {step && isPlaced(step) && !playing && <StageMap path={path} step={step} />}
        </Panel>
        <SplitHandle />
        <Panel id="timeline" minSize={120} className="fill">
          <Toolbar label="Timeline controls">
            <CommandButton command={commands.toStart} />
            <CommandButton command={{ ...commands.play, icon: playing ? Pause : Play }} look="primary" />
            <CommandButton command={commands.toEnd} />
            <Clock path={path} length={endOfSteps(cutscene.steps)} />
            <span className="grow" />
            <CommandButton command={commands.duplicate} />
            <CommandButton command={commands.remove} />
            <Divider />
            <CommandButton command={commands.zoomOut} />
            <CommandButton command={commands.zoomIn} />
          </Toolbar>
          <Timeline path={path} cutscene={cutscene} />
        </Panel>
      </Split>
    </div>
  );
}
