import type { ReactNode } from "react";
import { currentProject, reveal } from "../store";
import { BareModal, Keys, OptionList, type Option } from "../ui";
import { actionOf, runCommand } from "./commands";
import { sectionOf, titleOf } from "./files";
import { orderedCommands } from "./menus";

function options(): Option[] {
  const commands = orderedCommands()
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
