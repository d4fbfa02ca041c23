import type { Place } from "@questloom/core";
import { useState, type ComponentProps, type ReactNode } from "react";
import { reveal } from "../../store";
import { NumberInput, TextInput } from "../../ui";

/** A name that opens its definition. */
export const PlaceLink = ({ place, children }: { place: Place; children: string }): ReactNode => (
  <button
    type="button"
    className="debugger-link clip"
    dir="auto"
    title={children}
    onClick={() => reveal(place)}
  >
    {children}
  </button>
);

/** A name and the control that sets it. */
export const Entry = ({
  name,
  place,
  children,
}: {
  name: string;
  place?: Place;
  children: ReactNode;
}): ReactNode => (
  <div className="debugger-entry">
    {place ? <PlaceLink place={place}>{name}</PlaceLink> : <span className="clip">{name}</span>}
    {children}
  </div>
);

interface DraftProps<T> {
  value: T;
  onCommit: (value: T) => void;
  children: (shown: T, type: (value: T) => void) => ReactNode;
}

/** Holds back what is typed until Enter or leaving, since the game would act on each digit as it came. */
function Draft<T>({ value, onCommit, children }: DraftProps<T>): ReactNode {
  const [draft, setDraft] = useState<T>();
  const commit = (): void => {
    if (draft !== undefined && draft !== value) onCommit(draft);
    setDraft(undefined);
  };
  return (
    <span onBlur={commit} onKeyUp={({ key }) => ["Enter", "ArrowUp", "ArrowDown"].includes(key) && commit()}>
      {children(draft ?? value, setDraft)}
    </span>
  );
}

export const NumberCell = ({ value, onChange, ...rest }: ComponentProps<typeof NumberInput>): ReactNode => (
  <Draft value={value} onCommit={onChange}>
    {(shown, type) => <NumberInput value={shown} onChange={type} {...rest} />}
  </Draft>
);

export const TextCell = ({ value, onChange, ...rest }: ComponentProps<typeof TextInput>): ReactNode => (
  <Draft value={value} onCommit={onChange}>
    {(shown, type) => <TextInput value={shown} onChange={type} {...rest} />}
  </Draft>
);

const MOST_LISTED = 60;
/** A shorter list is taken in at a glance. */
const FILTERED_FROM = 13;

interface ThingsProps {
  /** In the plural: "variables". */
  noun: string;
  things: readonly { readonly id: string; readonly label: string }[];
  wide?: boolean;
  children: (thing: ThingsProps["things"][number]) => ReactNode;
}

/** Things in columns, with a filter once there are many. */
export function Things({ noun, things, wide, children }: ThingsProps): ReactNode {
  const [filter, setFilter] = useState("");
  const wanted = filter.trim().toLowerCase();
  const found = things.filter(({ id, label }) => `${label} ${id}`.toLowerCase().includes(wanted));
  return (
    <div className="grow scroll padded column debugger-things">
      {(things.length >= FILTERED_FROM || filter) && (
        <TextInput
          type="search"
          label={`Filter ${noun}`}
          placeholder={`Filter ${noun}`}
          value={filter}
          onChange={setFilter}
        />
      )}
      <div className={wide ? "debugger-grid wide" : "debugger-grid"}>
        {found.slice(0, MOST_LISTED).map(children)}
      </div>
      {found.length === 0 && (
        <p className="muted">{things.length > 0 ? "Nothing matches." : `This game has no ${noun}.`}</p>
      )}
      {found.length > MOST_LISTED && (
        <p className="muted">{found.length - MOST_LISTED} more: type a name to find them.</p>
      )}
    </div>
  );
}
