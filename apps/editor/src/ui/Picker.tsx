import clsx from "clsx";
import { Command } from "cmdk";
import { ChevronsUpDown, Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Popover } from "./layout";

export interface Option {
  readonly value: string;
  readonly label: string;
  /** Dim text after the label, which is searched too. */
  readonly detail?: ReactNode;
  readonly group?: string;
  readonly icon?: ReactNode;
}

interface OptionListProps {
  label: string;
  /** Asked for only while the list is open. */
  options: () => readonly Option[];
  onPick: (value: string) => void;
  /** A last entry, given what was typed: "New item “herb”". */
  extra?: (search: string) => { label: string; run: () => void } | undefined;
  placeholder?: string;
  value?: string;
}

const MAX_LISTED = 120;

/** Options that hold every word. Those that start with the search come first, the shortest before the rest. */
function matching(options: readonly Option[], search: string): Option[] {
  const wanted = search.trim().toLowerCase();
  const words = wanted.split(/\s+/);
  const rank = ({ label }: Option): number =>
    label.toLowerCase().startsWith(wanted) ? label.length : Number.MAX_SAFE_INTEGER;
  const found = options.filter(({ label, detail, group }) => {
    const text = `${label} ${typeof detail === "string" ? detail : ""} ${group ?? ""}`.toLowerCase();
    return words.every((word) => text.includes(word));
  });
  return (wanted ? found.sort((a, b) => rank(a) - rank(b)) : found).slice(0, MAX_LISTED);
}

/** A search box over a list: the inside of every picker, and of the command palette. */
export function OptionList({
  label,
  options,
  onPick,
  extra,
  value,
  placeholder = "Search…",
}: OptionListProps): ReactNode {
  const [search, setSearch] = useState("");
  const [all] = useState(options);
  const listed = matching(all, search);
  const groups = [...new Set(listed.map(({ group }) => group))];
  const last = extra?.(search.trim());
  return (
    <Command
      label={`Search ${label}`}
      shouldFilter={false}
      loop
      defaultValue={value === undefined ? undefined : `=${value}`}
    >
      <Command.Input autoFocus value={search} onValueChange={setSearch} placeholder={placeholder} />
      <Command.List label={label}>
        {!last && (
          <Command.Empty>{all.length === 0 ? "There are none yet." : "Nothing matches."}</Command.Empty>
        )}
        {groups.map((group) => (
          <Command.Group key={group ?? ""} heading={group}>
            {listed
              .filter((option) => option.group === group)
              .map((option) => (
                <Command.Item
                  key={option.value}
                  value={`=${option.value}`}
                  onSelect={() => onPick(option.value)}
                >
                  {option.icon}
                  <span className="grow clip" dir="auto">
                    {option.label}
                  </span>
                  {option.detail && <small className="clip">{option.detail}</small>}
                </Command.Item>
              ))}
          </Command.Group>
        ))}
        {last && (
          <Command.Item value="extra" onSelect={last.run}>
            <Plus aria-hidden />
            <span className="clip">{last.label}</span>
          </Command.Item>
        )}
      </Command.List>
    </Command>
  );
}

interface PickerProps extends OptionListProps {
  /** What the closed picker shows. Without it, it shows the placeholder. */
  shown?: ReactNode;
  invalid?: boolean;
  /** A button to open it with, in place of the usual box. */
  trigger?: ReactNode;
}

export function Picker({
  shown,
  invalid,
  trigger,
  placeholder = "Choose…",
  onPick,
  extra,
  ...list
}: PickerProps): ReactNode {
  const [open, setOpen] = useState(false);
  const closingThen = (run: () => void): void => {
    setOpen(false);
    run();
  };
  const box = (
    <button type="button" role="combobox" className="input" aria-label={list.label} aria-invalid={invalid}>
      <span className={clsx("grow clip", { muted: !shown, danger: invalid })} dir="auto">
        {shown || placeholder}
      </span>
      <ChevronsUpDown aria-hidden />
    </button>
  );
  return (
    <Popover
      label={`Choose ${list.label}`}
      className="picker"
      open={open}
      onOpenChange={setOpen}
      trigger={trigger ?? box}
    >
      <OptionList
        {...list}
        onPick={(value) => closingThen(() => onPick(value))}
        extra={(search) => {
          const entry = extra?.(search);
          return entry && { ...entry, run: () => closingThen(entry.run) };
        }}
      />
    </Popover>
  );
}
