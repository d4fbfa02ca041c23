import clsx from "clsx";
import { Eraser } from "lucide-react";
import { memo, useState, type ReactNode } from "react";
import { formatTicks, goToMoment } from "../../playtest";
import { IconButton, Select, TextInput } from "../../ui";
import { PlaceLink } from "../views/parts";
import { LEVELS, type Level } from "./describe";
import { useLog, type LogEntry } from "./log";

const levelLabels: Record<Level, string> = { detail: "Everything", info: "Main events", warning: "Warnings" };
const MOST_SHOWN = 200;

const Line = memo(function Line({ entry, canRewind }: { entry: LogEntry; canRewind: boolean }): ReactNode {
  const { moment, text, place, level, times } = entry;
  return (
    <li className={clsx("row", { warning: level === "warning", muted: level === "detail" })}>
      <button
        type="button"
        className="debugger-link debugger-time muted"
        title={canRewind ? "Rewind to this moment" : undefined}
        disabled={!canRewind}
        onClick={() => goToMoment(moment)}
      >
        {formatTicks(moment)}
      </button>
      {place ? <PlaceLink place={place}>{text}</PlaceLink> : <span dir="auto">{text}</span>}
      {times > 1 && <span className="muted">×{times}</span>}
    </li>
  );
});

export function LogView(): ReactNode {
  const { entries, take, level } = useLog();
  const [filter, setFilter] = useState("");
  const shown = entries.filter(
    (entry) =>
      LEVELS.indexOf(entry.level) >= LEVELS.indexOf(level) &&
      entry.text.toLowerCase().includes(filter.toLowerCase()),
  );
  return (
    <>
      <div className="row debugger-bar">
        <Select
          label="Level"
          options={levelLabels}
          value={level}
          onChange={(to) => useLog.setState({ level: to })}
        />
        <TextInput
          type="search"
          label="Filter the log"
          placeholder="Filter"
          value={filter}
          onChange={setFilter}
        />
        <IconButton icon={Eraser} label="Clear the log" onClick={() => useLog.setState({ entries: [] })} />
      </div>
      <div className="grow scroll debugger-log" tabIndex={0}>
        <ol aria-label="Event log">
          {shown.slice(-MOST_SHOWN).map((entry) => (
            <Line key={entry.id} entry={entry} canRewind={entry.take === take} />
          ))}
        </ol>
      </div>
    </>
  );
}
