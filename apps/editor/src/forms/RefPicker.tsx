import { OWN, targetsOf } from "@questloom/core";
import { ArrowUpRight } from "lucide-react";
import type { ReactNode } from "react";
import { useShallow } from "zustand/shallow";
import { asOneStep, createThing, currentContent, kindNamed, reveal, useContent } from "../store";
import { ask, IconButton, Picker, type Option } from "../ui";
import type { ControlProps } from "./control";
import { findTarget } from "./summaries";
import { ThingPicture } from "./sheet/pictures";

interface RefPickerProps extends ControlProps<string> {
  /** A kind of content, "map", or a part such as "spawn". */
  to: string;
  /** For a part: the id of what holds it. */
  within?: string;
  own?: boolean;
  placeholder?: string;
}

const ownLabel = (to: string): string => (to === "actor" ? "The speaker" : `The speaker's own ${to}`);

/** Picks a thing of the project by its name, makes a new one, or goes to the one that is picked. */
export function RefPicker({
  to,
  within,
  own,
  label,
  value,
  onChange,
  placeholder = "None",
}: RefPickerProps): ReactNode {
  const [name, id] = useContent(
    useShallow((content) => {
      const target = findTarget(content, to, value, within);
      return [target?.label, target?.id];
    }),
  );
  const kind = kindNamed(to);
  const options = (): Option[] => [
    ...(own ? [{ value: OWN, label: ownLabel(to) }] : []),
    ...targetsOf(currentContent(), to, within).map((target) => ({
      value: target.id,
      label: target.label,
      detail: target.id === target.label ? undefined : target.id,
      icon: kind && <ThingPicture kind={kind} id={target.id} size={18} />,
    })),
    ...(value ? [{ value: "", label: placeholder }] : []),
  ];
  const create = async (typed: string): Promise<void> => {
    const answer = typed || (await ask({ title: `New ${kind?.label.toLowerCase()}` }));
    if (kind && answer) asOneStep(() => onChange(createThing(kind, answer).id));
  };
  const goTo = (): void => {
    const target = findTarget(currentContent(), to, value, within);
    if (target) reveal(target.place);
  };
  return (
    <div className="row ref-picker">
      <Picker
        label={label}
        value={id}
        shown={value === OWN ? ownLabel(to) : (name ?? (value && `${value} (missing)`))}
        invalid={value !== "" && value !== OWN && within !== OWN && name === undefined}
        placeholder={placeholder}
        options={options}
        onPick={onChange}
        extra={(typed) =>
          kind && {
            label: `New ${kind.label.toLowerCase()}${typed ? ` “${typed}”` : "…"}`,
            run: () => void create(typed),
          }
        }
      />
      {name !== undefined && (
        <IconButton small icon={ArrowUpRight} label={`Go to ${name}`} tabIndex={-1} onClick={goTo} />
      )}
    </div>
  );
}
