import { Check, ChevronRight, type LucideIcon } from "lucide-react";
import { ContextMenu as Context, DropdownMenu as Dropdown, type Menubar } from "radix-ui";
import { useEffect, type ReactNode } from "react";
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
interface Submenu {
  readonly title: string;
  readonly entries: readonly MenuEntry[];
}
/** A separator that would come first, last or twice is left out. */
export type MenuEntry = MenuAction | Submenu | "separator";

/** Asked for when the menu opens, so that it is current and costs nothing until then. */
type Entries = () => readonly MenuEntry[];

async function runReporting({ run }: MenuAction): Promise<void> {
  try {
    await run();
  } catch (error) {
    notifyError(error);
  }
}

function withoutStraySeparators(entries: readonly MenuEntry[]): MenuEntry[] {
  const first = entries.findIndex((entry) => entry !== "separator");
  return entries.filter(
    (entry, index) =>
      entry !== "separator" || (index > first && (entries[index + 1] ?? entry) !== "separator"),
  );
}

export function MenuItems({
  entries,
  of: Kind,
}: {
  entries: Entries;
  of: typeof Context | typeof Dropdown | typeof Menubar;
}): ReactNode {
  return withoutStraySeparators(entries()).map((entry, index) => {
    if (entry === "separator") return <Kind.Separator key={index} className="menu-separator" />;
    if ("entries" in entry) {
      return (
        <Kind.Sub key={index}>
          <Kind.SubTrigger className="menu-item">
            <span className="no-icon" />
            <span className="grow clip">{entry.title}</span>
            <ChevronRight className="muted" aria-hidden />
          </Kind.SubTrigger>
          <Kind.Portal>
            <Kind.SubContent className="menu floating" sideOffset={4} alignOffset={-5} collisionPadding={8}>
              <MenuItems of={Kind} entries={() => entry.entries} />
            </Kind.SubContent>
          </Kind.Portal>
        </Kind.Sub>
      );
    }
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

const setEditorInert = (inert: boolean): void =>
  void document.getElementById("root")?.toggleAttribute("inert", inert);

/**
 * Radix hides the editor from screen readers while a menu is open, so its controls must be out of reach too.
 * That starts once the menu has the focus, by when Radix has noted where to hand it back.
 */
const holdEditor = (): void => setEditorInert(true);

function ReleaseEditor(): ReactNode {
  useEffect(() => () => setEditorInert(false), []);
  return null;
}

/** A menu that opens from its child, a button. */
export function Menu({ entries, children }: { entries: Entries; children: ReactNode }): ReactNode {
  return (
    <Dropdown.Root>
      <Dropdown.Trigger asChild>{children}</Dropdown.Trigger>
      <Dropdown.Portal>
        <Dropdown.Content
          className="menu floating"
          align="start"
          sideOffset={4}
          collisionPadding={8}
          onFocus={holdEditor}
        >
          <ReleaseEditor />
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
        <Context.Content className="menu floating" collisionPadding={8} onFocus={holdEditor}>
          <ReleaseEditor />
          <MenuItems of={Context} entries={entries} />
        </Context.Content>
      </Context.Portal>
    </Context.Root>
  );
}
