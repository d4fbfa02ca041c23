import { Check, type LucideIcon } from "lucide-react";
import { ContextMenu as Context, DropdownMenu as Dropdown, type Menubar } from "radix-ui";
import type { ReactNode } from "react";
import { Keys } from "./Button";
import { notifyError } from "./toasts";

export interface MenuAction {
  readonly title: string;
  readonly icon?: LucideIcon;
  readonly keys?: string;
  readonly disabled?: boolean;
  readonly checked?: boolean;
  /** What it throws or rejects with is shown to the user. */
  readonly run: () => unknown;
}
export type MenuEntry = MenuAction | "separator";

/** Asked for when the menu opens, so that it is current and costs nothing until then. */
type Entries = () => readonly MenuEntry[];

async function runReporting({ run }: MenuAction): Promise<void> {
  try {
    await run();
  } catch (error) {
    notifyError(error);
  }
}

export function MenuItems({
  entries,
  of: Kind,
}: {
  entries: Entries;
  of: typeof Context | typeof Dropdown | typeof Menubar;
}): ReactNode {
  return entries().map((entry, index) => {
    if (entry === "separator") return <Kind.Separator key={index} className="menu-separator" />;
    const Icon = entry.checked ? Check : entry.icon;
    return (
      // Run once the menu has closed and handed focus back, or it would take it from what the action opens.
      <Kind.Item
        key={index}
        className="menu-item"
        disabled={entry.disabled}
        onSelect={() => setTimeout(() => setTimeout(() => runReporting(entry)))}
      >
        {Icon ? <Icon aria-hidden /> : <span className="no-icon" />}
        <span className="grow clip">{entry.title}</span>
        {entry.keys && <Keys keys={entry.keys} />}
      </Kind.Item>
    );
  });
}

/** A menu that opens from its child, a button. */
export function Menu({ entries, children }: { entries: Entries; children: ReactNode }): ReactNode {
  return (
    <Dropdown.Root>
      <Dropdown.Trigger asChild>{children}</Dropdown.Trigger>
      <Dropdown.Portal>
        <Dropdown.Content className="menu floating" align="start" sideOffset={4} collisionPadding={8}>
          <MenuItems of={Dropdown} entries={entries} />
        </Dropdown.Content>
      </Dropdown.Portal>
    </Dropdown.Root>
  );
}

/** A menu that opens on a right-click in its child. */
export function ContextMenu({ entries, children }: { entries: Entries; children: ReactNode }): ReactNode {
  return (
    <Context.Root>
      <Context.Trigger asChild>{children}</Context.Trigger>
      <Context.Portal>
        <Context.Content className="menu floating" collisionPadding={8}>
          <MenuItems of={Context} entries={entries} />
        </Context.Content>
      </Context.Portal>
    </Context.Root>
  );
}
