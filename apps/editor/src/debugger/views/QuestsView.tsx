import { entryOf, targetsOf, type TaskStatus } from "@questloom/core";
import { contentPath } from "@questloom/project";
import type { Session } from "@questloom/runtime";
import {
  Check,
  Circle,
  CircleDot,
  CircleSlash,
  CircleCheck,
  CircleX,
  LocateFixed,
  type LucideIcon,
} from "lucide-react";
import type { ReactNode } from "react";
import { useSessionValue } from "../../playtest";
import { IconButton, Select } from "../../ui";
import { change } from "../change";
import { Entry, PlaceLink, Things } from "./parts";

const statuses = { new: "Not started", active: "Under way", done: "Done", failed: "Failed" };
const taskLooks: Record<TaskStatus | "waiting", readonly [LucideIcon, string]> = {
  waiting: [Circle, "Waiting"],
  active: [CircleDot, "Under way"],
  done: [CircleCheck, "Done"],
  failed: [CircleX, "Failed"],
  skipped: [CircleSlash, "Skipped"],
};

function Tasks({ session, quest }: { session: Session; quest: string }): ReactNode {
  const tasks = entryOf(session.state.quests, quest)?.tasks ?? {};
  return targetsOf(session.content, "task", quest).map(({ id: task, label, place }) => {
    const status = entryOf(tasks, task)?.status ?? "waiting";
    const [Icon, words] = taskLooks[status];
    const complete = (): void =>
      change({ type: "runEffects", effects: [{ kind: "advanceQuest", quest, task }] });
    return (
      <div key={task} role="group" aria-label={label} className={`row debugger-task is-${status}`}>
        <Icon role="img" aria-label={words} aria-hidden={false} />
        <PlaceLink place={place}>{label}</PlaceLink>
        <span className="grow" />
        {status === "active" ? (
          <IconButton small icon={Check} label="Complete this task" onClick={complete} />
        ) : (
          <IconButton
            small
            icon={LocateFixed}
            label="Go to this task"
            onClick={() => change({ type: "goToTask", quest, task })}
          />
        )}
      </div>
    );
  });
}

export function QuestsView({ session }: { session: Session }): ReactNode {
  useSessionValue(session, ({ content }) => content.quests);
  const started = useSessionValue(session, ({ state }) => state.quests);
  return (
    <Things wide noun="quests" things={targetsOf(session.content, "quest")}>
      {({ id, label }) => {
        const status = entryOf(started, id)?.status ?? "new";
        return (
          <div key={id}>
            <Entry name={label} place={{ file: contentPath("quest", id) }}>
              <Select
                label={label}
                options={statuses}
                value={status}
                onChange={(to) => change({ type: "setQuestStatus", quest: id, status: to })}
              />
            </Entry>
            {status === "active" && <Tasks session={session} quest={id} />}
          </div>
        );
      }}
    </Things>
  );
}
