import type { Session } from "@questloom/runtime";
import { Bug, Play } from "lucide-react";
import type { ComponentType, ReactNode } from "react";
import { create } from "zustand";
import { play, usePlaytest, useSessionValue } from "../playtest";
import { CommandButton } from "../shell";
import { Button, EmptyState, Toolbar } from "../ui";
import { debugCommands } from "./commands";
import { LogView } from "./log/LogView";
import { useOverlays } from "./overlays";
import { BreakpointsView } from "./views/BreakpointsView";
import { EnemiesView } from "./views/EnemiesView";
import { HeroView } from "./views/HeroView";
import { ItemsView } from "./views/ItemsView";
import { QuestsView } from "./views/QuestsView";
import { VariablesView } from "./views/VariablesView";

/** The panel's tabs, by title. Each is given the running game. */
const views: Record<string, ComponentType<{ session: Session }>> = {
  Variables: VariablesView,
  Hero: HeroView,
  Items: ItemsView,
  Quests: QuestsView,
  Enemies: EnemiesView,
  Log: LogView,
  Breakpoints: BreakpointsView,
};

const useShown = create(() => ({ title: "Variables" }));

function Switches({ session }: { session: Session }): ReactNode {
  useOverlays();
  useSessionValue(session, ({ state }) => state.world.player.ghost);
  const { ghost, hitboxes, paths } = debugCommands;
  return [ghost, hitboxes, paths].map((command) => <CommandButton key={command.id} command={command} />);
}

export default function DebuggerPanel(): ReactNode {
  const session = usePlaytest(({ game }) => game?.session);
  const shown = useShown(({ title }) => title);
  const View = views[shown] ?? VariablesView;
  if (!session) {
    return (
      <EmptyState
        icon={Bug}
        title="No game is running"
        text="While you play, this shows and sets its variables, items, stats, quests and clock."
      >
        <Button look="primary" icon={Play} onClick={() => void play()}>
          Start a play-test
        </Button>
      </EmptyState>
    );
  }
  return (
    <div className="fill">
      <Toolbar label="Debugger tools">
        {Object.keys(views).map((title) => (
          <Button
            key={title}
            look="ghost"
            small
            pressed={title === shown}
            onClick={() => useShown.setState({ title })}
          >
            {title}
          </Button>
        ))}
        <span className="grow" />
        <Switches session={session} />
      </Toolbar>
      <View session={session} />
    </div>
  );
}
