import type { GameEvent, GameState } from "@questloom/core";
import type { Session } from "@questloom/runtime";
import { create } from "zustand";
import { describeEvent, type Description, type Level } from "./describe";

const MOST_ENTRIES = 2000;
const EDITED: Description = { level: "detail", text: "The content was edited: the recording starts afresh" };

export interface LogEntry extends Description {
  readonly id: number;
  /** The session's, when it first came. */
  readonly moment: number;
  /** Counts the recordings. Only an entry of the present one can be rewound to. */
  readonly take: number;
  /** How often it came in a row. */
  readonly times: number;
}

interface Log {
  /** Oldest first. */
  readonly entries: readonly LogEntry[];
  readonly take: number;
  /** The least that is shown. */
  readonly level: Level;
}

export const useLog = create<Log>(() => ({ entries: [], take: 0, level: "info" }));

let nextId = 0;

function append(descriptions: readonly Description[], moment: number): void {
  const { entries, take } = useLog.getState();
  const longer = [...entries];
  for (const description of descriptions) {
    const last = longer.at(-1);
    const isRepeat =
      last?.text === description.text && (description.level === "warning" || description === EDITED);
    if (isRepeat) longer[longer.length - 1] = { ...last, times: last.times + 1 };
    else longer.push({ ...description, id: nextId++, moment, take, times: 1 });
  }
  useLog.setState({ entries: longer.slice(-MOST_ENTRIES) });
}

/** Once play has gone on from a rewind, what had come after it never happened. */
function forgetFrom(moment: number): void {
  const { entries, take } = useLog.getState();
  const kept = entries.findLastIndex((entry) => entry.take !== take || entry.moment < moment) + 1;
  if (kept < entries.length) useLog.setState({ entries: entries.slice(0, kept) });
}

/** Starts a new log, and writes a session's events in it until the returned function is called. */
export function keepLog(session: Session): () => void {
  let { recording } = session;
  let end: GameState = recording.state;
  useLog.setState({ entries: [] });
  return session.subscribe((events: readonly GameEvent[]) => {
    const { content, moment } = session;
    const isEdited = content !== recording.content;
    if (session.recording !== recording) useLog.setState(({ take }) => ({ take: take + 1 }));
    else if (recording.state !== end) forgetFrom(moment);
    ({ recording } = session);
    end = recording.state;
    const news = [
      ...(isEdited ? [EDITED] : []),
      ...events.flatMap((event) => describeEvent(content, event) ?? []),
    ];
    if (news.length > 0) append(news, moment);
  });
}
