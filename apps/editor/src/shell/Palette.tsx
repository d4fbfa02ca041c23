import type { ReactNode } from "react";
import { currentProject, reveal } from "../store";
import { BareModal, Keys, Modal, OptionList, type Option } from "../ui";
import { availableCommands, runCommand, actionOf } from "./commands";
import { sectionOf, titleOf } from "./files";

function options(): Option[] {
  const commands = availableCommands()
    .filter((command) => !actionOf(command).disabled)
    .map(({ id, title, icon: Icon, keys }): Option => ({
      value: `command ${id}`,
      label: title,
      group: "Commands",
      icon: Icon ? <Icon aria-hidden /> : <span className="no-icon" />,
      detail: keys?.[0] && <Keys keys={keys[0]} />,
    }));
  const files = [...currentProject()].flatMap(([path, doc]): Option[] => {
    const section = sectionOf(path, doc);
    return section
      ? [
          {
            value: `file ${path}`,
            label: titleOf(path),
            detail: path,
            group: section.title,
            icon: <section.icon aria-hidden />,
          },
        ]
      : [];
  });
  return [...commands, ...files];
}

export function Palette({ close }: { close: () => void }): ReactNode {
  const pick = (value: string): void => {
    const name = value.slice(value.indexOf(" ") + 1);
    close();
    if (value.startsWith("file ")) reveal({ file: name });
    else runCommand(name);
  };
  return (
    <BareModal width={560} label="Command palette">
      <div className="palette">
        <OptionList
          label="commands and files"
          placeholder="Type a command, or the name of a map, dialog, item…"
          options={options}
          onPick={pick}
        />
      </div>
    </BareModal>
  );
}

/** Every shortcut that works on the open document. */
export function ShortcutSheet(): ReactNode {
  const commands = availableCommands().filter(({ keys }) => keys?.length);
  const menuOf = ({ menu }: (typeof commands)[number]): string => menu?.split("/")[0] ?? "Other";
  return (
    <Modal title="Keyboard shortcuts" width={900}>
      <div className="shortcut-sheet" tabIndex={0}>
        {[...new Set(commands.map(menuOf))].map((menu) => (
          <section key={menu}>
            <h3 className="heading">{menu}</h3>
            {commands
              .filter((command) => menuOf(command) === menu)
              .map(({ id, title, keys = [] }) => (
                <div key={id} className="row">
                  <span className="grow clip">{title.replace("…", "")}</span>
                  {keys.slice(0, 2).map((each) => (
                    <Keys key={each} keys={each} />
                  ))}
                </div>
              ))}
          </section>
        ))}
      </div>
    </Modal>
  );
}
