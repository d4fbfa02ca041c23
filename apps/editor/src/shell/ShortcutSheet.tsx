import { useState, type ReactNode } from "react";
import { Keys, keysLabel, Modal, TextInput } from "../ui";
import type { Command } from "./commands";
import { commandsIn, menuNames } from "./menus";

interface Shortcut {
  readonly title: string;
  readonly keys: readonly string[];
}

/** Commands that differ only in a digit, such as the nine stamps, share the first one's line. */
const shortcutsOf = (commands: readonly Command[]): Shortcut[] =>
  commands.flatMap(({ title, keys = [] }) => {
    if (keys.length === 0 || / [2-9]$/.test(title)) return [];
    return { title: title.replace("…", "").replace(/ 1$/, " 1 to 9"), keys: keys.slice(0, 2) };
  });

/** Every shortcut that works on the open document, under its menu. */
export function ShortcutSheet(): ReactNode {
  const [search, setSearch] = useState("");
  const matches = ({ title, keys }: Shortcut): boolean =>
    [title, ...keys.map(keysLabel)].some((text) => text.toLowerCase().includes(search.trim().toLowerCase()));
  const sections = [...menuNames(), undefined]
    .map((menu) => ({ heading: menu ?? "Other", shortcuts: shortcutsOf(commandsIn(menu)).filter(matches) }))
    .filter(({ shortcuts }) => shortcuts.length > 0);
  return (
    <Modal title="Keyboard shortcuts" width={1180}>
      <TextInput
        autoFocus
        label="Find a shortcut"
        placeholder="Find by name or key"
        value={search}
        onChange={setSearch}
      />
      {sections.length === 0 && (
        <p className="muted">No shortcut matches. Each kind of document has its own.</p>
      )}
      <div className="shortcut-sheet" tabIndex={0}>
        {sections.map(({ heading, shortcuts }) => (
          <section key={heading} aria-label={heading}>
            <h3 className="heading">{heading}</h3>
            {shortcuts.map(({ title, keys }) => (
              <div key={title} className="row">
                <span className="grow">{title}</span>
                <span className="shortcut-keys">
                  {keys.map((each) => (
                    <Keys key={each} keys={each} />
                  ))}
                </span>
              </div>
            ))}
          </section>
        ))}
      </div>
    </Modal>
  );
}
