import type { Effect } from "@questloom/core";
import { RotateCcw, SlidersHorizontal, Undo2, Zap } from "lucide-react";
import { useEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import { useEffectSummaries } from "../../forms";
import { light } from "../../graph";
import { reveal, useContent } from "../../store";
import { Button, IconButton, Toolbar } from "../../ui";
import { play, type Entry, type Played, type Run } from "./play";
import { SetupForm } from "./SetupForm";
import { changeRun, previewFrom, stopPreview, usePreview } from "./state";

const EffectLines = ({ effects }: { effects: readonly Effect[] }): ReactNode =>
  useEffectSummaries(effects).map((summary, index) => (
    <p key={index} className="preview-news">
      <Zap aria-hidden />
      {summary}
    </p>
  ));

function EntryView({ entry }: { entry: Entry }): ReactNode {
  if (entry.type === "effects") return <EffectLines effects={entry.effects} />;
  if (entry.type !== "line") {
    return (
      <p className={`preview-${entry.type}`} dir="auto">
        {entry.text}
      </p>
    );
  }
  return (
    <button
      type="button"
      className="preview-line"
      title="Show this line in the graph"
      tabIndex={-1}
      onClick={() => reveal({ file: entry.file, part: entry.node })}
    >
      {entry.speaker && <b dir="auto">{entry.speaker}</b>}
      <span dir="auto">{entry.text}</span>
    </button>
  );
}

function Answers({ run, played: { view, answers } }: { run: Run; played: Played }): ReactNode {
  const root = useRef<HTMLDivElement>(null);
  const answer = (id: string): void => changeRun({ answers: [...answers, id] });
  useEffect(() => {
    root.current?.querySelector<HTMLElement>("button:enabled")?.focus();
    root.current?.scrollIntoView({ block: "nearest" });
  }, [run.answers]);
  const chooseByNumber = ({ key }: KeyboardEvent): void => {
    const choice = view?.choices[Number(key) - 1];
    if (choice?.enabled) answer(choice.id);
  };
  return (
    <div
      ref={root}
      role="group"
      aria-label="Answers"
      className="preview-answers column"
      onKeyDown={chooseByNumber}
    >
      {view?.choices.map(({ id, text, enabled }, index) => (
        <Button key={id} disabled={!enabled} onClick={() => answer(id)}>
          <kbd aria-hidden>{index + 1}</kbd>
          <span dir="auto">{text}</span>
        </Button>
      ))}
      {view?.canAdvance && <Button onClick={() => answer("")}>Continue</Button>}
      {!view && <p className="muted">The dialog has ended.</p>}
      {!view && (
        <Button icon={RotateCcw} onClick={() => previewFrom(run.file, run.node)}>
          Play again
        </Button>
      )}
    </div>
  );
}

/** Plays the dialog beside its graph, and lights the way that it takes. */
export function Preview({ file }: { file: string }): ReactNode {
  const { run, setup } = usePreview();
  const content = useContent((all) => all);
  const played = useMemo(() => run && play(content, run, setup), [content, run, setup]);
  const [settingUp, setSettingUp] = useState(false);
  useEffect(() => {
    if (played) light("preview", played.trails);
    return () => light("preview", new Map());
  }, [played]);
  if (!run || !played) return null;

  const leaveOnEscape = (event: KeyboardEvent): void => {
    if (event.key !== "Escape" || !event.currentTarget.contains(event.target as Node)) return;
    stopPreview();
    document.querySelector<HTMLElement>(".graph")?.focus();
  };
  return (
    <div className="fill" data-takes-keys onKeyDown={leaveOnEscape}>
      <Toolbar label="Preview tools">
        <IconButton icon={RotateCcw} label="Start again" onClick={() => previewFrom(file, run.node)} />
        <IconButton
          icon={Undo2}
          label="One step back"
          disabled={played.answers.length === 0}
          onClick={() => changeRun({ answers: played.answers.slice(0, -1) })}
        />
        <span className="grow" />
        <Button
          look="ghost"
          icon={SlidersHorizontal}
          pressed={settingUp}
          onClick={() => setSettingUp(!settingUp)}
        >
          Variables
        </Button>
      </Toolbar>
      {settingUp && (
        <div className="preview-setup padded scroll">
          <SetupForm speaker={played.speaker} />
        </div>
      )}
      <div className="grow scroll padded">
        <div role="log" aria-label="Conversation" className="column">
          {played.entries.map((entry, index) => (
            <EntryView key={index} entry={entry} />
          ))}
        </div>
        <Answers run={run} played={played} />
      </div>
    </div>
  );
}
