import { PanelLeftClose, PanelLeftOpen, Search } from "lucide-react";
import { Menubar } from "radix-ui";
import type { ReactNode } from "react";
import { useProject, useView } from "../store";
import { IconButton, Keys, MenuItems } from "../ui";
import { CommandButton } from "./CommandButton";
import { findCommand, runCommand, useCommandChanges } from "./commands";
import { entriesOf, menuNames } from "./menus";
import { useViews } from "./TabContent";
import { SaveStatus } from "./SaveStatus";

export function TopBar(): ReactNode {
  useViews(useView((view) => view.active));
  useCommandChanges();
  const showsTree = useView((view) => view.showTree);
  const [exportGame, play] = ["export.open", "play.start"].map((id) => findCommand(id));
  return (
    <header className="top-bar row">
      <img src="./logo.svg" alt="Questloom" width={20} height={20} />
      <Menubar.Root className="row menubar">
        {menuNames().map((name) => (
          <Menubar.Menu key={name}>
            <Menubar.Trigger className="button ghost">{name}</Menubar.Trigger>
            <Menubar.Portal>
              <Menubar.Content className="menu floating" sideOffset={4} collisionPadding={8}>
                <MenuItems of={Menubar} entries={() => entriesOf(name)} />
              </Menubar.Content>
            </Menubar.Portal>
          </Menubar.Menu>
        ))}
      </Menubar.Root>
      <IconButton
        icon={showsTree ? PanelLeftClose : PanelLeftOpen}
        label={showsTree ? "Hide the files" : "Show the files"}
        keys={findCommand("view.showTree")?.keys?.[0]}
        onClick={() => runCommand("view.showTree")}
      />
      <HistoryButton id="edit.undo" steps="done" />
      <HistoryButton id="edit.redo" steps="undone" />
      <span className="grow" />
      <button type="button" className="input palette-button muted" onClick={() => runCommand("view.palette")}>
        <Search aria-hidden />
        <span className="grow clip">Go to anything</span>
        <Keys keys="Mod+K" />
      </button>
      <SaveStatus />
      {exportGame && <CommandButton command={exportGame}>Export</CommandButton>}
      {play && (
        <CommandButton command={play} look="primary">
          Play
        </CommandButton>
      )}
    </header>
  );
}

function HistoryButton({ id, steps }: { id: string; steps: "done" | "undone" }): ReactNode {
  const label = useProject(({ history }) => history[steps].at(-1)?.label);
  const command = findCommand(id);
  if (!command?.icon) return null;
  const title = label ? `${command.title}: ${label}` : command.title;
  return (
    <IconButton
      icon={command.icon}
      label={title}
      keys={command.keys?.[0]}
      disabled={!label}
      onClick={() => runCommand(id)}
    />
  );
}
