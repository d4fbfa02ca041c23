import type { GameState, QuestProgress, TaskStatus } from "@questloom/core";
import { contentPath } from "@questloom/project";
import { outletId, type Trail } from "../graph";
import { FINISH, PORT, START } from "./nodes";

function trailOf({ status, tasks }: QuestProgress): Trail {
  const idsOf = (wanted: TaskStatus): string[] =>
    Object.keys(tasks).filter((id) => tasks[id]?.status === wanted);
  const passed = [START, ...idsOf("done"), ...(status === "done" ? [FINISH] : [])];
  return {
    passed: new Set(passed),
    current: idsOf("active"),
    taken: new Set(passed.map((id) => outletId(id, PORT))),
  };
}

/** By file, how far each started quest has come. */
export const questTrails = ({ quests }: GameState): Map<string, Trail> =>
  new Map(Object.entries(quests).map(([id, progress]) => [contentPath("quest", id), trailOf(progress)]));
