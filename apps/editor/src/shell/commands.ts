import type { LucideIcon } from "lucide-react";
import { useEffect, useRef } from "react";
import { create } from "zustand";
import { takesKeys, useView } from "../store";
import { matchesKeys, notifyError, type MenuAction } from "../ui";

/** What a command acts on: the file right-clicked in the tree, or else the current one ("" if none). */
export interface CommandTarget {
  readonly path: string;
}

/** One definition serves the menus, the palette, the shortcuts and buttons. */
export interface Command {
  readonly id: string;
  readonly title: string;
  readonly icon?: LucideIcon;
  /** As in "Mod+Shift+Z". The first is the one shown. */
  readonly keys?: readonly string[];
  /** "Menu/group" or "Menu/group/Submenu". Groups sort by name and have lines between them: "Edit/2 clipboard". */
  readonly menu?: `${string}/${string}`;
  /** Whether it is also in a file's context menu in the tree. */
  readonly onFiles?: boolean;
  /** Whether its keys work inside a text field or the game too. Only for keys that type nothing. */
  readonly anywhere?: boolean;
  /** While this is false, the command does not exist: not in menus, and its keys are free for others. */
  readonly when?: (target: CommandTarget) => boolean;
  readonly enabled?: (target: CommandTarget) => boolean;
  readonly checked?: (target: CommandTarget) => boolean;
  /** What it throws or rejects with is shown to the user. */
  readonly run: (target: CommandTarget) => unknown;
}

const sources = new Set<() => readonly Command[]>();

/** Renders the caller again when commands come or go. */
export const useCommandChanges = create(() => ({ count: 0 }));

export function registerCommands(source: () => readonly Command[]): () => void {
  const changed = (): void => useCommandChanges.setState(({ count }) => ({ count: count + 1 }));
  sources.add(source);
  changed();
  return () => {
    sources.delete(source);
    changed();
  };
}

/** Commands that exist while the caller is mounted, and may use its state. They need not be memoised. */
export function useCommands(commands: readonly Command[]): void {
  const latest = useRef(commands);
  useEffect(() => void (latest.current = commands));
  useEffect(() => registerCommands(() => latest.current), []);
}

const currentTarget = (): CommandTarget => ({ path: useView.getState().currentFile ?? "" });

/** The commands that exist now. Of two with one id, the one registered later counts. */
export function availableCommands(target = currentTarget()): Command[] {
  const all = [...sources].flatMap((source) => source()).filter(({ when }) => when?.(target) ?? true);
  return [...new Map(all.map((command) => [command.id, command])).values()];
}

export const findCommand = (id: string, target = currentTarget()): Command | undefined =>
  availableCommands(target).find((command) => command.id === id);

async function execute(command: Command, target: CommandTarget): Promise<void> {
  try {
    if (command.enabled?.(target) ?? true) await command.run(target);
  } catch (error) {
    notifyError(error);
  }
}

export function runCommand(id: string, target = currentTarget()): void {
  const command = findCommand(id, target);
  if (command) void execute(command, target);
}

/** A command as it stands now, for a menu or a button. */
export const actionOf = (command: Command, target = currentTarget()): MenuAction => ({
  title: command.title,
  icon: command.icon,
  keys: command.keys?.[0],
  disabled: command.enabled?.(target) === false,
  checked: command.checked?.(target),
  run: () => void execute(command, target),
});

/** Runs the command that a key press stands for, unless something nearer has used the key. */
export function handleShortcut(event: KeyboardEvent): void {
  const element = event.target instanceof Element ? event.target : null;
  if (event.defaultPrevented || event.isComposing || element?.closest("[role=dialog], [role=menu]")) return;
  const pressesButton =
    /^( |Enter)$/.test(event.key) &&
    !event.ctrlKey &&
    !event.metaKey &&
    element?.closest("button, input, select, a");
  const picksOption = element?.closest("select, [type=range]") && !event.ctrlKey && !event.metaKey;
  const busy = takesKeys(element) || pressesButton || picksOption;
  const target = currentTarget();
  const matches = availableCommands(target).filter(
    ({ keys, anywhere }) => (anywhere || !busy) && keys?.some((each) => matchesKeys(each, event)),
  );
  const command = matches.findLast(({ enabled }) => enabled?.(target) ?? true);
  if (!command) return;
  event.preventDefault();
  void execute(command, target);
}
