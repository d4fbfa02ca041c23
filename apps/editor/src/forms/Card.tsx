import { ArrowDown, ArrowUp, X } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../ui";
import { CompactForm, moved } from "./control";

interface EntryProps<T> {
  list: readonly T[];
  index: number;
  onChange: (list: T[]) => void;
}

/** Buttons that reorder and remove one entry of a list. */
export function EntryButtons<T>({ list, index, onChange }: EntryProps<T>): ReactNode {
  return (
    <span className="entry-buttons">
      {list.length > 1 && (
        <>
          <IconButton
            small
            icon={ArrowUp}
            label="Move up"
            disabled={index === 0}
            onClick={() => onChange(moved(list, index, index - 1))}
          />
          <IconButton
            small
            icon={ArrowDown}
            label="Move down"
            disabled={index === list.length - 1}
            onClick={() => onChange(moved(list, index, index + 1))}
          />
        </>
      )}
      <IconButton small icon={X} label="Remove" onClick={() => onChange(list.toSpliced(index, 1))} />
    </span>
  );
}

/** One entry of a list that has a form of its own. */
export function Card<T>({
  title,
  children,
  ...entry
}: EntryProps<T> & { title: string; children: ReactNode }): ReactNode {
  return (
    <div role="group" aria-label={title} className="card" data-field={entry.index}>
      <div className="row">
        <b className="grow clip">{title}</b>
        <EntryButtons {...entry} />
      </div>
      <CompactForm value>{children}</CompactForm>
    </div>
  );
}
