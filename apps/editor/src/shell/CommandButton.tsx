import { Circle } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { currentProject } from "../store";
import { Button, IconButton, Tooltip, type MenuAction, type MenuEntry } from "../ui";
import { actionOf, availableCommands, findCommand, type Command } from "./commands";

interface Props extends Pick<ComponentProps<typeof Button>, "look" | "small"> {
  command: Command;
  /** Text beside the icon. Without it the button is its icon alone. */
  children?: ReactNode;
}

/** Shows the command's state as of the parent's render, so the parent must subscribe to what that reads. */
export function CommandButton({ command, children, ...look }: Props): ReactNode {
  const { title, icon, keys, disabled, checked, run } = actionOf(command);
  const shared = { disabled, pressed: checked, onClick: run, ...look };
  if (!children) return <IconButton icon={icon ?? Circle} label={title} keys={keys} {...shared} />;
  return (
    <Tooltip label={title} keys={keys}>
      <Button icon={icon} {...shared}>
        {children}
      </Button>
    </Tooltip>
  );
}

/** Entries for a context menu, from command ids and "separator". Commands that do not apply are left out. */
export function commandEntries(...ids: string[]): (MenuAction | "separator")[] {
  return ids.flatMap((id): (MenuAction | "separator")[] => {
    const command = findCommand(id);
    return id === "separator" ? [id] : command ? [actionOf(command)] : [];
  });
}

/** What can be done to a file, wherever it is right-clicked. A page has nothing. */
export function fileEntries(path: string): MenuEntry[] {
  if (!currentProject().has(path)) return [];
  return availableCommands({ path })
    .filter(({ onFiles }) => onFiles)
    .map((command) => actionOf(command, { path }));
}
