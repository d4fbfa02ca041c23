// What a host is given has the promised fields and no others, so that JavaScript cannot come to rely on more.
import type { GameEvent, LineView, QuestView } from "@questloom/core";
import type { Events, Line, QuestEntry } from "./types";

export const publicLine = ({ speaker, text, choices }: LineView): Line => ({
  speaker,
  text,
  choices: choices.map(({ id, text, enabled }) => ({ id, text, enabled })),
});

export const publicQuest = ({ id, title, status, tasks, journal }: QuestView): QuestEntry => ({
  id,
  title,
  status,
  tasks: tasks.map(({ id, text, status, optional, progress }) => ({ id, text, status, optional, progress })),
  journal,
});

export type CoreEvent<Name extends keyof Events> = GameEvent & { readonly type: Name };

export const publicEvents: { readonly [Name in keyof Events]: (event: CoreEvent<Name>) => Events[Name] } = {
  dialogStarted: ({ dialog }) => ({ dialog }),
  lineShown: publicLine,
  dialogEnded: ({ dialog }) => ({ dialog }),
  questStarted: ({ quest }) => ({ quest }),
  questCompleted: ({ quest }) => ({ quest }),
  questFailed: ({ quest }) => ({ quest }),
  taskCompleted: ({ quest, task }) => ({ quest, task }),
  variableChanged: ({ variable, value }) => ({ variable, value }),
  mapEntered: ({ map }) => ({ map }),
  gameEnded: () => ({}),
  hostEvent({ text }) {
    const [name = "", ...args] = text.trim().split(/\s+/);
    return { name, args };
  },
  warning: ({ message }) => ({ message }),
};
