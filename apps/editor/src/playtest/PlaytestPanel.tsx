import type { MountedGame } from "@questloom/runtime";
import { Bug, Gamepad2, TriangleAlert, X } from "lucide-react";
import { useEffect, useRef, type ReactNode } from "react";
import { CommandButton, runCommand, titleOf } from "../shell";
import { currentContent, reveal } from "../store";
import { Button, EmptyState, IconButton, Toolbar } from "../ui";
import { ClosedChoices } from "./ClosedChoices";
import { playCommands } from "./commands";
import { PANEL, stageElement, usePlaytest } from "./playtest";
import "./playtest.css";
import { useSessionValue } from "./session";
import { Standing } from "./Standing";
import { Timeline } from "./Timeline";

export function PlaytestPanel(): ReactNode {
  const { status, game, refusal } = usePlaytest();
  if (game) return <RunningGame game={game} />;
  if (status === "starting") return <EmptyState icon={Gamepad2} title="Starting…" />;
  return (
    <EmptyState
      icon={refusal ? TriangleAlert : Gamepad2}
      title={refusal?.title ?? "Try your game"}
      text={refusal?.text ?? "It runs here, beside your work, and shows your edits as you make them."}
    >
      <CommandButton command={playCommands.start} look="primary">
        {refusal ? "Try again" : "Start"}
      </CommandButton>
    </EmptyState>
  );
}

function RunningGame({ game }: { game: MountedGame }): ReactNode {
  const { session } = game;
  const frame = useRef<HTMLDivElement>(null);
  const map = useSessionValue(session, ({ state }) => state.world.map);
  useEffect(() => {
    frame.current?.append(stageElement());
    session.setContent(currentContent());
    session.setPaused(PANEL, false);
    game.focus();
    return () => session.setPaused(PANEL, true);
  }, [game, session]);

  return (
    <div className="fill playtest">
      <Toolbar label="Play-test controls">
        <CommandButton command={playCommands.restart} />
        <CommandButton command={playCommands.stop} />
        <span className="grow" />
        {map && (
          <Button look="ghost" title="Open this map" onClick={() => reveal({ file: map })}>
            {titleOf(map)}
          </Button>
        )}
        <IconButton
          icon={Bug}
          label="Show or hide the debugger"
          onClick={() => runCommand("panel.debugger")}
        />
      </Toolbar>
      <div ref={frame} className="grow playtest-frame" data-takes-keys />
      <ClosedChoices session={session} />
      <Warnings />
      <Timeline session={session} />
      <Standing session={session} />
    </div>
  );
}

function Warnings(): ReactNode {
  const warnings = usePlaytest((playtest) => playtest.warnings);
  if (warnings.length === 0) return null;
  return (
    <div className="row playtest-warnings">
      <ul className="grow scroll warning" aria-label="Play-test warnings" aria-live="polite" tabIndex={0}>
        {warnings.map((warning) => (
          <li key={warning}>{warning}</li>
        ))}
      </ul>
      <IconButton icon={X} label="Clear warnings" onClick={() => usePlaytest.setState({ warnings: [] })} />
    </div>
  );
}
