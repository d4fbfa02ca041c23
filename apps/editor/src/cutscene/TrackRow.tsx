import { cutsceneStepKinds, secondsOfStep, type Content, type Cutscene } from "@questloom/core";
import clsx from "clsx";
import { Clapperboard, Plus, Trash2, TriangleAlert, User, Video } from "lucide-react";
import { useEffect, useRef, type CSSProperties, type PointerEvent, type ReactNode } from "react";
import { ActorFace } from "../forms";
import { useProblems } from "../references";
import { commandEntries } from "../shell";
import { Button, ContextMenu, Menu, type MenuEntry } from "../ui";
import { scrubTo, select, showStep, useDesk } from "./desk";
import { pressStep } from "./drag";
import { addStep, removeFromCast, type Retiming } from "./edits";
import { barsOf, type Bar } from "./lanes";
import { timeUnder } from "./Ruler";
import { kindsFor, stepLooks, summaryOf, type Track } from "./tracks";

function StepBar({ path, bar, summary }: { path: string; bar: Bar; summary: string }): ReactNode {
  const { step, left, width, lane } = bar;
  const isSelected = useDesk(path, ({ selected }) => selected.includes(step.id));
  const problem = useProblems().find(({ file, part }) => file === path && part === step.id);
  const element = useRef<HTMLDivElement>(null);
  const isAlone = useDesk(path, ({ selected }) => selected.length === 1) && isSelected;
  useEffect(() => {
    if (isAlone && !element.current?.matches(":hover"))
      element.current?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [isAlone]);

  const { icon, tone } = stepLooks[step.kind];
  const Icon = problem ? TriangleAlert : icon;
  const isInstant = secondsOfStep(step) === 0;
  const grab = (grip: Retiming["grip"]) => (event: PointerEvent) => {
    event.stopPropagation();
    pressStep(path, step, grip, event);
  };
  return (
    <div
      ref={element}
      role="button"
      tabIndex={0}
      aria-pressed={isSelected}
      aria-label={`${summary}, at ${step.at} s`}
      title={[summary, problem?.message].filter(Boolean).join("\n")}
      className={clsx("step", { instant: isInstant })}
      style={
        {
          left,
          width,
          "--lane": lane,
          "--tone": `var(--${problem?.severity === "error" ? "danger" : tone})`,
        } as CSSProperties
      }
      onPointerDown={grab("whole")}
      onFocus={({ currentTarget }) =>
        !isSelected && !currentTarget.matches(":active") && showStep(path, step)
      }
    >
      <Icon aria-hidden />
      {!isInstant && (
        <>
          <span className="clip">{summary}</span>
          <i className="grip start" onPointerDown={grab("start")} />
          <i className="grip end" onPointerDown={grab("end")} />
        </>
      )}
    </div>
  );
}

interface TrackRowProps {
  path: string;
  content: Content;
  cutscene: Cutscene;
  track: Track;
}

export function TrackRow({ path, content, cutscene, track }: TrackRowProps): ReactNode {
  const { kind, title, member, steps } = track;
  const pixelsPerSecond = useDesk(path, (desk) => desk.pixelsPerSecond);
  const hasSelection = useDesk(path, ({ selected }) => selected.length > 0);
  const bars = barsOf(steps, pixelsPerSecond);
  const actor = member && (member.actor || content.settings.player.actor);
  const Icon = { scene: Clapperboard, camera: Video, role: User }[kind];

  const additions = (): MenuEntry[] =>
    kindsFor(kind).map((each) => ({
      title: each === "say" && !member ? "Narrate" : cutsceneStepKinds[each].label,
      icon: stepLooks[each].icon,
      disabled: each === "follow" && cutscene.cast.length === 0,
      run: () => addStep(path, each, member?.id),
    }));
  const removal: MenuEntry[] = member
    ? [
        "separator",
        { title: "Remove from the cast", icon: Trash2, run: () => removeFromCast(path, member.id) },
      ]
    : [];
  const onLane = (): MenuEntry[] =>
    hasSelection
      ? commandEntries("edit.cut", "edit.copy", "edit.duplicate", "separator", "edit.delete")
      : [...additions(), "separator", ...commandEntries("edit.paste")];

  function pressLane(event: PointerEvent): void {
    // A press in the context menu comes here too, through its portal.
    if (event.target !== event.currentTarget) return;
    select(path, []);
    scrubTo(path, timeUnder(event, pixelsPerSecond));
  }

  return (
    <div className="track" role="group" aria-label={`${title} track`}>
      <div className="track-head">
        {actor && content.actors.has(actor) ? <ActorFace id={actor} size={20} /> : <Icon aria-hidden />}
        <b className="grow clip" title={title}>
          {title}
        </b>
        <Menu entries={() => [...additions(), ...removal]}>
          <Button small look="ghost" className="icon" icon={Plus} aria-label={`Add a step to ${title}`} />
        </Menu>
      </div>
      <ContextMenu entries={onLane}>
        <div
          className="lanes"
          style={{ "--lanes": Math.max(0, ...bars.map(({ lane }) => lane)) + 1 } as CSSProperties}
          onPointerDown={pressLane}
        >
          {bars.map((bar) => (
            <StepBar
              key={bar.step.id}
              path={path}
              bar={bar}
              summary={summaryOf(content, cutscene, bar.step)}
            />
          ))}
        </div>
      </ContextMenu>
    </div>
  );
}
