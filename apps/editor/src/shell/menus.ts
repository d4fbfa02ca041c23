import type { MenuEntry } from "../ui";
import { actionOf, availableCommands, type Command } from "./commands";
import { fileSections } from "./files";

const FIRST_MENUS = ["File", "Edit", "View"];
const LAST_MENUS = ["Play", "Help"];

const placeOf = ({ menu }: Command): (string | undefined)[] => menu?.split("/") ?? [];

/** The menu that a command is in, if it is in one. */
const menuOf = (command: Command): string | undefined => placeOf(command)[0];

/** The menus that have something in them, from left to right. */
export function menuNames(): string[] {
  const named = new Set(availableCommands().flatMap((command) => menuOf(command) ?? []));
  const ofEditors = [...named].filter((name) => ![...FIRST_MENUS, ...LAST_MENUS].includes(name));
  return [...FIRST_MENUS, ...ofEditors, ...LAST_MENUS].filter((name) => named.has(name));
}

/** The commands that exist now. Those that make a file come first, in the order of the tree. */
export function orderedCommands(): Command[] {
  const making = fileSections.map(({ id }) => `new.${id}`);
  const rank = ({ id }: Command): number => [...making, id].indexOf(id);
  return availableCommands().sort((a, b) => rank(a) - rank(b));
}

/** A menu's commands, from top to bottom. */
export const commandsIn = (name: string | undefined): Command[] =>
  orderedCommands()
    .filter((command) => menuOf(command) === name)
    .sort((a, b) => (a.menu ?? "").localeCompare(b.menu ?? "", "en"));

export function entriesOf(name: string): MenuEntry[] {
  const commands = commandsIn(name);
  return commands.flatMap((command, index): MenuEntry[] => {
    const [, group, submenu] = placeOf(command);
    const above = commands[index - 1];
    const line: MenuEntry[] = above && placeOf(above)[1] !== group ? ["separator"] : [];
    if (submenu === undefined) return [...line, actionOf(command)];
    if (above?.menu === command.menu) return [];
    const entries = commands.filter(({ menu }) => menu === command.menu).map((each) => actionOf(each));
    return [...line, { title: submenu, entries }];
  });
}
