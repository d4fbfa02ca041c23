import { memo, type ReactNode } from "react";
import { CommandButton, runCommand, type Command } from "../shell";

/** For a command that is always enabled. It is drawn once, and not again on every keystroke. */
export const ToolButton = memo(
  function ToolButton({
    command,
    ...look
  }: {
    command: Command;
    look?: "ghost";
    children?: string;
  }): ReactNode {
    return <CommandButton command={{ ...command, run: () => runCommand(command.id) }} {...look} />;
  },
  (before, after) => before.command.id === after.command.id && before.children === after.children,
);
