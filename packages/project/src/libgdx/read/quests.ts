import type { GraphBox, Quest } from "@questloom/core";
import { idOfPath } from "../../documents/paths";
import { asShownText } from "../names";
import { difference, withOrigin } from "../origin";
import type { SourceRecord } from "../source/game";
import { asCount, asList, asRecord, asTable, asText, classOf } from "../source/values";
import { writeProperties, writeQuest, writeTask } from "../write/quest";
import type { Session } from "./session";
import { goalOf, propertyOf, type World } from "./tasks";

const STEP = { x: 340, y: 170 };

/** The tasks in rounds: each waits only for those of earlier rounds. A wait that closes a circle is dropped. */
function inRounds(waits: Map<string, string[]>, onCircle: (id: string) => void): string[][] {
  const rounds: string[][] = [];
  const left = new Set(waits.keys());
  const stillAwaited = (id: string): string | undefined => waits.get(id)?.find((other) => left.has(other));
  while (left.size > 0) {
    const round = [...left].filter((id) => stillAwaited(id) === undefined);
    for (const id of round) left.delete(id);
    if (round.length > 0) {
      rounds.push(round);
      continue;
    }
    const passed = new Set<string>();
    let [id = ""] = left;
    for (; !passed.has(id); id = stillAwaited(id) ?? id) passed.add(id);
    const dropped = stillAwaited(id);
    waits.set(id, waits.get(id)?.filter((other) => other !== dropped) ?? []);
    onCircle(id);
  }
  return rounds;
}

const layOut = (rounds: readonly string[][]): Record<string, GraphBox> =>
  Object.fromEntries(
    rounds.flatMap((round, column) =>
      round.map((id, row) => [id, { x: column * STEP.x, y: (row - (round.length - 1) / 2) * STEP.y }]),
    ),
  );

function importQuest(
  session: Session,
  { file, record }: SourceRecord,
  world: World,
  sharedTargets: ReadonlySet<string>,
): string {
  const id = session.newId("quest", idOfPath(file));
  const questKey = asText(record.questID);
  const sources = asTable(record.questTasks);
  const sourceOf = (task: string) => asRecord(sources.get(task));
  const dependencies = [...asTable(record.questTaskDependencies)].flatMap(([key, list]) =>
    asList(list).map((each) => ({ key, edge: asRecord(each) })),
  );
  const waits = new Map([...sources.keys()].map((task) => [task, [] as string[]]));
  for (const { key, edge } of dependencies) {
    const [from, to] = [asText(edge.sourceId) || key, asText(edge.destinationId)];
    const after = sources.has(to) ? waits.get(from) : undefined;
    if (!after)
      session.note("warning", file, `Task “${from}” waits for task “${to}”, and one of them does not exist.`);
    else if (!after.includes(to)) after.push(to);
  }
  const rounds = inRounds(waits, (task) =>
    session.note("warning", file, `Task ${task} waits for itself, in a circle, so one wait was dropped.`),
  );

  const plainQuest = session.complete<Quest>("quest", {
    title: asShownText(asText(record.questTitle)),
    rewards: { gold: asCount(record.goldReward), xp: asCount(record.xpReward) },
    tasks: rounds.flat().map((task) => {
      const source = sourceOf(task);
      const isShared = sharedTargets.has(propertyOf(source, "TARGET_TYPE"));
      const goal = goalOf(session, { file, quest: id, questKey, id: task, record: source }, world, isShared);
      return { ...goal, id: task, text: asShownText(asText(source.taskPhrase)), after: waits.get(task) };
    }),
    layout: layOut(rounds),
  });

  const writing = { className: classOf(dependencies.map(({ edge }) => edge)), lose: () => undefined };
  const tasks = plainQuest.tasks.map((plainTask) => {
    const source = sourceOf(plainTask.id);
    const task = withOrigin(plainTask, {
      properties: difference(asRecord(source.taskProperties), writeProperties(plainTask)),
    });
    return withOrigin(task, difference(source, writeTask(task, writing)));
  });
  const tag = dependencies.length > 0 && { class: writing.className };
  const quest = withOrigin({ ...plainQuest, tasks }, { file, id: questKey, ...tag });
  session.put("quest", id, withOrigin(quest, difference(record, writeQuest(id, quest, writing))));
  return id;
}

/** One quest for each quest file. Gives their ids by their files. */
export function importQuests(session: Session, world: World): Map<string, string> {
  const { quests } = session.game;
  const targets = quests.flatMap(({ record }) =>
    [...asTable(record.questTasks).values()].map((task) => propertyOf(asRecord(task), "TARGET_TYPE")),
  );
  const shared = new Set(targets.sort().filter((target, index) => target === targets[index + 1]));
  const ids = new Map(quests.map((source) => [source.file, importQuest(session, source, world, shared)]));
  for (const { path, marks } of world.maps.used) {
    for (const mark of marks.filter(
      (each) => (each.role === "questItem" || each.role === "questArea") && !world.wiring.has(each),
    )) {
      world.wiring.give(mark, "scenery", {});
      session.note("leftOut", path, `No task of a quest “${mark.name}” uses the object ${mark.object.id}.`);
    }
  }
  return ids;
}
